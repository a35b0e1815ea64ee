import { PoolStore, qualified } from '@tidewire/db';
import { compareRows, isView, keyOf, type AnyRow, type Index } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { findNamed } from '@tidewire/tabular';
import { findColumn, findIndex } from '@tidewire/transfer';
import { message, record, records, valueJson, valueText, type Result } from './result.js';
import type { Selection, ShellCommand, ShellState } from './shell-state.js';
import type { Word } from './words.js';

const MAX_DISTINCT_VALUES = 10_000;
const LISTED_ROWS = 20;
const MAX_LISTED_ROWS = 1000;

function indexOf({ source: { root } }: Selection, name: Word | undefined): Index {
  return name ? findIndex(root, name.text) : root.primaryKey;
}

async function count({ transactions, selected: { source } }: ShellState): Promise<Result> {
  let rows = 0;
  if (isView(source)) {
    for await (const batch of new PoolStore(transactions).scan(source, {})) rows += batch.length;
  } else {
    const text = `SELECT count(*) FROM ${qualified(transactions.model, source.root.sqlName)}`;
    rows = Number((await transactions.statement((session) => session.once(text)))[0]![0]);
  }
  return message(String(rows), { count: rows });
}

async function distinct({ transactions, selected: { source } }: ShellState, [name]: Word[]): Promise<Result> {
  const column = findColumn(source, name!.text);
  const columns = [column];
  const groups = new Map<string, { row: AnyRow; count: number }>();
  for await (const batch of new PoolStore(transactions).scan(source, { columns })) {
    for (const row of batch) {
      const key = keyOf(columns, row);
      groups.set(key, { row, count: (groups.get(key)?.count ?? 0) + 1 });
    }
    if (groups.size > MAX_DISTINCT_VALUES) {
      throw new PlainError(
        `${column.wireName} has over ${MAX_DISTINCT_VALUES} values, which is the most that are listed.`,
      );
    }
  }
  const sorted = [...groups.values()].sort((left, right) => compareRows(columns, left.row, right.row));
  return {
    lines: [
      [column.wireName, 'COUNT'],
      ...sorted.map(({ row, count }) => [valueText(column, row[column.name]), `${count}`]),
    ],
    json: sorted.map(({ row, count }) => ({ value: valueJson(column, row[column.name]), count })),
  };
}

async function find(shell: ShellState, words: Word[]): Promise<Result> {
  const { selected } = shell;
  const { root } = selected.source;
  const [first] = words;
  const namesIndex =
    first?.isQuoted === false &&
    (first.text.toUpperCase().startsWith(`${root.name}_BY_`) ||
      findNamed(first.text, root.indices, ({ name }) => name));
  const index = indexOf(selected, namesIndex ? first : undefined);
  const given = words.slice(namesIndex ? 1 : 0);
  const values = index.columns.map((column, at) => {
    if (given.length === 0) return selected.row[column.name];
    return given[at] && shell.valueOf(column, given[at]);
  });
  const columns = index.columns.slice(0, [...values, undefined].indexOf(undefined));
  if (columns.length === 0 || given.length > columns.length) {
    throw new PlainError(`Write: find ${[index, ...index.columns].map(({ wireName }) => wireName).join(' ')}`);
  }
  const key = Object.fromEntries(columns.map(({ name }, at) => [name, values[at]]));
  return selected.take(await selected.cursor.seek(index, { key }));
}

export function listedRows(command: string, given: string | undefined): number {
  const most = Number(given ?? LISTED_ROWS);
  if (Number.isInteger(most) && most >= 1 && most <= MAX_LISTED_ROWS) return most;
  throw new PlainError(`${command} takes a number from 1 to ${MAX_LISTED_ROWS}. For more rows, use "tidewire dump".`);
}

async function list({ selected }: ShellState, [word]: Word[]): Promise<Result> {
  const most = listedRows('list', word?.text);
  const rows: AnyRow[] = [];
  for (let row; rows.length < most && (row = await selected.cursor.step(false));) rows.push(row);
  selected.take(rows.at(-1));
  return records(selected.shown, rows);
}

function end(name: string, fromEnd: boolean): ShellCommand {
  return {
    usage: `${name} [KEY]`,
    help: `go to the ${name} row, in the order of an index`,
    run: async ({ selected }, [key]) => selected.take(await selected.cursor.seek(indexOf(selected, key), { fromEnd })),
  };
}

function step(name: string, backwards: boolean): ShellCommand {
  return {
    usage: `${name} [KEY]`,
    help: `go to the ${name} row`,
    async run({ selected }, [key]) {
      if (key) selected.cursor.index = indexOf(selected, key);
      return selected.take(await selected.cursor.step(backwards));
    },
  };
}

export const READ_COMMANDS: ShellCommand[] = [
  { usage: 'count', help: 'count the rows', run: count },
  { usage: 'distinct FIELD', help: 'count the rows with each value', run: distinct },
  end('first', false),
  end('last', true),
  step('next', false),
  step('previous', true),
  {
    usage: 'find [KEY] [VALUE...]',
    help: 'go to the first row with these values, or with those that are set',
    run: find,
  },
  { usage: 'list [COUNT]', help: `print the next rows, ${LISTED_ROWS} by default`, run: list },
  { usage: 'show', help: 'print the current row', run: ({ selected }) => record(selected.shown, selected.row) },
];
