import {
  checkOptionNames,
  Column,
  type AnyRow,
  type Field,
  type FieldName,
  type Insert,
  type Row,
  type Simplify,
  type Source,
  type Table,
  type TableTypesOf,
} from '@tidewire/model';
import type { ReadOptions } from '@tidewire/tabular';
import type { BadElement, PipelineContext } from '../context.js';
import { contentOf, type Decodable, type Line } from './content.js';

type None = Record<never, never>;
type Decoder<Data> = (content: Decodable, context: PipelineContext) => AsyncIterable<Line<Data> | BadElement>;

const RAW_OPTIONS = ['encoding', 'delimiter', 'quote', 'sheet', 'padRows'] as const;
const TYPED_OPTIONS = [
  ...RAW_OPTIONS,
  'decimal',
  'dateOrder',
  'dateNumbers',
  'timeZone',
  'null',
  'quotedEmpty',
  'rename',
  'ignore',
  'totals',
] as const;

export type RawCsvOptions = Pick<ReadOptions, (typeof RAW_OPTIONS)[number]>;
export type CsvOptions = Pick<ReadOptions, (typeof TYPED_OPTIONS)[number]>;

/** What a typed decoder reads. */
export interface CsvShape {
  readonly name: string;
  readonly columns: readonly Column[];
  /** Those that the header must have. */
  readonly required: readonly Column[];
  /** The header's other fields are left unread. */
  readonly read: ReadonlySet<Column>;
}

export interface CsvEncoderOptions {
  readonly delimiter?: string;
  readonly quote?: string;
  /** The default is true. */
  readonly header?: boolean;
}

const implementation = (): Promise<typeof import('./csv-rows.js')> => import('./csv-rows.js');

/** Splits CSV or a workbook into rows of text, by heading. An empty cell is empty text. */
export function csvRawDecoder(options: RawCsvOptions = {}): Decoder<Record<string, string>> {
  checkOptionNames('csvRawDecoder', options, RAW_OPTIONS);
  return async function* (content, context) {
    yield* (await implementation()).rawRows(contentOf(content, context.position), options, context);
  };
}

/** Splits CSV or a workbook into rows of just these fields of a table, as for a modify or a delete. */
export function csvDecoder<T extends Table, F extends keyof Insert<T> & string>(
  table: T,
  options: CsvOptions & { readonly fields: readonly F[] },
): Decoder<Simplify<Required<Pick<Insert<T>, F>>>>;
/** Splits CSV or a workbook into checked rows for a table, read as `tidewire load` reads them. */
export function csvDecoder<T extends Table>(table: T, options?: CsvOptions): Decoder<Insert<T>>;
/** The same for fields that are no table's. */
export function csvDecoder<F extends Readonly<Record<string, Field>>>(
  fields: F,
  options?: CsvOptions,
): Decoder<TableTypesOf<F, [], None, None>['insert']>;
export function csvDecoder(
  target: Table | Readonly<Record<string, Field>>,
  { fields, ...options }: CsvOptions & { readonly fields?: readonly string[] } = {},
): Decoder<AnyRow> {
  checkOptionNames('csvDecoder', options, [...TYPED_OPTIONS, 'fields']);
  const table = target.kind === 'table' ? (target as Table) : undefined;
  const columns =
    table?.columns ??
    Object.entries(target as Record<string, Field>).map(([name, { spec }]) => new Column('csvDecoder', name, spec));
  const required =
    fields?.map((name) => table!.column(name)) ??
    (table?.declared ?? columns).filter(
      ({ spec }) => spec.notNull && spec.default === undefined && !spec.generator && !spec.stamp,
    );
  const read = new Set(fields ? required : (table?.declared ?? columns));
  const shape: CsvShape = { name: table?.name ?? 'the decoder', columns, required, read };
  return async function* (content, context) {
    yield* (await implementation()).typedRows(contentOf(content, context.position), shape, options, context);
  };
}

/** A transform that gives CSV for rows of a table or view, which `tidewire load` reads back as the same values. */
export function csvEncoder<S extends Source, F extends FieldName<S> = FieldName<S>>(
  source: S,
  options?: CsvEncoderOptions & { readonly fields?: readonly F[] },
): (rows: AsyncIterable<Pick<Row<S>, F>>) => AsyncIterable<string>;
/** The same for any objects. The headings are `fields`, or else the first object's keys. */
export function csvEncoder(
  options?: CsvEncoderOptions & { readonly fields?: readonly string[] },
): (rows: AsyncIterable<object>) => AsyncIterable<string>;
export function csvEncoder(
  first: Source | CsvEncoderOptions = {},
  second: CsvEncoderOptions = {},
): (rows: AsyncIterable<never>) => AsyncIterable<string> {
  const source = 'kind' in first ? first : undefined;
  const { fields, ...options } = (source ? second : first) as CsvEncoderOptions & { fields?: readonly string[] };
  checkOptionNames('csvEncoder', options, ['delimiter', 'quote', 'header', 'fields']);
  const columns = fields?.map((name) => source?.column(name) ?? { name, wireName: name }) ?? source?.columns;
  return async function* (rows) {
    yield* (await implementation()).encodeRows(rows, columns, options);
  };
}
