import {
  camelCase,
  Decimal,
  field,
  isDate,
  table,
  TidewireError,
  type AnyRow,
  type DataModel,
  type Table,
} from '@tidewire/model';
import pg from 'pg';
import type { Session } from './session.js';
import { qualified } from './sql-text.js';

const { INT8, NUMERIC, DATE, TIMESTAMPTZ } = pg.types.builtins;

// Results read as fields of the same types do, where the driver would lose digits or apply the local time zone.
const READERS = table('READERS', {
  fields: { long: field.long(), decimal: field.decimal(), date: field.date(), dateTime: field.dateTime() },
  primaryKey: ['long'],
});
const READER_BY_TYPE: Record<number, string> = {
  [INT8]: 'long',
  [NUMERIC]: 'decimal',
  [DATE]: 'date',
  [TIMESTAMPTZ]: 'dateTime',
};

const TYPES = {
  getTypeParser(type: number): unknown {
    const reader = READER_BY_TYPE[type];
    return reader ? (text: string) => READERS.column(reader).fromSql(text) : pg.types.getTypeParser(type);
  },
};

/** Turns a tagged template into a statement: a table becomes its name, and any other value a parameter. */
export function compileTemplate(
  model: DataModel,
  parts: TemplateStringsArray,
  inserts: readonly unknown[],
): { text: string; values: unknown[] } {
  if (!Array.isArray(parts?.raw)) {
    throw new TidewireError(
      'INVALID_PARAMETER',
      'sql is a tag: write db.sql`...`, so that values stay out of the text',
    );
  }
  const values: unknown[] = [];
  const text = parts.reduce((before, part, at) => {
    const insert = inserts[at - 1];
    const isTable = model.tables.includes(insert as Table);
    return (
      before + (isTable ? qualified(model, (insert as Table).sqlName) : `$${values.push(toParameter(insert))}`) + part
    );
  });
  return { text, values };
}

function toParameter(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toParameter);
  if (Decimal.isDecimal(value)) return value.toFixed();
  return isDate(value) ? value.toISOString() : value;
}

export async function runRawSql(session: Session, text: string, values: unknown[]): Promise<AnyRow[]> {
  // The extended protocol takes one statement only.
  const result = await session.run({ text, values, types: TYPES, rowMode: 'array', queryMode: 'extended' });
  const names = result.fields.map(({ name }) => (/[A-Z]/.test(name) ? name : camelCase(name)));
  return (result.rows as unknown[][]).map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
}
