import type {
  Delivery,
  EmailConfig,
  Group,
  PagerDutyConfig,
  Payload,
  SlackConfig,
  SymphonyConfig,
  WebhookConfig,
} from '@tidewire/delivery';

/** A delivery system of your own. */
export interface CustomGateway {
  /** In lower_snake_case. Templates and handlers name it. */
  readonly type: string;
  /** The payload when no template is named. The default is that of a webhook. */
  layout?(group: Group): Payload;
  /** Makes a template's value plain text in your markup. */
  escape?(value: string): string;
  /** May be called again with the same `id`. Throw a DeliveryError to say that a failure is final. */
  send(delivery: Pick<Delivery, 'id' | 'payload' | 'target' | 'signal' | 'progress'>): Promise<void>;
}

export interface ScreenConfig {
  /** Who is told when no route says. The default is SELF. */
  readonly entityIdType?: 'ALL' | 'SELF' | 'USER_NAME' | 'PROFILE_NAME';
  readonly entityId?: string;
}

/** A receiver that the app declares. It may call any host and write any file. */
export type NotifyGateway = { readonly labels?: Readonly<Record<string, string>> } & (
  | ({ readonly type: 'screen' } & ScreenConfig)
  | ({ readonly type: 'email' } & EmailConfig)
  | ({ readonly type: 'slack' } & SlackConfig)
  | ({ readonly type: 'pagerduty' } & PagerDutyConfig)
  | ({ readonly type: 'symphony' } & SymphonyConfig)
  | ({ readonly type: 'http' } & WebhookConfig)
  | { readonly type: 'slack_webhook' | 'teams' | 'file'; readonly url: string }
  | CustomGateway
);

export const RECEIVER_TYPES: readonly string[] = [
  'screen',
  'email',
  'slack',
  'slack_channel',
  'slack_webhook',
  'pagerduty',
  'teams',
  'symphony',
  'http',
  'file',
];

export function isCustom(gateway: NotifyGateway): gateway is CustomGateway {
  return 'send' in gateway;
}
