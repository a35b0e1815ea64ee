export { freePort, keptPassword, PlainError } from '@tidewire/embedded';
export { assertPortFree } from './assert-port-free.js';
export type { ProcessInfo, ProcessSpec } from './child.js';
export type { LogFormat } from './log.js';
export { readStatus, type ServerUrls, type Status } from './status.js';
export { Supervisor, type SupervisorOptions } from './supervisor.js';
export { serveMonitor } from './monitor.js';
