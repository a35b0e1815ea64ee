export { NotifyApi } from './api/notify-api.js';
export type { ApiRequest } from './api/call.js';
export { NotifyService } from './queue/notify-service.js';
export { Dispatcher } from './routing/dispatcher.js';
