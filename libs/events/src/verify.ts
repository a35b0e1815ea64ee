import type { ReadDb } from '@tidewire/db';
import { showFields, type AnyRow, type Source } from '@tidewire/model';
import type { Nack, Verify } from './context.js';

export function createVerify(db: ReadDb, nack: Nack): Verify {
  const refuse = (source: Source, finding: string, key: AnyRow): never => {
    const columns = source.root.stored.filter(({ name }) => name in key);
    return nack(`${source.name} ${finding} with ${showFields(columns, key)}`, { field: columns[0]?.name });
  };
  return {
    async hasEntry(source: Source, key: AnyRow) {
      return (await db.get(source, key)) ?? refuse(source, 'has no row', key);
    },
    async hasNoEntry(source: Source, key: AnyRow) {
      if (await db.get(source, key)) refuse(source, 'already has a row', key);
    },
  };
}
