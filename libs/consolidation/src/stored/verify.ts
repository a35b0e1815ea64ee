import { setTimeout as sleep } from 'node:timers/promises';
import type { ReadDb } from '@tidewire/db';
import { keyOf, pickFields, type AnyRow } from '@tidewire/model';
import type { ServicePlan } from '../definition/plan.js';
import { Group, Groups } from '../groups.js';
import { storedMembers } from '../on-demand/input-rows.js';
import { relatedRows } from '../on-demand/related-rows.js';
import { correctionOf, type Correction } from '../output-row.js';
import { groupProblem, missingRow, rowProblem } from '../wording.js';
import { ROWS_PER_WRITE } from './totals-writer.js';

export interface Difference extends Correction {
  readonly id: string;
  readonly stored: AnyRow | null;
}

export interface Comparison {
  /** How many groups and output rows were compared. */
  readonly groups: number;
  readonly differences: readonly Difference[];
  /** The rows that cannot be counted, and the groups that have no result. */
  readonly problems: readonly string[];
}

/** Counts every stored input row. Gives the problems of those that cannot be. */
export async function countAll(db: ReadDb, plan: ServicePlan, groups: Groups): Promise<string[]> {
  const problems: string[] = [];
  for await (const member of storedMembers(db, plan.source)) {
    try {
      groups.join(member);
    } catch (error) {
      problems.push(rowProblem(plan, member, error));
    }
  }
  return problems;
}

/** Recomputes from one snapshot, and compares with the output table in that snapshot. */
export function compare(database: ReadDb, plan: ServicePlan): Promise<Comparison> {
  return database.readTransaction(async (db) => {
    const { output, index, onNotFound } = plan;
    const groups = new Groups(plan, () => {});
    const differences: Difference[] = [];
    const problems = await countAll(db, plan, groups);
    const outputs = new Map<string, AnyRow>();
    const all = [...groups.byId.values()];
    for await (const row of db.getBulk(output)) {
      const id = keyOf(index.columns, row);
      outputs.set(id, row);
      if (!groups.byId.has(id)) all.push(new Group(plan, id, pickFields(index.columns, row)));
    }
    const check = (group: Group, related: AnyRow): void => {
      const { id, key } = group;
      const stored = outputs.get(id) ?? null;
      if (!stored && onNotFound !== 'BUILD') return void (onNotFound === 'LOG' || problems.push(missingRow(plan, key)));
      try {
        const correction = correctionOf(plan, group, stored, related);
        if (correction) differences.push({ ...correction, id, stored });
      } catch (error) {
        problems.push(groupProblem(plan, key, error));
      }
    };
    for (const some of chunks(all)) (await relatedRows(db, plan, some)).forEach((rows, at) => check(some[at]!, rows));
    return { groups: all.length, differences, problems };
  });
}

export function* chunks<T>(all: readonly T[]): Generator<T[]> {
  for (let start = 0; start < all.length; start += ROWS_PER_WRITE) yield all.slice(start, start + ROWS_PER_WRITE);
}

/**
 * As `compare`, but allows for a running consolidator being a moment behind. A difference counts only if it is there
 * again after `waitMs`, with nothing written to its row meanwhile. The others are `changing`.
 */
export async function verify(
  db: ReadDb,
  plan: ServicePlan,
  waitMs: number,
): Promise<Comparison & { changing: number }> {
  const first = await compare(db, plan);
  if (first.differences.length === 0 || waitMs === 0) return { ...first, changing: 0 };
  await sleep(waitMs);
  const second = await compare(db, plan);
  const versions = new Map(first.differences.map(({ id, stored }) => [id, stored?.timestamp]));
  const differences = second.differences.filter(
    ({ id, stored }) => versions.has(id) && versions.get(id) === stored?.timestamp,
  );
  return { ...second, differences, changing: second.differences.length - differences.length };
}
