import { createDb, PoolStore, type AuditContext, type Store, type WriteSettings } from '@tidewire/db';
import { pickFields, type AnyRow, type Column, type Source } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { findColumn } from '@tidewire/transfer';
import { message } from './result.js';
import type { Selection, ShellCommand, ShellState } from './shell-state.js';

/** The database API as it is for a table that the compiler does not know. */
export interface Writer {
  insert(table: Source, row: AnyRow): Promise<AnyRow>;
  modify(table: Source, row: AnyRow): Promise<{ row: AnyRow }>;
  delete(table: Source, key: AnyRow): Promise<unknown>;
  modifyAll(table: Source, rows: AnyRow[]): Promise<unknown>;
  deleteAll(table: Source, keys: AnyRow[]): Promise<unknown>;
}

export function auditOf({ user }: ShellState): AuditContext {
  return { user, event: 'DB_SHELL' };
}

export function writer(shell: ShellState, store: Store = new PoolStore(shell.transactions)): Writer {
  if (!shell.mayWrite) throw new PlainError('The shell is read-only. Allow changes with: writeMode');
  const settings: WriteSettings = { audit: auditOf(shell), optimisticConcurrency: 'LAX' };
  return createDb(shell.transactions.model, store, settings);
}

/** The row's key, with the TIMESTAMP that was read, so that a change by someone else is not overwritten. */
function keyOfCurrent({ source, row, stored }: Selection): AnyRow {
  const { columns } = source.root.primaryKey;
  if (columns.some(({ name }) => row[name] === undefined)) throw new PlainError('Find a row first, or set its key.');
  const isStored = columns.every((column) => column.equal(row[column.name], stored[column.name] ?? null));
  return { ...pickFields(columns, row), timestamp: isStored ? stored.timestamp : undefined };
}

function settable({ source }: Selection, name: string): Column {
  const column = findColumn(source, name);
  if (source.kind === 'view' || source.root.declared.includes(column)) return column;
  throw new PlainError(`${column.wireName} is filled in by Tidewire.`);
}

export const WRITE_COMMANDS: ShellCommand[] = [
  {
    usage: 'set FIELD VALUE...',
    help: 'set a field of the current row, to a value or null',
    run(shell, [name, ...words]) {
      const column = settable(shell.selected, name!.text);
      const value = { text: words.map(({ text }) => text).join(' '), isQuoted: words.some(({ isQuoted }) => isQuoted) };
      shell.selected.edits[column.name] = shell.valueOf(column, value);
    },
  },
  {
    usage: 'unset FIELD',
    help: 'leave a field out: an insert gives it its default, and an update leaves it alone',
    run({ selected }, [name]) {
      selected.edits[settable(selected, name!.text).name] = undefined;
    },
  },
  { usage: 'clear', help: 'start an empty row', run: ({ selected }) => void selected.take(undefined) },
  {
    usage: 'writeMode [on|off]',
    help: 'allow the commands that write',
    run(shell, [word]) {
      if (word && word.text !== 'on' && word.text !== 'off') throw new PlainError('Write: writeMode [on|off]');
      shell.mayWrite = word?.text !== 'off';
      return message(`Write mode is ${shell.mayWrite ? 'on' : 'off'}.`, { writeMode: shell.mayWrite });
    },
  },
  {
    usage: 'insert',
    help: 'insert the current row',
    async run(shell) {
      const { selected } = shell;
      return selected.take(await writer(shell).insert(selected.source, selected.row));
    },
  },
  {
    usage: 'update',
    help: "write the fields that were set to the row with the current row's key",
    async run(shell) {
      const { selected } = shell;
      const { row } = await writer(shell).modify(selected.source, { ...selected.edits, ...keyOfCurrent(selected) });
      return selected.take(row);
    },
  },
  {
    usage: 'delete',
    help: "delete the row with the current row's key",
    async run(shell) {
      const { selected } = shell;
      await writer(shell).delete(selected.source, keyOfCurrent(selected));
      selected.take(undefined);
      return message('Deleted.', { deleted: 1 });
    },
  },
];
