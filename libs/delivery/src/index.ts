export { DeliveryError } from './delivery-error.js';
export type { Delivery, Group, Notification, Payload, Place, ReceiverType, Severity, Target } from './receiver-type.js';
export type { EmailConfig } from './email.js';
export type { PagerDutyConfig } from './pagerduty.js';
export type { SlackConfig } from './slack.js';
export type { SymphonyConfig } from './symphony.js';
export type { WebhookConfig } from './webhook.js';
export type { Network } from './network.js';

export type Vendors = typeof import('./vendors.js');

/** Every process loads this package for its error class, and few need the rest. */
export function loadVendors(): Promise<Vendors> {
  return import('./vendors.js');
}
