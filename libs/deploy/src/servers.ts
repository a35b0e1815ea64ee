import { secretsOf } from './layout.js';
import type { Workload } from './workloads.js';

/** The connections that a process has beyond its pool, and those left for commands. */
const CONNECTIONS_BESIDE_POOL = 3;
const SPARE_CONNECTIONS = 100;

export const PORTS = { postgres: 5432, nats: 4222, redis: 6379 } as const;

/** A server in its official image, the same under compose and in the trial overlay. */
export interface Server {
  readonly name: keyof typeof PORTS;
  readonly image: string;
  readonly command: readonly string[];
  readonly environment?: Readonly<Record<string, string>>;
  readonly secretsFolder: string;
  readonly dataFolder: string;
  /** Succeeds once it takes connections. */
  readonly check: readonly string[];
  /** Whom it runs as in a pod. */
  readonly userId: number;
}

export function serversFor(workloads: readonly Workload[]): Server[] {
  const connections = workloads.reduce(
    (sum, { process }) => sum + process.replicas * (process.settings.databasePoolSize + CONNECTIONS_BESIDE_POOL),
    SPARE_CONNECTIONS,
  );
  const settings = ['wal_level=logical', 'max_slot_wal_keep_size=2GB', `max_connections=${connections}`];
  return [
    {
      name: 'postgres',
      image: 'postgres:18',
      command: ['postgres', ...settings.flatMap((setting) => ['-c', setting])],
      environment: { POSTGRES_PASSWORD_FILE: '/docker-entrypoint-initdb.d/password' },
      // The image runs the SQL files of this folder when it makes a new cluster.
      secretsFolder: '/docker-entrypoint-initdb.d',
      dataFolder: '/var/lib/postgresql',
      // By TCP, as the server that runs those files listens only on a socket.
      check: ['pg_isready', '--host=127.0.0.1', `--port=${PORTS.postgres}`, '--username=postgres'],
      userId: 999,
    },
    {
      name: 'nats',
      image: 'nats:2.11-alpine',
      command: ['nats-server', '-c', `${secretsOf('nats')}/nats.conf`, '-js', '-sd', '/data', '-m', '8222'],
      secretsFolder: secretsOf('nats'),
      dataFolder: '/data',
      check: ['wget', '-q', '-O', '/dev/null', 'http://127.0.0.1:8222/healthz'],
      userId: 1000,
    },
    {
      name: 'redis',
      image: 'redis:7-alpine',
      command: ['redis-server', `${secretsOf('redis')}/redis.conf`, '--dir', '/data', '--appendonly', 'yes'],
      secretsFolder: secretsOf('redis'),
      dataFolder: '/data',
      check: [
        'sh',
        '-c',
        `REDISCLI_AUTH=$(cat ${secretsOf('redis')}/password) redis-cli -p ${PORTS.redis} ping | grep -q PONG`,
      ],
      userId: 999,
    },
  ];
}
