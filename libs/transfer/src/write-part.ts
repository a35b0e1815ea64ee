import type { Session } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import { DataFileError } from '@tidewire/tabular';
import type { RowCounts } from './load-options.js';
import type { LoadPlan } from './load-plan.js';
import { PartFaults } from './part-faults.js';
import { PartSql } from './part-sql.js';
import type { Part } from './stage.js';

/** Some lines found no row. */
class Shortfall extends Error {}

/** Writes a staged section to its table. Faults are looked for only once the database has found that there is one. */
export async function writePart(session: Session, plan: LoadPlan, part: Part): Promise<RowCounts> {
  const sql = new PartSql(session.model, plan, part);
  const faults = new PartFaults(session, plan, part, sql);
  const count = async (text: string): Promise<number> => (await session.run({ text })).rowCount ?? 0;
  const write = async (): Promise<Partial<RowCounts>> => {
    switch (plan.mode) {
      case 'insert':
        return { inserted: await count(sql.insert()) };
      case 'modify':
        return { modified: await count(sql.update()) };
      case 'delete':
        return { deleted: await count(sql.delete()) };
      case 'upsert':
        return { modified: await count(sql.update()), inserted: await count(sql.insert(sql.isNew)) };
      case 'recover': {
        const replaced = await count(sql.delete());
        return { modified: replaced, inserted: (await count(sql.insert())) - replaced };
      }
    }
  };

  if (!plan.onlyInserts) await faults.repeatedKey();
  if (plan.mode === 'upsert') await faults.incompleteRow();
  try {
    return await session.savepoint(async () => {
      const counts = { inserted: 0, modified: 0, deleted: 0, ...(await write()) };
      if (counts.inserted + counts.modified + counts.deleted !== part.rows) throw new Shortfall();
      return counts;
    });
  } catch (error) {
    const { place } = part.section;
    if (error instanceof Shortfall) {
      if (plan.mode !== 'upsert') await faults.missingRow();
      throw new DataFileError(place, 'others wrote the same rows meanwhile. Try again', 'UNAVAILABLE');
    }
    if (!(error instanceof TidewireError)) throw error;
    if (error.code === 'DUPLICATE_KEY') await faults.duplicateKey();
    if (error.code === 'VALIDATION_ERROR') await faults.longestKey(error.message);
    throw new DataFileError(place, error.message, error.code);
  }
}
