import { didYouMean, showValue, TidewireError } from '@tidewire/model';
import { objectOf, textOf, type Message } from '@tidewire/protocol';
import type { Runtime } from '@tidewire/service';
import { ClientSubscription, type Client } from './client-subscription.js';
import type { SubscriptionLinks } from './subscription-links.js';

/** The subscriptions of one WebSocket, or of one login that polls, by their SOURCE_REF. */
export class SubscriptionSet<C extends Client> {
  private readonly all = new Map<string, { subscription: ClientSubscription; client: C }>();

  constructor(
    private readonly runtime: Runtime,
    private readonly links: SubscriptionLinks,
  ) {}

  get size(): number {
    return this.all.size;
  }

  /** Resolves once the client has its first rows or its refusal. The message must hold its token. */
  open(logon: Message, client: C): Promise<void> {
    const { app, settings } = this.runtime;
    const reference = String(logon.SOURCE_REF);
    const name = textOf(objectOf(logon, 'DETAILS'), 'DATASOURCE_NAME');
    const known = app.queries.map((query) => query.name);
    if (!name) throw new TidewireError('NO_DS_NAME', 'DETAILS needs a DATASOURCE_NAME');
    if (!known.includes(name))
      throw new TidewireError('INVALID_DS_NAME', `There is no query ${showValue(name)}${didYouMean(name, known)}`);
    if (this.all.has(reference))
      throw new TidewireError('INVALID_PARAMETER', `A subscription has the SOURCE_REF ${showValue(reference)} already`);
    if (this.all.size >= settings.maxSubscriptionsPerConnection) {
      throw new TidewireError(
        'MAX_LOGON_LIMIT',
        `A client can hold ${settings.maxSubscriptionsPerConnection} subscriptions`,
      );
    }
    const subscription = new ClientSubscription(name, logon, client, this.links);
    this.all.set(reference, { subscription, client });
    return subscription.start();
  }

  get(reference: unknown): { subscription: ClientSubscription; client: C } {
    const found = this.all.get(String(reference));
    if (!found)
      throw new TidewireError('SUBSCRIPTION_NOT_FOUND', `No subscription has the SOURCE_REF ${showValue(reference)}`);
    return found;
  }

  remove(reference: unknown): void {
    const found = this.all.get(String(reference));
    this.all.delete(String(reference));
    found?.subscription.close();
  }

  clear(): void {
    for (const reference of this.all.keys()) this.remove(reference);
  }
}
