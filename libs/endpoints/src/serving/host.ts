import type { IncomingMessage } from 'node:http';
import type { Viewers } from '@tidewire/access';
import type { OptimisticConcurrency, Transactions } from '@tidewire/db';
import type { EventDefinition, EventRunner } from '@tidewire/events';
import type { EndpointLog } from '../definition/context.js';

/** What endpoints need of the process that serves them. */
export interface EndpointHost {
  /** On a pool of their own: a handler holds a connection while its events and logins wait for others. */
  readonly transactions: Transactions;
  readonly viewers: Viewers;
  readonly runner: EventRunner;
  readonly events: readonly EventDefinition[];
  readonly folders: { readonly app: string; readonly data: string };
  readonly settings: {
    readonly timeoutSeconds: number;
    readonly maxEndpointCalls: number;
    readonly optimisticConcurrency: OptimisticConcurrency;
  };
  readonly log: EndpointLog & { child(bindings: object, options: { level?: string }): EndpointLog };
  readonly metrics: { timed(type: string, code: string, milliseconds: number): void };
  /** The caller's user name. It refuses with SESSION_NOT_FOUND. */
  identify(request: IncomingMessage): Promise<string>;
  addressOf(request: IncomingMessage): string;
}
