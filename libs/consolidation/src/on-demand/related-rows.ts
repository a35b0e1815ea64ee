import type { Reader } from '@tidewire/db';
import { pickFields, type AnyRow } from '@tidewire/model';
import type { Plan } from '../definition/plan.js';
import type { Group } from '../groups.js';

/** For each group, its row or null in each related table. */
export async function relatedRows(db: Reader, { related }: Plan, groups: readonly Group[]): Promise<AnyRow[]> {
  const all = groups.map((): AnyRow => ({}));
  for (const [name, table] of Object.entries(related)) {
    const keys = groups.map(({ key }) => pickFields(table.primaryKey.columns, key));
    (await db.getAllAsList(table, keys)).forEach((row, at) => (all[at]![name] = row));
  }
  return all;
}
