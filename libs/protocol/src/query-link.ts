import type { JsonObject, Message } from './message.js';

// What a gateway and a data server say to each other about a client's subscription.

/** How often a gateway renews its subscriptions, and so how soon it notices one that is lost. */
export const RENEW_INTERVAL_MS = 1000;
/** A data server frees the subscriptions of a gateway that has been silent this long. */
export const LEASE_MS = 15_000;

/** A data server is silent while it sorts or loads a large query, and giving up on it would only add to its work. */
export const PATIENCE = { maxSilenceMs: 30_000, timeoutMs: 120_000 };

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

/** Changed rows. Subscriptions that see the same changes share one of these, and it is sent once for them all. */
export interface Rows {
  /** JSON objects with commas between. They reach the client without being parsed again. */
  readonly text: string;
  /** The ROW_REFs that leave, and then those that enter. */
  readonly left: readonly string[];
  readonly entered: readonly string[];
}

export const NO_ROWS: Rows = { text: '', left: [], entered: [] };

export interface Update {
  readonly id: number;
  /** Counts from 1, so that the gateway can tell when an update was lost. */
  readonly sequence: number;
  readonly rows: Rows;
  readonly counts?: Counts;
  /** Whenever it has changed. */
  readonly progress?: Progress;
  readonly ack?: string;
  /** The NACK that ends the subscription. */
  readonly end?: string;
}

/** A line of JSON for the updates, and then a line for each distinct text of rows. */
export function encodeUpdates(server: string, updates: readonly Update[]): string {
  const places = new Map<Rows, number>();
  const headers = updates.map((update) => {
    if (!places.has(update.rows)) places.set(update.rows, places.size);
    return { ...update, rows: places.get(update.rows) };
  });
  const all = [...places.keys()];
  return [
    JSON.stringify([server, headers, all.map(({ left, entered }) => [left, entered])]),
    ...all.map(({ text }) => text),
  ].join('\n');
}

export function decodeUpdates(message: string): { server: string; updates: Update[] } {
  const [first, ...texts] = message.split('\n');
  const [server, headers, moves] = JSON.parse(first!) as [
    string,
    (Omit<Update, 'rows'> & { rows: number })[],
    [string[], string[]][],
  ];
  const all = moves.map(([left, entered], at): Rows => ({ text: texts[at]!, left, entered }));
  return { server, updates: headers.map((header) => ({ ...header, rows: all[header.rows]! })) };
}
