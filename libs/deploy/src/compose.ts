import type { App } from '@tidewire/app';
import { Pair, type YAMLMap } from 'yaml';
import { LAYOUT, SECRET_HOLDERS, secretsOf } from './layout.js';
import { PORTS, serversFor, type Server } from './servers.js';
import { yamlDocument, yamlText } from './text.js';
import type { Workload } from './workloads.js';

export interface ComposeOptions {
  readonly image: string;
  readonly build: { readonly context: string; readonly dockerfile: string };
  readonly demo: boolean;
}

type Service = Record<string, unknown> & { volumes?: string[] };

const APP_SECRETS = `app-secrets:${secretsOf('app')}:ro`;
const ADMIN_PASSWORD = `${secretsOf('app')}/admin-password`;
const READY = `fetch('http://127.0.0.1:${LAYOUT.monitorPort}/ready').then((r) => process.exit(r.ok ? 0 : 1))`;
const DONE = { condition: 'service_completed_successfully' };
const HEALTHY = { condition: 'service_healthy' };

export function composeFile(app: App, workloads: readonly Workload[], options: ComposeOptions): string {
  const servers = serversFor(workloads);
  const ownServices = { ...oneOffs(servers, options), ...processServices(workloads, servers) };
  const services: Record<string, Service> = {
    ...Object.fromEntries(servers.map((server) => [server.name, serverService(server)])),
    ...ownServices,
    ...OPTIONAL,
  };
  const volumes = Object.values(services).flatMap(({ volumes = [] }) => volumes.map((each) => each.split(':')[0]!));
  const document = yamlDocument({
    'x-app': {
      image: options.image,
      pull_policy: 'never',
      init: true,
      read_only: true,
      tmpfs: ['/tmp'],
      cap_drop: ['ALL'],
      security_opt: ['no-new-privileges:true'],
      env_file: [{ path: '.env', required: false }],
      environment: { TIDEWIRE_ENV_FILE: `${secretsOf('app')}/env` },
    },
    services,
    volumes: Object.fromEntries(volumes.sort().map((name) => [name, {}])),
  });
  for (const name of Object.keys(ownServices)) {
    const shared = document.createAlias(document.get('x-app') as YAMLMap, 'app');
    (document.getIn(['services', name]) as YAMLMap).items.unshift(new Pair(MERGE, shared));
  }
  const gateway = workloads.find(({ port }) => port)!;
  return yamlText(
    [document],
    `"docker compose up" runs ${app.name}. Its passwords are made at the first start. For that of the login "admin":
  docker compose exec ${gateway.name} cat ${ADMIN_PASSWORD}`,
  ).replaceAll(`${MERGE}:`, '<<:');
}

/** Stands in for `<<`, which the library would put in quotes. */
const MERGE = 'MERGE KEY';

function healthcheck(command: readonly string[]): object {
  // Compose would take a single $ for one of its own variables.
  const test = ['CMD', ...command.map((word) => word.split('$').join('$$'))];
  return { test, interval: '5s', timeout: '5s', retries: 12, start_period: '2m' };
}

function serverService({ name, image, command, environment, secretsFolder, dataFolder, check }: Server): Service {
  return {
    image,
    command,
    environment,
    // Without nocopy, a folder that this image has would give the new volume to root.
    volumes: [`${name}-secrets:${secretsFolder}:ro,nocopy`, `${name}-data:${dataFolder}`],
    ...(name === 'postgres' && { shm_size: '256m' }),
    healthcheck: healthcheck(check),
    depends_on: { secrets: DONE },
    restart: 'unless-stopped',
  };
}

function oneOffs(servers: readonly Server[], { build, demo }: ComposeOptions): Record<string, Service> {
  return {
    secrets: {
      // Only this one builds the image, which the others then find.
      build,
      pull_policy: 'build',
      command: ['deploy', 'secrets', LAYOUT.secrets, ...servers.map(({ name }) => `--${name}=${name}:${PORTS[name]}`)],
      environment: {},
      volumes: SECRET_HOLDERS.map((holder) => `${holder}-secrets:${secretsOf(holder)}`),
    },
    remap: { command: ['remap', '--commit'], volumes: [APP_SECRETS], depends_on: { postgres: HEALTHY } },
    load: {
      command: ['deploy', 'seed', ADMIN_PASSWORD, ...(demo ? ['--with-demo-data'] : [])],
      volumes: [APP_SECRETS],
      depends_on: { remap: DONE },
    },
  };
}

function processServices(workloads: readonly Workload[], servers: readonly Server[]): Record<string, Service> {
  const gateways = workloads.filter(({ port }) => port);
  gateways.sort((left, right) => Number(right.process.start) - Number(left.process.start));
  const portsOf = (workload: Workload): string[] | undefined => {
    const { port } = workload;
    if (gateways.find((each) => each.port === port) !== workload) return undefined;
    return [`\${TIDEWIRE_HOST:-127.0.0.1}:${workload === gateways[0] ? `\${TIDEWIRE_PORT:-${port}}` : port}:${port}`];
  };
  return Object.fromEntries(
    workloads.map((workload) => [
      workload.name,
      {
        profiles: workload.process.start ? undefined : [workload.name],
        command: workload.args,
        ports: portsOf(workload),
        volumes: [APP_SECRETS, `${workload.name}-data:${LAYOUT.data}`],
        mem_limit: `${workload.memoryMb * workload.process.replicas}m`,
        healthcheck: healthcheck(['node', '-e', READY]),
        depends_on: { load: DONE, ...Object.fromEntries(servers.map(({ name }) => [name, HEALTHY])) },
        stop_grace_period: `${LAYOUT.graceSeconds}s`,
        restart: 'unless-stopped',
      },
    ]),
  );
}

const OPTIONAL: Record<string, Service> = {
  kafka: {
    profiles: ['kafka'],
    image: 'apache/kafka:3.9.1',
    environment: {
      KAFKA_NODE_ID: '1',
      KAFKA_PROCESS_ROLES: 'broker,controller',
      KAFKA_LISTENERS: 'PLAINTEXT://:9092,CONTROLLER://:9093',
      KAFKA_ADVERTISED_LISTENERS: 'PLAINTEXT://kafka:9092',
      KAFKA_CONTROLLER_LISTENER_NAMES: 'CONTROLLER',
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: 'CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT',
      KAFKA_CONTROLLER_QUORUM_VOTERS: '1@localhost:9093',
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1',
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: '1',
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: '1',
      KAFKA_LOG_DIRS: '/var/lib/kafka/data',
    },
    volumes: ['kafka-data:/var/lib/kafka/data'],
    healthcheck: healthcheck(['bash', '-c', 'exec 3<>/dev/tcp/127.0.0.1/9092']),
    restart: 'unless-stopped',
  },
  mail: {
    profiles: ['mail'],
    image: 'axllent/mailpit:v1.27',
    healthcheck: healthcheck(['/mailpit', 'readyz']),
    restart: 'unless-stopped',
  },
};
