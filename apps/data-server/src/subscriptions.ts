import { Injectable } from '@nestjs/common';
import type { QueryDefinition } from '@tidewire/app';
import { TidewireError } from '@tidewire/model';
import { LEASE_MS, objectOf, type OpenSubscription, type Renewal, type SubscriptionCommand } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { Queries } from './queries.js';
import { subscriptionOptions } from './subscription-options.js';
import { Subscription } from './subscription.js';

/** The subscriptions that gateways have opened here. Each lasts while its gateway renews it and its session lives. */
@Injectable()
export class Subscriptions {
  private readonly all = new Map<string, Subscription>();

  constructor(
    private readonly runtime: Runtime,
    private readonly queries: Queries,
  ) {
    const { bus, subjects } = runtime;
    bus.serve(subjects.instance(bus.id, 'subscriptions'), undefined, (text) =>
      JSON.stringify(this.obey(JSON.parse(text) as SubscriptionCommand)),
    );
    setInterval(() => this.dropExpired(), LEASE_MS).unref();
  }

  open(definition: QueryDefinition, request: OpenSubscription): void {
    const { bus, subjects } = this.runtime;
    if (!/^\w+$/.test(request.gateway))
      throw new TidewireError('INVALID_MESSAGE', 'Only a gateway opens subscriptions');
    const options = subscriptionOptions(definition.source, objectOf(request, 'DETAILS'));
    const subject = subjects.instance(request.gateway, 'updates');
    const link = { server: bus.id, send: (text: string) => bus.send(subject, text) };
    const subscription = new Subscription(request, this.queries.get(definition), options, link);
    this.drop(keyOf(request));
    this.all.set(keyOf(request), subscription);
    subscription.start();
  }

  private obey(order: SubscriptionCommand): Renewal | null {
    if (order.command === 'renew') return order.ids.map((id) => this.renew(keyOf({ gateway: order.gateway, id })));
    if (order.command === 'more') this.all.get(keyOf(order))?.more();
    else this.drop(keyOf(order));
    return null;
  }

  private renew(key: string): number | null {
    const subscription = this.all.get(key);
    if (!subscription) return null;
    subscription.renewedAt = Date.now();
    // The gateway will miss it, open it again, and pass the refusal on to the client.
    this.runtime.sessions.verify(subscription.request.SESSION_AUTH_TOKEN).catch((error: TidewireError) => {
      if (error.code === 'SESSION_NOT_FOUND') this.drop(key);
    });
    return subscription.sequence;
  }

  private dropExpired(): void {
    for (const [key, { renewedAt }] of this.all) if (Date.now() - renewedAt > LEASE_MS) this.drop(key);
  }

  private drop(key: string): void {
    this.all.get(key)?.close();
    this.all.delete(key);
  }
}

function keyOf({ gateway, id }: { gateway: string; id: number }): string {
  return `${gateway}.${id}`;
}
