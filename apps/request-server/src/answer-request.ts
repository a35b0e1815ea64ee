import type { RequestDefinition } from '@tidewire/app';
import { columnList, type Condition, type Store } from '@tidewire/db';
import { isView, parametersOf, TidewireError, toWireRow, type Column, type Source } from '@tidewire/model';
import {
  countOf,
  objectOf,
  refuseUnknownOptions,
  unknownField,
  type JsonObject,
  type Message,
} from '@tidewire/protocol';

const MAX_REPLY_CHARACTERS = 64 * 2 ** 20;

/** Gives the text of `REP_<name>`: the rows that match REQUEST, in the order of the primary key. */
export async function answerRequest(store: Store, definition: RequestDefinition, message: Message): Promise<string> {
  const { name, by } = definition;
  const given = objectOf(message, 'REQUEST');
  const details = objectOf(message, 'DETAILS');
  refuseUnknownOptions(`REQ_${name}`, details, ['MAX_ROWS']);
  const known = [...by, ...parametersOf(definition.source)].map(({ wireName }) => wireName);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) throw unknownField(`The REQUEST of REQ_${name}`, unknown, known);

  const source = bound(definition.source, given);
  const maxRows = Math.min(countOf(details, 'MAX_ROWS', 1) ?? Infinity, definition.maxRows);
  const where = by.flatMap((column) => conditionOf(column, given[column.wireName]) ?? []);
  const rows: string[] = [];
  let [characters, hasMore] = [0, false];
  for await (const batch of store.scan(source, { where, orderBy: source.root.primaryKey.columns })) {
    hasMore = rows.length + batch.length > maxRows;
    for (const row of batch.slice(0, maxRows - rows.length)) {
      rows.push(JSON.stringify(toWireRow(source.columns, row)));
      characters += rows.at(-1)!.length;
    }
    if (characters > MAX_REPLY_CHARACTERS) {
      throw new TidewireError('MESSAGE_TOO_LARGE', 'The reply would be over 64 MiB. Narrow REQUEST, or lower MAX_ROWS');
    }
    if (hasMore) break;
  }
  const head = JSON.stringify({ MESSAGE_TYPE: `REP_${name}`, SOURCE_REF: message.SOURCE_REF, MORE_ROWS: hasMore });
  return `${head.slice(0, -1)},"REPLY":[${rows.join()}]}`;
}

function bound(source: Source, given: JsonObject): Source {
  const values = parametersOf(source).map(({ name, wireName }) => [name, given[wireName]]);
  return isView(source) && values.length > 0 ? source.bind(Object.fromEntries(values) as never) : source;
}

/** A blank value matches anything, and in text `*` matches any run of characters. */
function conditionOf(column: Column, given: unknown): Condition | undefined {
  if (given === undefined || given === null || given === '' || given === '*') return undefined;
  const value = column.acceptSought(given);
  const name = columnList([column], 'root');
  if (typeof value !== 'string' || !value.includes('*'))
    return (parameters) => `${name} = ${parameters.value(column, value)}`;
  const pattern = value.replace(/[\\%_]/g, '\\$&').replace(/\*+/g, '%');
  return (parameters) => `${name} LIKE ${parameters.value(column, pattern)}`;
}
