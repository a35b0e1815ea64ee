import { email } from './email.js';
import { file } from './file.js';
import { pagerDuty } from './pagerduty.js';
import type { ReceiverType } from './receiver-type.js';
import { slack, slackChannel, slackWebhook } from './slack.js';
import { symphony } from './symphony.js';
import { teams } from './teams.js';
import { webhook } from './webhook.js';

export { anyFile, fileWithin } from './file.js';
export { HostGuard } from './host-guard.js';
export { Network } from './network.js';
export { cut, digestOf, mapTexts, plainPayload, textOf, withType } from './text.js';

export const VENDOR_TYPES: Readonly<Record<string, ReceiverType>> = {
  email,
  slack,
  slack_channel: slackChannel,
  slack_webhook: slackWebhook,
  pagerduty: pagerDuty,
  teams,
  symphony,
  http: webhook,
  file,
};
