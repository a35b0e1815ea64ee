import type { Message } from './message.js';

// What a gateway and a data server say to each other about a client's subscription.

/** How often a gateway renews its subscriptions, and so how soon it notices one that is lost. */
export const RENEW_INTERVAL_MS = 1000;
/** A data server frees the subscriptions of a gateway that has been silent this long. */
export const LEASE_MS = 15_000;

/** The client's DATA_LOGON, and where its updates go. */
export interface OpenSubscription extends Message {
  readonly gateway: string;
  readonly id: number;
  /** When a subscription moves to another server: how many rows the client holds, and whether it had been sent all. */
  readonly resume?: { readonly rows: number; readonly complete: boolean };
}

export type SubscriptionCommand =
  | { readonly gateway: string; readonly command: 'more' | 'close'; readonly id: number }
  | { readonly gateway: string; readonly command: 'renew'; readonly ids: readonly number[] };

/** For each id renewed: how many updates have been sent, or null if the server does not know it. */
export type Renewal = (number | null)[];

export interface UpdateHeader {
  readonly server: string;
  readonly id: number;
  /** Counts from 1, so that the gateway can tell when an update was lost. */
  readonly sequence: number;
  /** ROW_REFs, each after `+` if its row enters and `-` if it leaves. */
  readonly moves: readonly string[];
  /** With rows that were asked for, as opposed to live changes. */
  readonly page?: { readonly ROWS_COUNT: number; readonly MORE_ROWS: boolean };
}

/** The rows travel as JSON text after the header, and reach the client without being parsed again. */
export function encodeUpdate(header: UpdateHeader, rows: readonly string[]): string {
  return `${JSON.stringify(header)}\n[${rows.join()}]`;
}

export function decodeUpdate(text: string): { header: UpdateHeader; rows: string } {
  const end = text.indexOf('\n');
  return { header: JSON.parse(text.slice(0, end)) as UpdateHeader, rows: text.slice(end + 1) };
}
