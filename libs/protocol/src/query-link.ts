import type { JsonObject, Message } from './message.js';

// What a gateway and a data server say to each other about a client's subscription.

/** How often a gateway renews its subscriptions, and so how soon it notices one that is lost. */
export const RENEW_INTERVAL_MS = 1000;
/** A data server frees the subscriptions of a gateway that has been silent this long. */
export const LEASE_MS = 15_000;

/** What MORE_ROWS and MORE_COLUMNS have made of a subscription. The gateway keeps it for the next data server. */
export interface Progress {
  readonly rows: number;
  readonly page: number;
  readonly isComplete: boolean;
  readonly fields: readonly string[];
}

/** The client's DATA_LOGON, and where its updates go. */
export interface OpenSubscription extends Message {
  readonly gateway: string;
  readonly id: number;
  readonly resume?: Progress;
}

export type SubscriptionCommand =
  | { readonly gateway: string; readonly command: 'close'; readonly id: number }
  | { readonly gateway: string; readonly command: 'renew'; readonly ids: readonly number[] }
  | {
      readonly gateway: string;
      readonly command: 'MORE_ROWS' | 'MORE_COLUMNS';
      readonly id: number;
      readonly details: JsonObject;
      /** Comes back in the update, as the client must get it first. */
      readonly ack: string | undefined;
    };

/** For each id renewed: how many updates have been sent, or null if the server does not know it. */
export type Renewal = (number | null)[];

export interface Counts {
  readonly ROWS_COUNT: number;
  readonly MORE_ROWS: boolean;
}

export interface UpdateHeader {
  readonly server: string;
  readonly id: number;
  /** Counts from 1, so that the gateway can tell when an update was lost. */
  readonly sequence: number;
  /** ROW_REFs, each after `+` if its row enters and `-` if it leaves. */
  readonly moves?: readonly string[];
  readonly counts?: Counts;
  /** Whenever it has changed. */
  readonly progress?: Progress;
  readonly ack?: string;
  /** The NACK that ends the subscription. */
  readonly end?: string;
}

/** The rows follow the header as JSON text with commas between, and reach the client without being parsed again. */
export function encodeUpdate(header: UpdateHeader, rows: string): string {
  return `${JSON.stringify(header)}\n${rows}`;
}

export function decodeUpdate(text: string): { header: UpdateHeader; rows: string } {
  const end = text.indexOf('\n');
  return { header: JSON.parse(text.slice(0, end)) as UpdateHeader, rows: text.slice(end + 1) };
}
