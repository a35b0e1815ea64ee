import { checkOptionNames, pickFields, type AnyRow, type Row, type Table } from '@tidewire/model';
import type { CommitContext, ValidateContext } from './context.js';
import { event, type EventDefinition, type EventRules } from './event.js';

const KINDS = ['insert', 'modify', 'delete'] as const;

interface TableEventRules<T extends Table> extends EventRules<Partial<Row<T>>, T> {
  onValidate?(context: ValidateContext<Partial<Row<T>>>): unknown;
}

/** Rules for all three events. Under an event's own key come rules for it alone, or false to leave it out. */
export type TableEventsOptions<T extends Table> = TableEventRules<T> & {
  readonly [Kind in (typeof KINDS)[number]]?: TableEventRules<T> | false;
};

/** Declares `<TABLE>_INSERT`, `_MODIFY` and `_DELETE`. The insert's GENERATED has the new row's primary key. */
export function tableEvents<T extends Table>(table: T, options: TableEventsOptions<T> = {}): EventDefinition[] {
  const rules = ['permissions', 'approval', 'timeoutSeconds', 'secret', 'onValidate', 'onException'];
  checkOptionNames(`tableEvents(${table.name})`, options, [...KINDS, ...rules]);
  const { insert: _insert, modify: _modify, delete: _delete, ...shared } = options as TableEventsOptions<Table>;
  const subject: Table = table;
  const handlers = {
    insert: {
      input: subject.insertShape,
      onCommit: async ({ details, db, ack }: CommitContext<AnyRow>) =>
        ack(pickFields(subject.primaryKey.columns, await db.insert(subject, details))),
    },
    modify: {
      input: subject.modifyShape,
      onCommit: async ({ details, db }: CommitContext<AnyRow>) => void (await db.modify(subject, details)),
    },
    delete: {
      input: subject.keyShape,
      onCommit: async ({ details, db }: CommitContext<AnyRow>) => void (await db.delete(subject, details)),
    },
  };
  return KINDS.filter((kind) => options[kind] !== false).map((kind) =>
    event(`${table.name}_${kind.toUpperCase()}`, {
      ...shared,
      ...(options[kind] as TableEventRules<Table>),
      ...handlers[kind],
      subject,
    }),
  );
}
