export type { RequestHandler } from './responder.js';
export { ClientMessages } from './client-messages.js';
export { runService, type Launcher } from './run-service.js';
export { Runtime } from './runtime.js';
export { UnansweredError } from './requester.js';
