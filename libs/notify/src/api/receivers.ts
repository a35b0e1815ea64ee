import type { Db } from '@tidewire/db';
import type { Payload } from '@tidewire/delivery';
import { showValue, TidewireError, type Insert } from '@tidewire/model';
import { NotifyReceiver, NotifyRoute, NotifySubscriptionReceiver } from '@tidewire/platform';
import { z } from 'zod';
import type { Receiver, ReceiverRow, Receivers } from '../receivers/receivers.js';
import { checked, dataSchema, hasAll, labelsSchema, toJson } from '../values.js';
import { camelKeys, optionalId, pairsIn, snakeKeys, stampsOf, type ApiRoutes } from './call.js';

const receiverSchema = z.object({
  name: z.string().min(1).max(255).regex(/\D/, 'expected more than digits'),
  type: z.string(),
  labels: labelsSchema.nullish(),
  configurations: dataSchema.nullish(),
  parent_id: optionalId,
});
type Given = z.output<typeof receiverSchema>;

const CHANNEL_KEYS = ['channelName', 'channelType'];

function refuse(text: string, code: string = 'VALIDATION_ERROR'): never {
  throw new TidewireError(code, text);
}

function shown(receivers: Receivers, receiver: Receiver): object {
  const { id, name, type, labels, config, row } = receiver;
  const configurations = snakeKeys(receivers.split(receivers.typeOf(receiver), config).open);
  return { id, name, type, labels, configurations, parent_id: row?.parentId ?? '0', ...(row && stampsOf(row)) };
}

async function storedReceiver(receivers: Receivers, db: Db, id: string): Promise<Receiver & { row: ReceiverRow }> {
  const receiver = await receivers.require(db, id);
  return {
    ...receiver,
    row: receiver.row ?? refuse(`${showValue(id)} is a gateway of the app, and is changed in its code`),
  };
}

/** Secrets are never shown, so one that is left out stays, while the address does. A null removes it. */
function withKeptSecrets(receivers: Receivers, before: Receiver, config: Payload): Payload {
  const type = receivers.typeOf(before);
  const { secrets } = before.row!;
  const bringsAny = receivers.split(type, config).secret !== undefined;
  if (receivers.isMoved(type, before.config, config)) {
    if (secrets && !bringsAny) refuse('Secrets do not follow a change of address. Give them again, or as null');
    return config;
  }
  try {
    return { ...receivers.sealer.open(secrets), ...config };
  } catch (error) {
    // Those under a lost key can only be replaced.
    if (bringsAny) return config;
    throw error;
  }
}

async function valuesOf(
  receivers: Receivers,
  db: Db,
  given: Given,
  before?: Receiver,
): Promise<Insert<typeof NotifyReceiver>> {
  const { name, parent_id: parentId } = given;
  const type = receivers.typeOf({ type: given.type });
  if (receivers.declared.has(name)) refuse(`The app has a gateway named ${showValue(name)}`, 'DUPLICATE_KEY');
  const sent = camelKeys(given.configurations ?? {});
  const config = Object.fromEntries(
    Object.entries(before ? withKeptSecrets(receivers, before, sent) : sent).filter(([, value]) => value !== null),
  );
  if ((given.type === 'slack_channel') !== !!parentId)
    refuse('A slack_channel needs a parent_id, and no other type takes one');
  if (parentId) {
    if ((await receivers.require(db, parentId)).type !== 'slack')
      refuse('The parent of a slack_channel must be of the type slack');
    if (Object.keys(config).some((key) => !CHANNEL_KEYS.includes(key)))
      refuse('A slack_channel takes only channel_name and channel_type');
  }
  try {
    checked('configurations', type.config, parentId ? { ...config, token: 'inherited' } : config);
  } catch (error) {
    // The schemas know the keys by their names in code.
    refuse(
      (error as Error).message.replace(
        /\b[a-z]+(?:[A-Z][a-z]+)+\b/g,
        (key) => Object.keys(snakeKeys({ [key]: 0 }))[0]!,
      ),
    );
  }
  const { open, secret } = receivers.split(type, config);
  const { id: _id, type: _type, ...labels } = given.labels ?? {};
  return {
    name,
    type: given.type,
    parentId,
    labels: toJson(labels),
    configurations: toJson(open),
    secrets: secret ? receivers.sealer.seal(secret) : null,
  };
}

export const receiverRoutes: ApiRoutes = {
  async 'POST receivers'({ dispatcher: { receivers }, db, read }) {
    const given = read(receiverSchema);
    const row = await db.writeTransaction(async (inner) =>
      inner.insert(NotifyReceiver, await valuesOf(receivers, inner, given)),
    );
    return { id: String(row.receiverId) };
  },

  async 'GET receivers'({ dispatcher: { receivers }, db, query }) {
    const labels = pairsIn(query, 'labels');
    return {
      receivers: (await receivers.all(db))
        .filter((each) => hasAll(each.labels, labels))
        .map((each) => shown(receivers, each)),
    };
  },

  async 'GET receivers/*'({ dispatcher: { receivers }, db, ids: [id] }) {
    return { receiver: shown(receivers, await receivers.require(db, id)) };
  },

  async 'PUT receivers/*'({ dispatcher: { receivers }, db, read, ids: [id] }) {
    const given = read(receiverSchema.partial({ type: true }));
    await db.writeTransaction(async (inner) => {
      const before = await storedReceiver(receivers, inner, id);
      if ((given.type ?? before.type) !== before.type) refuse("A receiver's type cannot be changed");
      const parentId = given.parent_id ?? before.row.parentId;
      const values = await valuesOf(receivers, inner, { ...given, type: before.type, parent_id: parentId }, before);
      await inner.modify(NotifyReceiver, { ...values, receiverId: before.row.receiverId });
      // Routes that name it follow it.
      await inner.sql`UPDATE ${NotifyRoute} SET gateway_id = ${given.name} WHERE gateway_id = ${before.name} AND gateway_id <> ${given.name}`;
    });
    return { id };
  },

  async 'DELETE receivers/*'({ dispatcher: { receivers }, db, ids: [id] }) {
    await db.writeTransaction(async (inner) => {
      const { row } = await storedReceiver(receivers, inner, id);
      const [user] = await inner.sql<{ name: string }>`
        SELECT 'receiver ' || receiver_id AS name FROM ${NotifyReceiver} WHERE parent_id = ${id}
        UNION ALL SELECT 'route ' || notify_route_id FROM ${NotifyRoute} WHERE gateway_id IN (${id}, ${row.name}) LIMIT 1`;
      if (user) refuse(`The ${user.name} still uses this receiver`);
      await inner.sql`DELETE FROM ${NotifySubscriptionReceiver} WHERE receiver_id = ${id}`;
      await inner.delete(NotifyReceiver, row);
    });
    return {};
  },
};
