import type { ReadDb } from '@tidewire/db';
import { keyOf, type AnyRow } from '@tidewire/model';
import type { ServicePlan } from '../definition/plan.js';
import { Group, Groups } from '../groups.js';
import { byAge, nameOf, type Member } from '../member.js';
import { relatedRows } from '../on-demand/related-rows.js';
import { outputRow } from '../output-row.js';
import { groupProblem, termValues } from '../wording.js';
import { countAll } from './verify.js';

export interface Explanation {
  /** The group's input rows, oldest first, with what each adds to each total: null for nothing. */
  readonly rows: readonly { readonly name: string; readonly row: AnyRow; readonly adds: readonly unknown[] }[];
  /** What `withInitialValue` adds to each total. */
  readonly initial: readonly unknown[];
  /** The recomputed row, unless it has no result. */
  readonly result: AnyRow | null;
  readonly stored: AnyRow | null;
  readonly problems: readonly string[];
}

/** Recomputes the one output row that has `key`. */
export function explain(database: ReadDb, whole: ServicePlan, key: AnyRow): Promise<Explanation> {
  const { source, output, index, totals } = whole;
  const id = keyOf(index.columns, key);
  const initial: unknown[] = totals.map(() => null);
  const plan: ServicePlan = {
    ...whole,
    keysOf: (row) => whole.keysOf(row).filter((each) => keyOf(index.columns, each.key) === id),
    totals: totals.map(({ column, aggregate }, at) => {
      const { initialTermOf: given } = aggregate;
      return {
        column,
        aggregate: { ...aggregate, initialTermOf: given && ((...args) => (initial[at] = given(...args))) },
      };
    }),
  };
  return database.readTransaction(async (db) => {
    const found: { member: Member; adds: unknown[] }[] = [];
    const groups = new Groups(plan, (_group, member, terms) => found.push({ member, adds: termValues(plan, terms) }));
    const problems = await countAll(db, plan, groups);
    const stored = await db.get(output, key, { index: index.name });
    const group = groups.byId.get(id) ?? (stored && new Group(plan, id, key));
    const [related] = await relatedRows(db, plan, group ? [group] : []);
    let result: AnyRow | null = null;
    try {
      result = group && outputRow(plan, group, stored, related!);
    } catch (error) {
      problems.push(groupProblem(plan, key, error));
    }
    const rows = found
      .sort((left, right) => byAge(left.member, right.member))
      .map(({ member, adds }) => ({ name: nameOf(source, member), row: member.row, adds }));
    return { rows, initial, result, stored, problems };
  });
}
