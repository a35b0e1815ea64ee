import { PoolStore, SessionStore } from '@tidewire/db';
import { isView, pickFields, type AnyRow } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { RowFilter } from '@tidewire/transfer';
import { listedRows } from './read-commands.js';
import { message, records, type Result } from './result.js';
import type { ShellCommand, ShellState } from './shell-state.js';
import type { Word } from './words.js';
import { auditOf, writer, type Writer } from './write-commands.js';

function filterOf({ selected, timeZone }: ShellState, criteria: string): RowFilter {
  return new RowFilter(selected.source, criteria, timeZone);
}

async function search(shell: ShellState, [word]: Word[]): Promise<Result> {
  const { text } = word!;
  const limit = /(?:^|\s)-l\s+(\w+)$/.exec(text);
  const most = listedRows('-l', limit?.[1]);
  const { shown } = shell.selected;
  const rows: AnyRow[] = [];
  for await (const batch of filterOf(shell, text.slice(0, limit?.index)).scan(
    new PoolStore(shell.transactions),
    shown,
  )) {
    if (rows.push(...batch) > most) break;
  }
  if (rows.length > most) console.error(`Note: more than these ${most} rows match.`);
  return records(shown, rows.slice(0, most));
}

/** Changes every row that matches, or none. Gives how many. */
async function writeWhere(
  shell: ShellState,
  [criteria]: Word[],
  write: (db: Writer, keys: AnyRow[]) => Promise<unknown>,
): Promise<number> {
  const { source } = shell.selected;
  if (isView(source)) throw new PlainError(`${source.name} is a view. Choose a table: table NAME`);
  const { columns } = source.root.primaryKey;
  const filter = filterOf(shell, criteria!.text);
  const count = await shell.transactions.write(auditOf(shell), async (session) => {
    const store = new SessionStore(session);
    const db = writer(shell, store);
    let written = 0;
    for await (const rows of filter.scan(store, columns)) {
      await write(
        db,
        rows.map((row) => pickFields(columns, row)),
      );
      written += rows.length;
    }
    return written;
  });
  shell.selected.take(undefined);
  return count;
}

async function updateWhere(shell: ShellState, words: Word[]): Promise<Result> {
  const { source, edits } = shell.selected;
  if (Object.values(edits).every((value) => value === undefined))
    throw new PlainError('Give the new values first: set FIELD VALUE');
  const key = source.root.primaryKey.columns.find(({ name }) => edits[name] !== undefined);
  if (key) throw new PlainError(`${key.wireName} is in the primary key. Leave it out: unset ${key.wireName}`);
  const updated = await writeWhere(shell, words, (db, keys) =>
    db.modifyAll(
      source,
      keys.map((each) => ({ ...edits, ...each })),
    ),
  );
  return message(`Rows updated: ${updated}`, { updated });
}

async function deleteWhere(shell: ShellState, words: Word[]): Promise<Result> {
  const deleted = await writeWhere(shell, words, (db, keys) => db.deleteAll(shell.selected.source, keys));
  return message(`Rows deleted: ${deleted}`, { deleted });
}

export const CRITERIA_COMMANDS: ShellCommand[] = [
  { usage: 'search CRITERIA [-l COUNT]', help: 'print the rows that match', takesLine: true, run: search },
  {
    usage: 'updateWhere CRITERIA',
    help: 'write the fields that were set to every row that matches',
    takesLine: true,
    run: updateWhere,
  },
  { usage: 'deleteWhere CRITERIA', help: 'delete every row that matches', takesLine: true, run: deleteWhere },
];
