import { pickFields, type AnyRow, type Table } from '@tidewire/model';
import { event, type CommitContext, type EventDefinition } from './event.js';

export interface TableEventsOptions {
  readonly insert?: boolean;
  readonly modify?: boolean;
  readonly delete?: boolean;
}

/** Declares `<TABLE>_INSERT`, `_MODIFY` and `_DELETE`. The insert's GENERATED has the new row's primary key. */
export function tableEvents(table: Table, options: TableEventsOptions = {}): EventDefinition[] {
  const all = {
    insert: event(`${table.name}_INSERT`, {
      input: table.insertShape,
      onCommit: async ({ details, db, ack }: CommitContext<AnyRow>) =>
        ack(pickFields(table.primaryKey.columns, await db.insert(table, details))),
    }),
    modify: event(`${table.name}_MODIFY`, {
      input: table.modifyShape,
      onCommit: async ({ details, db }: CommitContext<AnyRow>) => void (await db.modify(table, details)),
    }),
    delete: event(`${table.name}_DELETE`, {
      input: table.keyShape,
      onCommit: async ({ details, db }: CommitContext<AnyRow>) => void (await db.delete(table, details)),
    }),
  };
  return (['insert', 'modify', 'delete'] as const).filter((kind) => options[kind] !== false).map((kind) => all[kind]);
}
