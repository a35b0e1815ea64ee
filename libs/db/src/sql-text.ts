import { createHash } from 'node:crypto';
import type { Column, DataModel, Index, Table } from '@tidewire/model';
import pg from 'pg';

const MAX_IDENTIFIER_BYTES = 63;

export const quote: (identifier: string) => string = pg.escapeIdentifier;
export const literal: (text: string) => string = pg.escapeLiteral;

/** The quoted name of an object in the app's schema. */
export function qualified(model: Pick<DataModel, 'name'>, sqlName: string): string {
  return `${quote(model.name)}.${quote(sqlName)}`;
}

export function columnList(columns: readonly Column[], alias?: string): string {
  return columns.map(({ sqlName }) => (alias ? `${alias}.${quote(sqlName)}` : quote(sqlName))).join(', ');
}

/** `left.a = right.a AND left.b = right.b` */
export function sameColumns(columns: readonly Column[], left: string, right: string): string {
  return columns.map(({ sqlName }) => `${left}.${quote(sqlName)} = ${right}.${quote(sqlName)}`).join(' AND ');
}

/** PostgreSQL cuts long names silently, which could make two the same. */
export function fitIdentifier(name: string): string {
  if (name.length <= MAX_IDENTIFIER_BYTES) return name;
  return `${name.slice(0, MAX_IDENTIFIER_BYTES - 9)}_${createHash('sha256').update(name).digest('hex').slice(0, 8)}`;
}

// No table's name holds two underscores in a row, so these cannot clash with one.
export function indexSqlName(table: Table, index: Index): string {
  const suffix = index === table.primaryKey ? 'pkey' : index.wireName.slice(table.name.length + 1).toLowerCase();
  return fitIdentifier(`${table.sqlName}__${suffix}`);
}

export function sequenceSqlName(table: Table, column: Column): string {
  return fitIdentifier(`${table.sqlName}__${column.sqlName}__seq`);
}

/** A cast to `varchar(n)` or `numeric(p,s)` would cut or round, so values are cast to the bare type. */
function bareType({ codec, spec }: Column): string {
  return spec.type === 'STRING' ? 'text' : codec.sqlType.replace(/\(.*\)/, '');
}

const ESCAPED = /["\\]/g;

/** The driver would write the same, several times more slowly. */
function arrayText(column: Column, rows: readonly Record<string, unknown>[]): string {
  let text = '';
  for (const row of rows) {
    const value = column.toSql(row[column.name]);
    text += value === null ? ',NULL' : `,"${value.search(ESCAPED) < 0 ? value : value.replace(ESCAPED, '\\$&')}"`;
  }
  return `{${text.slice(1)}}`;
}

/** Collects a statement's parameters while its text is written. */
export class Parameters {
  readonly values: unknown[] = [];

  add(value: unknown, type: string): string {
    return `$${this.values.push(value)}::${type}`;
  }

  value(column: Column, value: unknown): string {
    return this.add(column.toSql(value), bareType(column));
  }

  /**
   * A relation of the given rows, with each column under its own name and the row's place, from 1, as `__place`.
   * A lone row takes plain parameters, which plan better than arrays.
   */
  relation(alias: string, columns: readonly Column[], rows: readonly Record<string, unknown>[]): string {
    const names = `${alias}(${[...columns.map(({ sqlName }) => quote(sqlName)), '__place'].join(', ')})`;
    if (rows.length === 1) {
      return `(VALUES (${[...columns.map((each) => this.value(each, rows[0]![each.name])), '1'].join(', ')})) ${names}`;
    }
    if (columns.length === 0) return `generate_series(1, ${this.add(rows.length, 'integer')}) ${names}`;
    const arrays = columns.map((each) => this.add(arrayText(each, rows), `${bareType(each)}[]`));
    return `unnest(${arrays.join(', ')}) WITH ORDINALITY ${names}`;
  }
}
