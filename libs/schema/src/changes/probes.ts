import { isText } from '../conversion.js';
import type { ColumnPair } from './column-pair.js';
import type { Moment, Probe } from './draft.js';
import type { TablePair } from './table-pair.js';

const ROWS_SHOWN = 5;
const CHARACTERS_READ = 100;

type SqlAt = (moment: Moment) => string;

function rowCount(count: string): string {
  return count === '1' ? '1 row' : `${BigInt(count).toLocaleString('en-US')} rows`;
}

/** Counts the rows of `from`, a table with any condition. `outcome` words the count. */
export function countProbe(from: SqlAt, outcome: (rows: string) => string): Probe {
  return async (client, moment) => {
    const { count } = (await client.query<{ count: string }>(`SELECT count(*) FROM ${from(moment)}`)).rows[0]!;
    return count === '0' ? undefined : outcome(rowCount(count));
  };
}

/** Finds the rows that `isWrong` holds for, and names the first few by their keys, with the values of `shown`. */
export function misfitProbe(pair: TablePair, shown: readonly ColumnPair[], problem: string, isWrong: SqlAt): Probe {
  const key = pair.table.primaryKey.columns.map((column) => pair.pairOf(column));
  const isKeyStored = key.every(({ found }) => found?.notNull) && !key.some((each) => shown.includes(each));
  const fields = [...(isKeyStored ? key : formerKey(pair)), ...shown].filter(
    (each, at, all) => all.indexOf(each) === at,
  );
  return async (client, moment) => {
    const values = fields.map((each) => `left(${each.widened(moment)}::text, ${CHARACTERS_READ})`);
    const order = fields.map((each) => each.widened(moment));
    const from = `${pair.nameAt(moment)} candidate WHERE ${isWrong(moment)}`;
    const count = await countProbe(() => from, String)(client, moment);
    if (!count) return undefined;
    const { rows } = await client.query<(string | null)[]>({
      text: `SELECT ${values.join(', ')} FROM ${from} ORDER BY ${order.join(', ')} LIMIT ${ROWS_SHOWN}`,
      rowMode: 'array',
    });
    const examples = rows.map((row) => `(${fields.map((each, at) => showField(each, row[at]!)).join(', ')})`);
    return `${pair.table.name}: ${problem}, which fails for ${count}: ${examples.join(', ')}${
      count === rowCount(String(rows.length)) ? '' : ' and more'
    }`;
  };
}

/** What people know the rows by while the declared key is itself in question. */
function formerKey(pair: TablePair): ColumnPair[] {
  const names = pair.found.indices.find(({ primary }) => primary)?.columns ?? [];
  const key = names.flatMap((name) => pair.columns.filter(({ found }) => found?.name === name));
  return key.length > 0 && key.length === names.length ? key : [pair.pairOf(pair.table.column('recordId'))];
}

function showField({ column, found }: ColumnPair, text: string | null): string {
  const isQuoted = column.spec.sensitive || isText(column.codec.sqlType) || isText(found?.type ?? '');
  return `${column.wireName} ${isQuoted ? column.show(text) : text}`;
}
