import {
  columnList,
  fitIdentifier,
  indexSqlName,
  literal,
  publicationName,
  qualified,
  quote,
  SEQUENCE_DIGITS,
  sequenceSqlName,
  sequenceSuffix,
} from '@tidewire/db';
import type { Column, DataModel, Index, Table } from '@tidewire/model';

/** The rules that plain SQL must keep too, above all that a value can be read back and sent on. */
export function checkExpression(column: Column): string | undefined {
  const { type, values, min, max, minLength } = column.spec;
  const name = quote(column.sqlName);
  const rules = [
    values && `${name} IN (${values.map(literal).join(', ')})`,
    type === 'DOUBLE' && `abs(${name}) < 'Infinity'`,
    type === 'BIGDECIMAL' && `${name} <> 'NaN'`,
    type === 'DATE' && `${name} BETWEEN '0001-01-01' AND '9999-12-31'`,
    type === 'DATETIME' && `${name} BETWEEN '0001-01-01Z' AND '9999-12-31 23:59:59.999Z'`,
    min !== undefined && `${name} >= ${literal(column.codec.toSql(min))}`,
    max !== undefined && `${name} <= ${literal(column.codec.toSql(max))}`,
    minLength !== undefined && `char_length(${name}) >= ${minLength}`,
  ];
  return rules.filter(Boolean).join(' AND ') || undefined;
}

export function checkSqlName(table: Table, column: Column): string {
  return fitIdentifier(`${table.sqlName}__${column.sqlName}__check`);
}

export function defaultExpression(model: DataModel, table: Table, column: Column): string | undefined {
  const { generator, default: value } = column.spec;
  const next = `nextval(${literal(qualified(model, sequenceSqlName(table, column)))})`;
  switch (generator?.kind) {
    case 'sequence':
      return `lpad(${next}::text, ${SEQUENCE_DIGITS}, '0') || ${literal(sequenceSuffix(generator.code))}`;
    case 'autoIncrement':
      return next;
    case 'uuid':
      return 'gen_random_uuid()::text';
    case 'recordId':
      return `${qualified(model, 'tidewire_next_stamp')}()`;
    default:
      return value === undefined ? undefined : literal(column.codec.toSql(value));
  }
}

/** Text is ordered by code point, whatever the database's own collation. */
export function columnType({ spec, codec }: Column): string {
  return spec.type === 'STRING' || spec.type === 'ENUM' ? `${codec.sqlType} COLLATE "C"` : codec.sqlType;
}

export function columnDefinition(model: DataModel, table: Table, column: Column): string {
  const initial = defaultExpression(model, table, column);
  // An audit table's values have passed their own table's checks.
  const check = table.auditOf ? undefined : checkExpression(column);
  return [
    `${quote(column.sqlName)} ${columnType(column)}`,
    column.spec.notNull && 'NOT NULL',
    initial && `DEFAULT ${initial}`,
    check && `CONSTRAINT ${quote(checkSqlName(table, column))} CHECK (${check})`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function hasCounter({ spec }: Column): boolean {
  return spec.generator?.kind === 'sequence' || spec.generator?.kind === 'autoIncrement';
}

export function createSequence(model: DataModel, table: Table, column: Column): string {
  const limit = column.spec.generator?.kind === 'sequence' ? ` MAXVALUE ${'9'.repeat(SEQUENCE_DIGITS)}` : '';
  return `CREATE SEQUENCE ${qualified(model, sequenceSqlName(table, column))}${limit}`;
}

export function ownSequence(model: DataModel, table: Table, column: Column): string {
  const owner = `${qualified(model, table.sqlName)}.${quote(column.sqlName)}`;
  return `ALTER SEQUENCE ${qualified(model, sequenceSqlName(table, column))} OWNED BY ${owner}`;
}

export function createIndex(model: DataModel, table: Table, index: Index): string {
  const [name, on, columns] = [
    quote(indexSqlName(table, index)),
    qualified(model, table.sqlName),
    columnList(index.columns),
  ];
  if (index === table.primaryKey) return `ALTER TABLE ${on} ADD CONSTRAINT ${name} PRIMARY KEY (${columns})`;
  return `CREATE ${index.unique ? 'UNIQUE ' : ''}INDEX ${name} ON ${on} (${columns})`;
}

export function createTable(model: DataModel, table: Table): string[] {
  const name = qualified(model, table.sqlName);
  const counted = table.stored.filter(hasCounter);
  const renew = `${qualified(model, 'tidewire_stamp_row')}()`;
  return [
    ...counted.map((column) => createSequence(model, table, column)),
    `CREATE TABLE ${name} (\n  ${table.stored.map((column) => columnDefinition(model, table, column)).join(',\n  ')}\n)`,
    ...counted.map((column) => ownSequence(model, table, column)),
    ...table.indices.map((index) => createIndex(model, table, index)),
    // Live queries know a row by its RECORD_ID, which stays when its primary key changes.
    `CREATE UNIQUE INDEX ${quote(fitIdentifier(`${table.sqlName}__record_id__key`))} ON ${name} (record_id)`,
    `CREATE TRIGGER tidewire_stamp_insert BEFORE INSERT ON ${name} FOR EACH ROW WHEN (NEW."timestamp" IS NULL) EXECUTE FUNCTION ${renew}`,
    `CREATE TRIGGER tidewire_stamp_update BEFORE UPDATE ON ${name} FOR EACH ROW EXECUTE FUNCTION ${renew}`,
    // The feed needs the whole old row, to fill in large values that an update left alone.
    `ALTER TABLE ${name} REPLICA IDENTITY FULL`,
    `ALTER PUBLICATION ${quote(publicationName(model))} ADD TABLE ${name}`,
  ];
}
