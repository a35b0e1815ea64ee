import { Injectable } from '@nestjs/common';
import { TidewireError } from '@tidewire/model';
import {
  asNack,
  decodeUpdates,
  nackOf,
  PATIENCE,
  RENEW_INTERVAL_MS,
  type Message,
  type OpenSubscription,
  type Renewal,
  type SubscriptionCommand,
} from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import type { ClientSubscription, Link } from './client-subscription.js';

type MoreCommand = Extract<SubscriptionCommand, { details: object }>;

/** This gateway's subscriptions on the data servers. One that has lost its server, or an update, is opened again. */
@Injectable()
export class SubscriptionLinks {
  private readonly links = new Map<number, Link>();
  private readonly renewing = new Set<string>();
  private lastId = 0;

  constructor(private readonly runtime: Runtime) {
    const { bus, subjects } = runtime;
    bus.listen(subjects.instance(bus.id, 'updates'), (text) => this.receive(text));
    setInterval(() => this.renewAll(), RENEW_INTERVAL_MS).unref();
  }

  add(subscription: ClientSubscription): Link {
    const link = { id: ++this.lastId, subscription, received: 0 };
    this.links.set(link.id, link);
    return link;
  }

  /** Gives the data server's reply, or a NACK. The rows come as updates. */
  async open(link: Link, query: string, logon: Message): Promise<string> {
    const { bus, subjects, log } = this.runtime;
    const request: OpenSubscription = { ...logon, gateway: bus.id, id: link.id };
    const options = { title: `The data server for ${query}`, ...PATIENCE };
    try {
      const reply = await bus.request(subjects.query(query), JSON.stringify(request), options);
      link.server ??= (JSON.parse(reply) as { server?: string }).server;
      return reply;
    } catch (error) {
      return JSON.stringify(nackOf(logon, error, log));
    }
  }

  retryLater(link: Link): void {
    setTimeout(() => this.reopen(link), RENEW_INTERVAL_MS / 4).unref();
  }

  async ask({ server, id }: Link, order: Pick<MoreCommand, 'command' | 'details' | 'ack'>): Promise<void> {
    const [problem] = asNack(await this.request(server!, { ...order, gateway: this.runtime.bus.id, id }))?.ERROR ?? [];
    if (problem) throw new TidewireError(problem.CODE, problem.TEXT, problem.FIELD);
  }

  close({ server, id }: Pick<Link, 'server' | 'id'>): void {
    const { bus, subjects } = this.runtime;
    const order: SubscriptionCommand = { gateway: bus.id, command: 'close', id };
    this.links.delete(id);
    if (server) bus.send(subjects.instance(server, 'subscriptions'), JSON.stringify(order));
  }

  private request(server: string, order: SubscriptionCommand): Promise<string> {
    const { bus, subjects } = this.runtime;
    return bus.request(subjects.instance(server, 'subscriptions'), JSON.stringify(order), {
      title: 'A data server',
      ...PATIENCE,
    });
  }

  private reopen(link: Link): void {
    if (this.links.has(link.id)) void link.subscription.connect();
  }

  private receive(text: string): void {
    const { server, updates } = decodeUpdates(text);
    for (const update of updates) {
      const link = this.links.get(update.id);
      if (link) link.server = server;
      if (!link) this.close({ server, id: update.id });
      else if (update.sequence === ++link.received) link.subscription.update(update);
      else this.reopen(link);
    }
  }

  private renewAll(): void {
    for (const [server, links] of Map.groupBy(this.links.values(), (link) => link.server)) {
      if (server && !this.renewing.has(server)) void this.renew(server, links);
    }
  }

  /** The answer follows every update sent before it, so a count above ours proves a loss. */
  private async renew(server: string, links: readonly Link[]): Promise<void> {
    this.renewing.add(server);
    const sent = await this.request(server, {
      gateway: this.runtime.bus.id,
      command: 'renew',
      ids: links.map(({ id }) => id),
    }).then(
      (reply) => JSON.parse(reply) as Renewal,
      (): Renewal => [],
    );
    this.renewing.delete(server);
    links.forEach((link, at) => (sent[at] ?? Infinity) > link.received && this.reopen(link));
  }
}
