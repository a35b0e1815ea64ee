export { DeliveryError } from '@tidewire/delivery';
export { notifyEvents } from './events.js';
export type { CustomGateway, NotifyGateway } from './gateways.js';
export { notifyHandler, type NotifyHandler } from './handlers.js';
export { ADMIN_NOTIFY, completeConfig, notifySchema, type NotifyConfig, type NotifyOptions } from './options.js';
export type { ApiRequest, Dispatcher, NotifyApi, NotifyService } from './engine.js';

/** Every process loads this package for its definitions. Only those that route or deliver need the rest. */
export function loadNotifyEngine(): Promise<typeof import('./engine.js')> {
  return import('./engine.js');
}
