import { quote, releaseLocks, tryLocks, type ReadDb } from '@tidewire/db';
import type { DataModel } from '@tidewire/model';
import type pg from 'pg';
import type { ServicePlan } from '../definition/plan.js';
import { groupProblem } from '../wording.js';
import { lockNameOf, TotalsWriter } from './totals-writer.js';
import { chunks, compare, verify, type Comparison } from './verify.js';

const channelOf = (model: DataModel): string => `tidewire_rebuild_${model.name}`;

/** Tells `listener` the name of each consolidator that `rebuild` wants recomputed, while the connection lasts. */
export async function onRebuild(model: DataModel, client: pg.Client, listener: (name: string) => void): Promise<void> {
  client.on('notification', ({ payload = '' }) => listener(payload));
  await client.query(`LISTEN ${quote(channelOf(model))}`);
}

export interface RebuildOptions {
  readonly model: DataModel;
  readonly db: ReadDb;
  /** A connection for this alone. */
  readonly client: pg.ClientBase;
  /** The name in the audit rows. */
  readonly user: string;
  /** How long a running consolidator is given. */
  readonly waitMs: number;
}

/**
 * Mends the output table, and gives what is still wrong. A consolidator that is running would undo another's writes,
 * so it is asked to do the work itself, and every replica throws its totals away.
 */
export async function rebuild(
  { model, db, client, user, waitMs }: RebuildOptions,
  plan: ServicePlan,
): Promise<Comparison & { mended: number }> {
  const writer = new TotalsWriter(model, client);
  const isAlone = await tryLocks(client, [lockNameOf(model, plan)]);
  const found = await compare(db, plan);
  if (!isAlone) {
    await client.query('SELECT pg_notify($1, $2)', [channelOf(model), plan.name]);
    const left = await verify(db, plan, waitMs);
    return { ...left, mended: Math.max(0, found.differences.length - left.differences.length) };
  }
  await writer.writeAs(user);
  const refusals: string[] = [];
  for (const some of chunks(found.differences))
    await writer.write(plan, some, ({ values }, error) => refusals.push(groupProblem(plan, values, error)));
  await releaseLocks(client);
  const problems = [...found.problems, ...refusals];
  return { groups: found.groups, differences: [], problems, mended: found.differences.length - refusals.length };
}
