import type { ReadDb } from '@tidewire/db';
import { messageOf, type Row } from '@tidewire/model';
import {
  NotifyReceiver,
  NotifyRoute,
  NotifySilence,
  NotifySubscription,
  NotifySubscriptionReceiver,
  NotifyTemplate,
} from '@tidewire/platform';
import type { Host } from '../host.js';
import { receiverOf, type Receiver, type Receivers } from '../receivers/receivers.js';
import { Template, variablesSchema } from '../templates/template.js';
import { fromJson, labelsSchema, required, type Labels } from '../values.js';
import { silenceTest } from './silences.js';

interface Subscription {
  readonly id: string;
  readonly namespaceId: string | null;
  readonly match: Labels;
  readonly receiverIds: readonly string[];
}

function lazy<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: Promise<T> | undefined;
  return () => (loaded ??= load());
}

export function templateOf({ name, body, variables }: Row<typeof NotifyTemplate>): Template {
  return new Template(name, body, fromJson(`The VARIABLES of the template ${name}`, variablesSchema, variables));
}

/** What routing goes by. Each transaction reads afresh what it needs, so a change holds for the very next notification. */
export class Catalog {
  private readonly templates = new Map<string, Promise<Template>>();

  constructor(
    private readonly host: Host,
    private readonly db: ReadDb,
    private readonly directory: Receivers,
  ) {}

  readonly routes = lazy(() => this.db.getBulk(NotifyRoute).toArray());

  readonly receivers = lazy(async () => {
    const stored = this.wellFormed(await this.db.getBulk(NotifyReceiver).toArray(), receiverOf);
    return new Map([...this.directory.declared.values(), ...stored].map((each) => [each.id, each]));
  });

  readonly subscriptions = lazy(async () => {
    const links = Map.groupBy(
      await this.db.getBulk(NotifySubscriptionReceiver).toArray(),
      (link) => link.subscriptionId,
    );
    return this.wellFormed(
      await this.db.getBulk(NotifySubscription).toArray(),
      ({ subscriptionId, namespaceId, match }): Subscription => ({
        id: String(subscriptionId),
        namespaceId,
        match: fromJson(`The MATCH of the subscription ${subscriptionId}`, labelsSchema, match),
        receiverIds: links.get(subscriptionId)?.map(({ receiverId }) => receiverId) ?? [],
      }),
    );
  });

  readonly silences = lazy(async () => {
    const rows = await this.db.sql<Row<typeof NotifySilence>>`
      SELECT * FROM ${NotifySilence} WHERE ends_at IS NULL OR ends_at > ${new Date()}`;
    return this.wellFormed(rows, (row) => ({ id: row.silenceId, mutes: silenceTest(row) }));
  });

  /** By its id or its name. */
  async gateway(id: string): Promise<Receiver> {
    const declared = this.directory.declared.get(id);
    if (declared) return declared;
    const all = await this.receivers();
    return required(all.get(id) ?? all.values().find(({ name }) => name === id), 'gateway or receiver', id);
  }

  template(name: string): Promise<Template> {
    const load = async (): Promise<Template> =>
      templateOf(required(await this.db.get(NotifyTemplate, { name }), 'template', name));
    if (!this.templates.has(name)) this.templates.set(name, load());
    return this.templates.get(name)!;
  }

  /** One row that plain SQL has spoilt must not stop all routing. */
  private wellFormed<R, T>(rows: readonly R[], read: (row: R) => T): T[] {
    return rows.flatMap((row) => {
      try {
        return [read(row)];
      } catch (error) {
        this.host.log.warn(`Routing leaves out a row: ${messageOf(error)}`);
        return [];
      }
    });
  }
}
