import pg from 'pg';
import { parseIntoClientConfig } from 'pg-connection-string';

const CONNECT_TIMEOUT_MS = 10_000;

// The codecs read PostgreSQL's text output, which these settings fix whatever the server's defaults are.
const SETTINGS = [
  'DateStyle=ISO',
  'TimeZone=UTC',
  'extra_float_digits=3',
  'bytea_output=hex',
  'standard_conforming_strings=on',
  'jit=off',
];

export interface ConnectionOptions {
  readonly url: string;
  /** The app's name: its schema comes first in the search path. */
  readonly schema: string;
  /** Shown in `pg_stat_activity`. */
  readonly applicationName?: string;
  /** For a pool: lets statements overlap. COPY cannot run on such a connection. */
  readonly pipeline?: boolean;
}

/** The settings of every connection that Tidewire makes. */
export function clientConfig({ url, schema, applicationName = 'tidewire' }: ConnectionOptions): pg.ClientConfig {
  const config = parseIntoClientConfig(url);
  const settings = [...SETTINGS, `search_path="${schema}",public`].map((setting) => `-c ${setting}`);
  return {
    application_name: applicationName,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    ...config,
    options: [config.options ?? '', ...settings].join(' ').trim(),
  };
}

export function createPool(options: ConnectionOptions, size: number = 10): pg.Pool {
  const pool = new pg.Pool({ ...clientConfig(options), max: size, pipeline: options.pipeline });
  // A broken connection fails the query that is using it; the event alone must not end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}
