import type { Db, ReadDb } from '@tidewire/db';
import type { Row } from '@tidewire/model';
import { NotifySubscription, NotifySubscriptionReceiver as Link } from '@tidewire/platform';
import { z } from 'zod';
import { dataSchema, fromJson, hasAll, labelsSchema, required, serialOf, toJson, type Labels } from '../values.js';
import { idSchema, optionalId, pairsIn, stampsOf, type ApiRoutes, type Call } from './call.js';

const MAX_RECEIVERS = 1000;

type SubscriptionRow = Row<typeof NotifySubscription>;
type LinkRow = Row<typeof Link>;

// Strict, as a misspelt `match` would give a subscription to everything.
const subscriptionSchema = z.strictObject({
  id: idSchema.optional(),
  urn: z.string().min(1).max(255),
  namespace: optionalId,
  match: labelsSchema.nullish(),
  receivers: z
    .array(z.object({ id: idSchema }))
    .max(MAX_RECEIVERS)
    .nullish(),
  metadata: dataSchema.nullish(),
  ...Object.fromEntries(
    ['created_at', 'updated_at', 'created_by', 'updated_by'].map((key) => [key, z.unknown().optional()]),
  ),
});
const linkSchema = z.object({ receiver_id: idSchema, labels: labelsSchema.nullish() });

export async function requireSubscription(db: ReadDb, id: string): Promise<SubscriptionRow> {
  const subscriptionId = serialOf(id);
  return required(
    subscriptionId === null ? null : await db.get(NotifySubscription, { subscriptionId }),
    'subscription',
    id,
  );
}

const linksOf = (db: ReadDb, { subscriptionId }: SubscriptionRow): Promise<LinkRow[]> =>
  db.getRange(Link, { equals: { subscriptionId } }).toArray();

function shown(
  row: SubscriptionRow,
  links: readonly LinkRow[] = [],
): { namespace: string; match: Labels; metadata: object } {
  const rest = {
    id: String(row.subscriptionId),
    urn: row.urn,
    receivers: links.map(({ receiverId }) => ({ id: receiverId })),
    ...stampsOf(row),
  };
  return {
    ...rest,
    namespace: row.namespaceId ?? '0',
    match: fromJson('MATCH', labelsSchema, row.match),
    metadata: fromJson('METADATA', dataSchema, row.metadata),
  };
}

function shownLink({ subscriptionId, receiverId, labels }: LinkRow): object {
  return {
    subscription_id: String(subscriptionId),
    receiver_id: receiverId,
    labels: fromJson('LABELS', labelsSchema, labels),
  };
}

function save({ db, read, dispatcher }: Call, id?: string): Promise<object> {
  const { urn, namespace, match, receivers, metadata } = read(subscriptionSchema);
  const values = { urn, namespaceId: namespace, match: toJson(match ?? {}), metadata: toJson(metadata ?? {}) };
  return db.writeTransaction(async (inner) => {
    const row =
      id === undefined
        ? await inner.insert(NotifySubscription, values)
        : (
            await inner.modify(NotifySubscription, {
              ...values,
              subscriptionId: (await requireSubscription(inner, id)).subscriptionId,
            })
          ).row;
    if (receivers) {
      const wanted = new Set(receivers.map((each) => each.id));
      for (const each of wanted) await dispatcher.receivers.require(inner, each);
      await inner.deleteAll(
        Link,
        (await linksOf(inner, row)).filter(({ receiverId }) => !wanted.delete(receiverId)),
      );
      await inner.insertAll(
        Link,
        [...wanted].map((receiverId) => ({ subscriptionId: row.subscriptionId, receiverId, labels: '{}' })),
      );
    }
    return { id: String(row.subscriptionId) };
  });
}

/** The receiver is named in the path, the query or the body. */
function changeLink(
  call: Call,
  change: (db: Db, link: Omit<LinkRow, 'recordId' | 'timestamp'>) => Promise<LinkRow>,
): Promise<object> {
  const named = call.ids[1] ?? call.query.get('receiver_id');
  const given = call.read(named ? linkSchema.extend({ receiver_id: idSchema.default(named) }) : linkSchema);
  const receiverId = named ?? given.receiver_id;
  return call.db.writeTransaction(async (db) => {
    const { subscriptionId } = await requireSubscription(db, call.ids[0]);
    if (call.request.method !== 'DELETE') await call.dispatcher.receivers.require(db, receiverId);
    return shownLink(await change(db, { subscriptionId, receiverId, labels: toJson(given.labels ?? {}) }));
  });
}

const relabel = (call: Call): Promise<object> =>
  changeLink(call, async (db, link) => (await db.modify(Link, link)).row);
const unlink = (call: Call): Promise<object> =>
  changeLink(call, (db, { subscriptionId, receiverId }) => db.delete(Link, { subscriptionId, receiverId }));

export const subscriptionRoutes: ApiRoutes = {
  'POST subscriptions': (call) => save(call),
  'PUT subscriptions/*': (call) => save(call, call.ids[0]),

  async 'GET subscriptions'({ db, query }) {
    const links = Map.groupBy(await db.getBulk(Link).toArray(), ({ subscriptionId }) => subscriptionId);
    const [match, metadata, labels] = ['match', 'metadata', 'notification_match'].map((name) =>
      pairsIn(query, name),
    ) as [Labels, Labels, Labels];
    const subscriptions = (await db.getBulk(NotifySubscription).toArray())
      .map((row) => shown(row, links.get(row.subscriptionId)))
      .filter((each) => (query.get('namespace_id') ?? each.namespace) === each.namespace)
      .filter((each) => hasAll(each.match, match) && hasAll(each.metadata as Labels, metadata))
      .filter((each) => Object.keys(labels).length === 0 || hasAll(labels, each.match));
    return { subscriptions };
  },

  async 'GET subscriptions/*'({ db, ids: [id] }) {
    const row = await requireSubscription(db, id);
    return { subscription: shown(row, await linksOf(db, row)) };
  },

  async 'DELETE subscriptions/*'({ db, ids: [id] }) {
    await db.writeTransaction(async (inner) => {
      const row = await requireSubscription(inner, id);
      await inner.deleteAll(Link, await linksOf(inner, row));
      await inner.delete(NotifySubscription, row);
    });
    return {};
  },

  async 'GET subscriptions/*/receivers'({ db, ids: [id] }) {
    return { subscription_receivers: (await linksOf(db, await requireSubscription(db, id))).map(shownLink) };
  },

  'POST subscriptions/*/receivers': (call) => changeLink(call, (db, link) => db.insert(Link, link)),
  'PUT subscriptions/*/receivers': relabel,
  'PUT subscriptions/*/receivers/*': relabel,
  'DELETE subscriptions/*/receivers': unlink,
  'DELETE subscriptions/*/receivers/*': unlink,
};
