import type { Column, DataModel, FieldType, Table } from '@tidewire/model';
import { tablesIn } from './model-files.js';
import { block, fileText, quoted } from './source-text.js';
import type { TypeNames } from './type-names.js';

const HELPERS = {
  exact: `/** Converts through text, which loses nothing. Null and undefined pass as they are. */
function exact<Value, Stored>(toText: (value: Value) => string, from: (stored: Stored) => Value): ValueTransformer {
  return {
    to: (value?: Value | null) => (value === null || value === undefined ? value : toText(value)),
    from: (stored?: Stored | null) => (stored === null || stored === undefined ? stored : from(stored)),
  };
}`,
  long: 'const long = exact<bigint, string>(String, BigInt);',
  decimal: `const decimal = exact<Decimal, string>((value) => value.toFixed(), (text) => new Decimal(text));`,
  dateTime: `// Its columns are declared as text. TypeORM would otherwise hand the driver a Date, which is written in the local
// time zone and is out by seconds for years before that zone's offset was whole minutes.
const dateTime = exact<Date, Date | string>((value) => value.toISOString(), (stored) => new Date(stored));`,
  setByDatabase: `/** Never run: it tells TypeORM to read the value back after an insert. */
const setByDatabase = (): string => 'DEFAULT';`,
};

type Helper = keyof typeof HELPERS;

const COLUMNS: Record<FieldType, [type: string, transformer?: Helper]> = {
  STRING: ['varchar'],
  ENUM: ['text'],
  BOOLEAN: ['boolean'],
  SHORT: ['smallint'],
  INT: ['integer'],
  LONG: ['bigint', 'long'],
  DOUBLE: ['double precision'],
  BIGDECIMAL: ['numeric', 'decimal'],
  DATE: ['date'],
  DATETIME: ['text', 'dateTime'],
  NANO_TIMESTAMP: ['bigint', 'long'],
  RAW: ['bytea'],
};

export function typeormFile(model: DataModel, names: TypeNames): string {
  const tables = tablesIn(names);
  if (tables.length === 0) return fileText([], ['export const entities = [];']);
  const used = new Set<Helper>(['exact', 'setByDatabase']);
  const entityName = (table: Table): string => `${names.row(table, 'code')}Entity`;
  const schemas = tables.map((table) => {
    const row = `rows.${names.row(table, 'code')}`;
    const derived = table.derived.map(({ name }) => quoted(name)).join(' | ');
    const columns = table.stored.map((column) => `${column.name}: { ${columnOptions(table, column, used)} }`);
    const options = [
      `name: ${quoted(table.name)}`,
      `schema: ${quoted(model.name)}`,
      `tableName: ${quoted(table.sqlName)}`,
      'synchronize: false',
      `columns: ${block(columns, ',')}`,
    ];
    const type = derived ? `Omit<${row}, ${derived}>` : row;
    return `export const ${entityName(table)} = new EntitySchema<${type}>(${block(options, ',')});`;
  });
  const imports = [
    ...(used.has('decimal') ? ["import { Decimal } from 'decimal.js';"] : []),
    "import { EntitySchema, type ValueTransformer } from 'typeorm';",
    "import type * as rows from './rows.js';",
  ];
  const helpers = Object.entries(HELPERS).flatMap(([name, text]) => (used.has(name as Helper) ? [text] : []));
  const list = `export const entities = [\n${tables.map((table) => `  ${entityName(table)},\n`).join('')}];`;
  return fileText(imports, [...helpers, ...schemas, list]);
}

function columnOptions(table: Table, column: Column, used: Set<Helper>): string {
  const { notNull, maxLength, precision, scale, generator, default: initial } = column.spec;
  const [type, transformer] = COLUMNS[column.spec.type];
  if (transformer) used.add(transformer);
  const isReadOnly = table.auditOf !== undefined || generator?.kind === 'recordId' || generator?.kind === 'timestamp';
  return [
    `name: ${quoted(column.sqlName)}`,
    `type: ${quoted(type === 'varchar' && !maxLength ? 'text' : type)}`,
    maxLength && `length: ${maxLength}`,
    precision && `precision: ${precision}, scale: ${scale}`,
    table.primaryKey.columns.includes(column) && 'primary: true',
    !notNull && 'nullable: true',
    (generator ?? initial) !== undefined && 'default: setByDatabase',
    isReadOnly && 'insert: false, update: false',
    transformer && `transformer: ${transformer}`,
  ]
    .filter(Boolean)
    .join(', ');
}
