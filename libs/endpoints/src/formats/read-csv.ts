import { layoutOf, readInput, type InputLayout } from '@tidewire/events';
import { Column, TidewireError, type AnyRow, type FieldType } from '@tidewire/model';
import { Refusal, type JsonObject } from '@tidewire/protocol';
import { DataFileError, readTables } from '@tidewire/tabular';
import type { z } from 'zod';
import { fits } from '../definition/parameters.js';
import type { Document, DocumentRules } from './read-document.js';
import { malformed, overLimit, tooManyItems } from './reading.js';

const FIELD_TYPES: Record<string, FieldType> = {
  number: 'DOUBLE',
  bigint: 'LONG',
  boolean: 'BOOLEAN',
  date: 'DATETIME',
};
const ADVICE = '. Give such an option in the header CSV-Options, as name=value&name=value';

/** Reads rows as `tidewire load` does, and checks them by the schema: a list of objects, or one. */
export async function readCsv(
  { name, bytes, charset }: Document,
  schema: z.ZodType,
  { maxBytes, maxItems, csvOptions }: DocumentRules,
): Promise<unknown> {
  const options = { ...csvOptions(), ...(charset && { encoding: charset }) };
  const layout = layoutOf(schema);
  const isList = layout.types.has('array');
  const { columns, nullable } = columnsOf(isList ? layout.item : layout);
  if (columns.length === 0)
    throw new TidewireError('UNSUPPORTED_MEDIA_TYPE', `${name} is not rows, so it cannot be CSV`);
  const [rows, lines] = [[] as AnyRow[], [] as number[]];
  let size = 0;
  try {
    const targets = { named: [], fallback: { name: 'the input', columns } };
    for await (const batch of readTables({ name, bytes: [bytes] }, targets, options)) {
      for (const { line, values } of batch.rows) {
        const row: AnyRow = {};
        batch.section.columns.forEach((column, at) => {
          const value = column.toWire(values[at]);
          size += typeof values[at] === 'string' ? values[at].length + 1 : 1;
          if (value !== null || nullable.has(column)) row[column.wireName] = value;
        });
        rows.push(row);
        lines.push(line);
      }
      if (rows.length > maxItems) throw tooManyItems(name, maxItems);
      if (size > maxBytes) throw overLimit(`${name}, unpacked,`, maxBytes);
    }
  } catch (error) {
    if (!(error instanceof DataFileError) || !/ --[a-z]/.test(error.message)) throw error;
    throw new TidewireError(error.code, error.message + ADVICE, error.field);
  }
  if (!isList && rows.length !== 1) throw malformed(name, `must have one row under its header, not ${rows.length}`);
  return readInput(name, schema, (isList ? rows : rows[0]) as JsonObject).catch((error: unknown) => {
    throw error instanceof Refusal ? new Refusal(error.errors.map((each) => atLine(name, each, lines))) : error;
  });
}

/** An empty cell is null where that is allowed, and otherwise as though the field were left out. */
function columnsOf(row: InputLayout): { columns: Column[]; nullable: Set<Column> } {
  const nullable = new Set<Column>();
  const columns = [...row.members.values()].map(({ name, schemas }) => {
    const { column: own, types } = row.child(schemas);
    const found = types.has('string') ? undefined : [...types].find((each) => each in FIELD_TYPES);
    const column = new Column('A CSV body', name, own?.spec ?? { type: found ? FIELD_TYPES[found]! : 'STRING' });
    if (schemas.some((schema) => fits(schema, null))) nullable.add(column);
    return column;
  });
  return { columns, nullable };
}

/** Names the line, in place of the row's place in the list. */
function atLine(name: string, error: TidewireError, lines: readonly number[]): TidewireError {
  const [prefix, at] = /^(\d+)(?:\.|: )/.exec(error.message) ?? [];
  if (!prefix) return error;
  const field = error.field?.slice(prefix.length) || undefined;
  return new TidewireError(
    error.code,
    `${name}, line ${lines[Number(at)]}: ${error.message.slice(prefix.length)}`,
    field,
  );
}
