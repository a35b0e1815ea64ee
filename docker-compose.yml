# Written by "tidewire deploy". Remove this line to keep the file as your own.
# "docker compose up" runs alpha. Its passwords are made at the first start. For that of the login "admin":
#   docker compose exec gateway cat /secrets/app/admin-password
x-app: &app
  image: alpha:local
  pull_policy: never
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: [no-new-privileges:true]
  env_file:
    - path: .env
      required: false
  environment:
    TIDEWIRE_ENV_FILE: /secrets/app/env
services:
  postgres:
    image: postgres:18
    command:
      - postgres
      - -c
      - wal_level=logical
      - -c
      - max_slot_wal_keep_size=2GB
      - -c
      - max_connections=217
    environment:
      POSTGRES_PASSWORD_FILE: /docker-entrypoint-initdb.d/password
    volumes:
      - postgres-secrets:/docker-entrypoint-initdb.d:ro,nocopy
      - postgres-data:/var/lib/postgresql
    shm_size: 256m
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --port=5432, --username=postgres]
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      secrets:
        condition: service_completed_successfully
    restart: unless-stopped
  nats:
    image: nats:2.11-alpine
    command: [nats-server, -c, /secrets/nats/nats.conf, -js, -sd, /data, -m, '8222']
    volumes: ['nats-secrets:/secrets/nats:ro,nocopy', nats-data:/data]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, http://127.0.0.1:8222/healthz]
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      secrets:
        condition: service_completed_successfully
    restart: unless-stopped
  redis:
    image: redis:7-alpine
    command:
      - redis-server
      - /secrets/redis/redis.conf
      - --dir
      - /data
      - --appendonly
      - 'yes'
    volumes: ['redis-secrets:/secrets/redis:ro,nocopy', redis-data:/data]
    healthcheck:
      test:
        - CMD
        - sh
        - -c
        - REDISCLI_AUTH=$$(cat /secrets/redis/password) redis-cli -p 6379 ping | grep -q PONG
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      secrets:
        condition: service_completed_successfully
    restart: unless-stopped
  secrets:
    <<: *app
    build:
      context: '.'
      dockerfile: Dockerfile
    pull_policy: build
    command:
      - deploy
      - secrets
      - /secrets
      - --postgres=postgres:5432
      - --nats=nats:4222
      - --redis=redis:6379
    environment: {}
    volumes:
      - app-secrets:/secrets/app
      - postgres-secrets:/secrets/postgres
      - nats-secrets:/secrets/nats
      - redis-secrets:/secrets/redis
  remap:
    <<: *app
    command: [remap, --commit]
    volumes: [app-secrets:/secrets/app:ro]
    depends_on:
      postgres:
        condition: service_healthy
  load:
    <<: *app
    command: [deploy, seed, /secrets/app/admin-password, --with-demo-data]
    volumes: [app-secrets:/secrets/app:ro]
    depends_on:
      remap:
        condition: service_completed_successfully
  gateway:
    <<: *app
    command:
      - start
      - ALPHA_GATEWAY
      - --data=/data
      - --monitor-host=0.0.0.0
      - --monitor-port=9464
      - --host=0.0.0.0
      - --port=9064
    ports: ['${TIDEWIRE_HOST:-127.0.0.1}:${TIDEWIRE_PORT:-9064}:9064']
    volumes: [app-secrets:/secrets/app:ro, gateway-data:/data]
    mem_limit: 1536m
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:9464/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      load:
        condition: service_completed_successfully
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped
  relay:
    <<: *app
    command:
      - start
      - ALPHA_RELAY
      - --data=/data
      - --monitor-host=0.0.0.0
      - --monitor-port=9464
    volumes: [app-secrets:/secrets/app:ro, relay-data:/data]
    mem_limit: 1536m
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:9464/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      load:
        condition: service_completed_successfully
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped
  event-handler:
    <<: *app
    command:
      - start
      - ALPHA_EVENT_HANDLER
      - --data=/data
      - --monitor-host=0.0.0.0
      - --monitor-port=9464
    volumes: [app-secrets:/secrets/app:ro, event-handler-data:/data]
    mem_limit: 1536m
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:9464/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      load:
        condition: service_completed_successfully
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped
  data-server:
    <<: *app
    command:
      - start
      - ALPHA_DATA_SERVER
      - --data=/data
      - --monitor-host=0.0.0.0
      - --monitor-port=9464
    volumes: [app-secrets:/secrets/app:ro, data-server-data:/data]
    mem_limit: 2560m
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:9464/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      load:
        condition: service_completed_successfully
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped
  request-server:
    <<: *app
    command:
      - start
      - ALPHA_REQUEST_SERVER
      - --data=/data
      - --monitor-host=0.0.0.0
      - --monitor-port=9464
    volumes: [app-secrets:/secrets/app:ro, request-server-data:/data]
    mem_limit: 1536m
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:9464/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      load:
        condition: service_completed_successfully
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped
  consolidator:
    <<: *app
    command:
      - start
      - ALPHA_CONSOLIDATOR
      - --data=/data
      - --monitor-host=0.0.0.0
      - --monitor-port=9464
    volumes: [app-secrets:/secrets/app:ro, consolidator-data:/data]
    mem_limit: 2560m
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:9464/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      load:
        condition: service_completed_successfully
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped
  pipelines:
    <<: *app
    command:
      - start
      - ALPHA_PIPELINES
      - --data=/data
      - --monitor-host=0.0.0.0
      - --monitor-port=9464
    volumes: [app-secrets:/secrets/app:ro, pipelines-data:/data]
    mem_limit: 1536m
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:9464/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      load:
        condition: service_completed_successfully
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped
  scheduler:
    <<: *app
    command:
      - start
      - ALPHA_SCHEDULER
      - --data=/data
      - --monitor-host=0.0.0.0
      - --monitor-port=9464
    volumes: [app-secrets:/secrets/app:ro, scheduler-data:/data]
    mem_limit: 1536m
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:9464/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      load:
        condition: service_completed_successfully
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped
  notify:
    <<: *app
    command:
      - start
      - ALPHA_NOTIFY
      - --data=/data
      - --monitor-host=0.0.0.0
      - --monitor-port=9464
    volumes: [app-secrets:/secrets/app:ro, notify-data:/data]
    mem_limit: 1536m
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:9464/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    depends_on:
      load:
        condition: service_completed_successfully
      postgres:
        condition: service_healthy
      nats:
        condition: service_healthy
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped
  kafka:
    profiles: [kafka]
    image: apache/kafka:3.9.1
    environment:
      KAFKA_NODE_ID: '1'
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: '1'
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: [kafka-data:/var/lib/kafka/data]
    healthcheck:
      test: [CMD, bash, -c, exec 3<>/dev/tcp/127.0.0.1/9092]
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    restart: unless-stopped
  mail:
    profiles: [mail]
    image: axllent/mailpit:v1.27
    healthcheck:
      test: [CMD, /mailpit, readyz]
      interval: 5s
      timeout: 5s
      retries: 12
      start_period: 2m
    restart: unless-stopped
volumes:
  app-secrets: {}
  consolidator-data: {}
  data-server-data: {}
  event-handler-data: {}
  gateway-data: {}
  kafka-data: {}
  nats-data: {}
  nats-secrets: {}
  notify-data: {}
  pipelines-data: {}
  postgres-data: {}
  postgres-secrets: {}
  redis-data: {}
  redis-secrets: {}
  relay-data: {}
  request-server-data: {}
  scheduler-data: {}
