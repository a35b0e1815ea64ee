import { Injectable } from '@nestjs/common';
import type { UserSession } from '@tidewire/access';
import type { QueryDefinition } from '@tidewire/app';
import type { Criteria } from '@tidewire/criteria';
import { TidewireError } from '@tidewire/model';
import {
  LEASE_MS,
  nackOf,
  objectOf,
  type OpenSubscription,
  type Renewal,
  type SubscriptionCommand,
  type Update,
} from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { Admission } from './admission.js';
import { Outbox } from './outbox.js';
import { Queries } from './queries.js';
import { subscriptionOptions } from './subscription-options.js';
import { Subscription } from './subscription.js';
import { UpdateSender } from './update-sender.js';

interface Lease {
  readonly request: OpenSubscription;
  readonly definition: QueryDefinition;
  readonly session: UserSession;
  readonly sender: UpdateSender;
  readonly subscription: Subscription;
  readonly stopWatching: () => void;
  serverCriteria: Criteria | undefined;
  /** Checks that have found it not renewed. They are counted, not timed, so that a pause here ends no lease. */
  missed: number;
}

const LEASE_CHECKS = 3;

/** The subscriptions that gateways have opened here. Each lasts while its gateway renews it and its user may have it. */
@Injectable()
export class Subscriptions {
  private readonly leases = new Map<string, Lease>();

  constructor(
    private readonly runtime: Runtime,
    private readonly queries: Queries,
    private readonly admission: Admission,
    private readonly outbox: Outbox,
  ) {
    const { bus, subjects } = runtime;
    const { follower } = queries;
    bus.serve(subjects.instance(bus.id, 'subscriptions'), undefined, (text) => {
      const reply = this.obey(JSON.parse(text) as SubscriptionCommand);
      // The gateway takes a reply to mean that every earlier update has been sent.
      outbox.flush();
      return JSON.stringify(reply);
    });
    queries.onRightsChanged = (userName) => this.of(userName).forEach((lease) => this.reconsider(lease));
    runtime.describe = () => ({
      ...follower.state,
      position: follower.position,
      subscriptions: this.leases.size,
      busy: !outbox.isEmpty || this.leases.values().some(({ subscription }) => subscription.hasUnsent),
    });
    setInterval(
      () => this.leases.forEach((lease) => ++lease.missed > LEASE_CHECKS && this.drop(lease.request)),
      LEASE_MS / LEASE_CHECKS,
    ).unref();
  }

  async open(definition: QueryDefinition, request: OpenSubscription, session: UserSession): Promise<void> {
    const { settings } = this.runtime;
    if (!/^\w+$/.test(request.gateway))
      throw new TidewireError('INVALID_MESSAGE', 'Only a gateway opens subscriptions');
    const details = objectOf(request, 'DETAILS');
    const serverCriteria = await this.admission.admit(definition, session.userName, details);
    const options = subscriptionOptions(definition, details, settings.timeZone);
    const viewer = this.admission.current(definition, session.userName);
    const send = (update: Update): void => this.outbox.add(request.gateway, update);
    const sender = new UpdateSender(request.id, send, definition.name, definition.presentation.columns);
    const subscription = new Subscription(this.queries.get(definition), options, sender, request.resume, (error) =>
      this.end(lease, error),
    );
    const stopWatching = this.runtime.sessions.onEnded(session, (error) => this.end(lease, error));
    const lease: Lease = {
      request,
      definition,
      session,
      sender,
      subscription,
      stopWatching,
      serverCriteria,
      missed: 0,
    };
    this.drop(request);
    this.leases.set(keyOf(request), lease);
    subscription.show(viewer, serverCriteria);
  }

  private obey(order: SubscriptionCommand): Renewal | null {
    if (order.command === 'renew') return order.ids.map((id) => this.renew({ gateway: order.gateway, id }));
    if (order.command === 'close') return (this.drop(order), null);
    const lease = this.leases.get(keyOf(order));
    if (!lease)
      throw new TidewireError('UNAVAILABLE', 'The subscription is moving to another data server. Try again shortly');
    lease.subscription[order.command === 'MORE_ROWS' ? 'moreRows' : 'moreColumns'](order.details, order.ack);
    return null;
  }

  private renew(name: Name): number | null {
    const lease = this.leases.get(keyOf(name));
    if (!lease) return null;
    lease.missed = 0;
    return lease.sender.sequence;
  }

  private of(userName: string): Lease[] {
    return [...this.leases.values().filter(({ session }) => session.userName === userName)];
  }

  /** The rows change at once. The query's own functions may need the database, so their verdict follows. */
  private reconsider(lease: Lease): void {
    const { definition, session, request, subscription } = lease;
    const show = (): void =>
      subscription.show(this.admission.current(definition, session.userName), lease.serverCriteria);
    const review = async (): Promise<void> => {
      show();
      const { viewer } = this.admission.current(definition, session.userName);
      const criteria = await this.admission.ask(definition, viewer, objectOf(request, 'DETAILS'));
      const isLatest = this.queries.rights.of(session.userName)?.viewer === viewer;
      if (!isLatest || !this.isOpen(lease) || criteria?.key === lease.serverCriteria?.key) return;
      lease.serverCriteria = criteria;
      show();
    };
    review().catch((error: unknown) => this.end(lease, error));
  }

  private isOpen(lease: Lease): boolean {
    return this.leases.get(keyOf(lease.request)) === lease;
  }

  private end(lease: Lease, cause: unknown): void {
    if (!this.isOpen(lease)) return;
    this.drop(lease.request);
    lease.sender.end(JSON.stringify(nackOf({ ...lease.request, MESSAGE_TYPE: 'DATA_LOGON' }, cause, this.runtime.log)));
  }

  private drop(name: Name): void {
    const lease = this.leases.get(keyOf(name));
    lease?.subscription.close();
    lease?.stopWatching();
    this.leases.delete(keyOf(name));
  }
}

type Name = Pick<OpenSubscription, 'gateway' | 'id'>;

function keyOf({ gateway, id }: Name): string {
  return `${gateway}.${id}`;
}
