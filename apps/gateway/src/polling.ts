import { Injectable } from '@nestjs/common';
import type { UserSession } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { objectOf, type Counts, type Message, type Rows } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { updateStart, type Client } from './client-subscription.js';
import { SubscriptionLinks } from './subscription-links.js';
import { SubscriptionSet } from './subscription-set.js';

/** Holds a subscription's updates until they are fetched. */
class Mailbox implements Client {
  backlogBytes = 0;
  nack: string | undefined;
  expiry: NodeJS.Timeout | undefined;
  private counts: Counts = { ROWS_COUNT: 0, MORE_ROWS: false };
  private rows: string[] = [];
  private sequence = 0;

  opened(): void {}

  acknowledge(): void {}

  update(counts: Counts, { text }: Rows): void {
    this.counts = counts;
    if (text) this.rows.push(text);
    this.backlogBytes += text.length;
  }

  ended(nack: string | undefined): void {
    this.nack = nack;
    this.rows = [];
  }

  take(message: Message): string {
    this.backlogBytes = 0;
    return this.nack ?? `${updateStart(message, ++this.sequence, this.counts)}${this.rows.splice(0).join()}]}`;
  }
}

/** Subscriptions over HTTP: POST opens one, GET fetches its changes, PUT asks for more, and DELETE ends it. */
@Injectable()
export class Polling {
  private readonly sets = new Map<string, SubscriptionSet<Mailbox>>();

  constructor(
    private readonly runtime: Runtime,
    private readonly links: SubscriptionLinks,
  ) {}

  serves(type: string | undefined): boolean {
    return this.runtime.app.queries.some(({ name }) => name === type);
  }

  async answer(method: string, message: Message, session: UserSession): Promise<string> {
    const { SOURCE_REF, SUBSCRIPTION_REF, MESSAGE_TYPE: query } = message;
    if (!SOURCE_REF) throw new TidewireError('NO_SOURCE_REF', 'A subscription is named by a SOURCE_REF header');
    const owner = `${session.sessionId} ${query}`;
    const set = this.sets.get(owner) ?? new SubscriptionSet<Mailbox>(this.runtime, this.links);
    const reference = method === 'PUT' ? (SUBSCRIPTION_REF ?? SOURCE_REF) : SOURCE_REF;
    const details = objectOf(message, 'DETAILS');
    const remove = (): void => {
      clearTimeout(set.get(reference).client.expiry);
      set.remove(reference);
      if (set.size === 0) this.sets.delete(owner);
    };
    if (method === 'POST') {
      const logon = {
        MESSAGE_TYPE: 'DATA_LOGON',
        SOURCE_REF,
        SESSION_AUTH_TOKEN: session.token,
        DETAILS: { ...details, DATASOURCE_NAME: query },
      };
      const opening = set.open(logon, new Mailbox());
      this.sets.set(owner, set);
      await opening;
    }
    const { subscription, client } = set.get(reference);
    clearTimeout(client.expiry);
    client.expiry = setTimeout(remove, this.runtime.settings.pollingTimeoutSeconds * 1000).unref();
    if (method === 'PUT' && !client.nack) {
      const type = 'ADD_COLUMNS' in details || 'DROP_COLUMNS' in details ? 'MORE_COLUMNS' : 'MORE_ROWS';
      await subscription.ask({ ...message, MESSAGE_TYPE: type });
      return JSON.stringify({ MESSAGE_TYPE: `${type}_ACK`, SOURCE_REF });
    }
    const reply =
      method === 'DELETE' ? JSON.stringify({ MESSAGE_TYPE: 'LOGOFF_ACK', SOURCE_REF }) : client.take(message);
    if (method === 'DELETE' || client.nack) remove();
    return reply;
  }
}
