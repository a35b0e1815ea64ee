import {
  columnList,
  fitIdentifier,
  indexSqlName,
  literal,
  newIdSql,
  publishSql,
  qualified,
  quote,
  SEQUENCE_DIGITS,
  sequenceSqlName,
} from '@tidewire/db';
import type { Column, DataModel, Table } from '@tidewire/model';
import type { Catalog } from './catalog/catalog.js';
import { isText } from './conversion.js';

export interface IndexDefinition {
  readonly name: string;
  readonly label: string;
  readonly columns: readonly Column[];
  readonly unique: boolean;
  readonly primary: boolean;
}

export interface TriggerDefinition {
  readonly name: string;
  /** In the words that `pg_get_triggerdef` uses, so that the two can be compared. */
  readonly sql: string;
}

/** The rules that plain SQL must keep too, above all that a value can be read back and sent on. */
export function checkExpression(
  table: Table,
  column: Column,
  value: string = quote(column.sqlName),
): string | undefined {
  // An audit table's values have passed their own table's checks.
  if (table.auditOf) return undefined;
  const { type, values, min, max, minLength } = column.spec;
  const rules = [
    values && `${value} IN (${values.toSorted().map(literal).join(', ')})`,
    type === 'DOUBLE' && `abs(${value}) < 'Infinity'`,
    type === 'BIGDECIMAL' && `${value} <> 'NaN'`,
    type === 'DATE' && `${value} BETWEEN '0001-01-01' AND '9999-12-31'`,
    type === 'DATETIME' && `${value} BETWEEN '0001-01-01Z' AND '9999-12-31 23:59:59.999Z'`,
    min !== undefined && `${value} >= ${literal(column.codec.toSql(min))}`,
    max !== undefined && `${value} <= ${literal(column.codec.toSql(max))}`,
    minLength !== undefined && `char_length(${value}) >= ${minLength}`,
  ];
  return rules.filter(Boolean).join(' AND ') || undefined;
}

export function checkSqlName(table: Table, column: Column): string {
  return fitIdentifier(`${table.sqlName}__${column.sqlName}__check`);
}

export function checkConstraint(table: Table, column: Column): string | undefined {
  const check = checkExpression(table, column);
  return check && `CONSTRAINT ${quote(checkSqlName(table, column))} CHECK (${check})`;
}

export function defaultExpression(
  model: DataModel,
  table: Table,
  column: Column,
  sequence: string = sequenceSqlName(table, column),
): string | undefined {
  const { generator, default: value } = column.spec;
  if (generator?.kind === 'recordId') return `${qualified(model, 'tidewire_next_stamp')}()`;
  return value === undefined ? newIdSql(column, qualified(model, sequence)) : literal(column.codec.toSql(value));
}

/** Text is ordered by code point, whatever the database's own collation. */
export function collated(type: string): string {
  return isText(type) ? `${type} COLLATE "C"` : type;
}

function columnDefinition(model: DataModel, table: Table, column: Column): string {
  const initial = defaultExpression(model, table, column);
  return [
    `${quote(column.sqlName)} ${collated(column.codec.sqlType)}`,
    column.spec.notNull && 'NOT NULL',
    initial && `DEFAULT ${initial}`,
    checkConstraint(table, column),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The last value of a field's counter, if it has one. */
export function counterLimit({ spec: { generator } }: Column): string | undefined {
  if (generator?.kind === 'sequence') return '9'.repeat(SEQUENCE_DIGITS);
  return generator?.kind === 'autoIncrement' ? String(2n ** 63n - 1n) : undefined;
}

export function createSequence(model: DataModel, table: Table, column: Column): string {
  return `CREATE SEQUENCE ${qualified(model, sequenceSqlName(table, column))} MAXVALUE ${counterLimit(column)}`;
}

export function ownSequence(model: DataModel, table: Table, column: Column): string {
  const owner = `${qualified(model, table.sqlName)}.${quote(column.sqlName)}`;
  return `ALTER SEQUENCE ${qualified(model, sequenceSqlName(table, column))} OWNED BY ${owner}`;
}

export function indicesOf(table: Table): IndexDefinition[] {
  const declared = table.indices.map((index) => {
    const primary = index === table.primaryKey;
    const label = primary ? 'primary key' : `${index.unique ? 'unique ' : ''}index ${index.wireName}`;
    return { ...index, name: indexSqlName(table, index), label, primary };
  });
  // Live queries know a row by its RECORD_ID, which stays when its primary key changes.
  const name = fitIdentifier(`${table.sqlName}__record_id__key`);
  const columns = [table.column('recordId')];
  return [...declared, { name, label: 'unique index', columns, unique: true, primary: false }];
}

export function createIndex(model: DataModel, table: Table, index: IndexDefinition): string {
  const [name, on] = [quote(index.name), qualified(model, table.sqlName)];
  const columns = columnList(index.columns);
  if (index.primary) return `ALTER TABLE ${on} ADD CONSTRAINT ${name} PRIMARY KEY (${columns})`;
  return `CREATE ${index.unique ? 'UNIQUE ' : ''}INDEX ${name} ON ${on} (${columns})`;
}

export function stampTriggers(model: DataModel, tableSqlName: string): TriggerDefinition[] {
  const trigger = (operation: string, condition: string): TriggerDefinition => {
    const name = `tidewire_stamp_${operation.toLowerCase()}`;
    const run = `EXECUTE FUNCTION ${qualified(model, 'tidewire_stamp_row')}()`;
    const on = qualified(model, tableSqlName);
    return { name, sql: `CREATE TRIGGER ${name} BEFORE ${operation} ON ${on} FOR EACH ROW ${condition}${run}` };
  };
  return [trigger('INSERT', 'WHEN (NEW."timestamp" IS NULL) '), trigger('UPDATE', '')];
}

/** The feed needs the whole old row, to fill in large values that an update left alone. */
export function setFullIdentity(model: DataModel, table: Table): string {
  return `ALTER TABLE ${qualified(model, table.sqlName)} REPLICA IDENTITY FULL`;
}

/** An audit table need not be in the feed: whoever first follows it puts it there. */
export function needsPublishing(table: Table, published: Catalog['publication']): boolean {
  return published === 'partial' || (published === 'missing' && !table.auditOf);
}

export function createTable(model: DataModel, table: Table): string[] {
  const counted = table.stored.filter(counterLimit);
  const columns = table.stored.map((column) => columnDefinition(model, table, column));
  return [
    ...counted.map((column) => createSequence(model, table, column)),
    `CREATE TABLE ${qualified(model, table.sqlName)} (\n  ${columns.join(',\n  ')}\n)`,
    ...counted.map((column) => ownSequence(model, table, column)),
    ...indicesOf(table).map((index) => createIndex(model, table, index)),
    ...stampTriggers(model, table.sqlName).map(({ sql }) => sql),
    setFullIdentity(model, table),
    ...(needsPublishing(table, 'missing') ? [publishSql(model, table)] : []),
  ];
}
