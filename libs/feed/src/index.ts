export { checkServers } from './check-servers.js';
export { Follower, type FeedAccess, type Replica } from './follower.js';
export { parseLsn } from './lsn.js';
export { connectNats } from './nats-connection.js';
export { Relay } from './relay.js';
export { Worker, type WorkerLog } from './worker.js';
export { Leader } from './leader.js';
export { retainedWalBytes } from './replication-slot.js';
