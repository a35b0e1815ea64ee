import type { ReadDb } from '@tidewire/db';
import { TidewireError, type Row } from '@tidewire/model';
import { NotifySilence } from '@tidewire/platform';
import { z } from 'zod';
import { silenceTest } from '../routing/silences.js';
import { dataSchema, fromJson, required, toJson } from '../values.js';
import { optionalId, snakeKeys, timeSchema, type ApiRoutes } from './call.js';
import { requireSubscription } from './subscriptions.js';

type SilenceRow = Row<typeof NotifySilence>;

const silenceSchema = z.strictObject({
  namespace_id: optionalId,
  type: z.preprocess((type) => (type === 'matchers' ? 'Matchers' : type), z.enum(['Matchers', 'subscription'])),
  target_id: optionalId,
  target_expression: dataSchema.nullish(),
  ends_at: timeSchema.refine((time) => time > new Date(), 'expected a time in the future').nullish(),
  comment: z.string().nullish(),
});

const isActive = ({ endsAt }: SilenceRow): boolean => endsAt === null || endsAt > new Date();

async function requireSilence(db: ReadDb, silenceId: string): Promise<SilenceRow> {
  return required(await db.get(NotifySilence, { silenceId }), 'silence', silenceId);
}

function shown(row: SilenceRow): object {
  const { silenceId, namespaceId, type, targetId, endsAt, comment, creator, createdAt } = row;
  const targetExpression = fromJson('TARGET_EXPRESSION', dataSchema, row.targetExpression);
  return snakeKeys({
    id: silenceId,
    namespaceId: namespaceId ?? '0',
    type,
    targetId: targetId ?? '0',
    targetExpression,
    endsAt,
    comment,
    creator,
    createdAt,
  });
}

export const silenceRoutes: ApiRoutes = {
  async 'POST silences'({ db, read }) {
    const {
      namespace_id: namespaceId,
      type,
      target_id: targetId,
      target_expression: expression,
      ends_at: endsAt,
      comment,
    } = read(silenceSchema);
    const values = { namespaceId, type, targetId, targetExpression: toJson(expression ?? {}), endsAt, comment };
    if (type === 'subscription' && !targetId)
      throw new TidewireError('VALIDATION_ERROR', 'A silence of a subscription needs a target_id');
    if (type === 'subscription') await requireSubscription(db, targetId!);
    silenceTest(values);
    return { id: (await db.insert(NotifySilence, values)).silenceId };
  },

  async 'GET silences'({ db, query }) {
    const fits = (name: string, value: string | null): boolean => (query.get(name) ?? value) === value;
    const active = (await db.getBulk(NotifySilence).toArray()).filter(isActive);
    return {
      silences: active
        .filter((row) => fits('namespace_id', row.namespaceId ?? '0') && fits('subscription_id', row.targetId))
        .map(shown),
    };
  },

  'GET silences/*': async ({ db, ids: [id] }) => ({ silence: shown(await requireSilence(db, id)) }),

  async 'DELETE silences/*'({ db, ids: [silenceId] }) {
    if (isActive(await requireSilence(db, silenceId)))
      await db.modify(NotifySilence, { silenceId, endsAt: new Date() });
    return {};
  },
};
