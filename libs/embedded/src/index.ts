export { findNatsServer } from './nats/find-nats-server.js';
export { natsAccounts } from './nats/nats-accounts.js';
export { startNats } from './nats/start-nats.js';
export { PlainError } from './plain-error.js';
export { freePort } from './ports.js';
export { startPostgres } from './postgres/start-postgres.js';
export { Backoff, type BackoffOptions } from './process/backoff.js';
export { TetheredProcess } from './process/tethered-process.js';
export type { EmbeddedServer, ServerOptions } from './server.js';
