import type { z } from 'zod';
import type { Network } from './network.js';

export type Payload = Record<string, unknown>;
export type Severity = 'Information' | 'Warning' | 'Serious' | 'Critical';

/** A notification, as layouts and templates see it. */
export interface Notification {
  readonly id: string;
  readonly type: 'event' | 'alert';
  readonly topic: string | null;
  readonly header: string | null;
  readonly body: string | null;
  readonly sender: string | null;
  readonly severity: Severity;
  readonly uniqueKey: string | null;
  readonly applicationRef: string | null;
  readonly tableEntityId: string | null;
  readonly labels: Readonly<Record<string, string>>;
  readonly data: Readonly<Payload>;
}

/** The notifications that become one message: one, unless they were grouped. */
export type Group = readonly [Notification, ...Notification[]];

/** Whom a route addresses through its gateway. */
export interface Target {
  readonly to?: readonly string[];
  readonly cc?: readonly string[];
  readonly bcc?: readonly string[];
  /** The gateway's own recipients get no copy. */
  readonly isPrivate?: boolean;
  readonly channel?: string;
  /** Users of the app. */
  readonly userNames?: readonly string[];
}

export interface Delivery<Config = unknown> {
  /** The same at every try. */
  readonly id: string;
  readonly payload: Payload;
  readonly target: Target;
  readonly config: Config;
  /** What an earlier try's DeliveryError noted. */
  readonly progress: unknown;
  /** Aborts at the time limit. */
  readonly signal: AbortSignal;
  readonly network: Network;
  /** The file for a path, if the receiver may write there. */
  readonly fileAt: (path: string) => Promise<string>;
}

/** Where a value goes: under which key of the payload, and after what text. */
export interface Place {
  readonly key: string;
  readonly before: string;
}

export interface ReceiverType<Config = unknown> {
  readonly config: z.ZodType<Config>;
  /** Keys of the configuration that are encrypted and never shown. */
  readonly secrets?: readonly string[];
  /** Keys that say where the secrets are sent. */
  readonly addresses?: readonly string[];
  /** The type whose entry in a template serves when this one has none. */
  readonly templatesOf?: string;
  /** The payload when no template is named. */
  layout(group: Group): Payload;
  /** Makes a template's value plain text in the vendor's markup. */
  escape?(value: string, place: Place): string;
  /** Completes a payload, and throws a DeliveryError for one that the vendor would refuse. */
  finish?(payload: Payload, group: Group): Payload;
  /** Orders the messages of notifications that have no unique key. */
  keyOf?(payload: Payload): string;
  send(delivery: Delivery<Config>): Promise<void>;
}
