import { layoutOf } from '@tidewire/events';
import { Column, upperSnake, type AnyRow } from '@tidewire/model';
import { writeCsv, type UntypedColumn } from '@tidewire/tabular';
import { isSource, type ValueType } from '../definition/output.js';
import { checkedValue, isScalar, type WireWriter } from './wire-writer.js';

const ONLY_COLUMN = 'value';

/** The columns are those of `type`, or else of the first row. A nested value is JSON in its cell. */
export async function* csvOf(
  rows: AsyncIterable<unknown> | Iterable<unknown>,
  first: unknown,
  type: ValueType | undefined,
  writer: WireWriter,
): AsyncGenerator<string> {
  const asRow = (value: unknown): AnyRow =>
    isScalar(value) || Array.isArray(value) ? { [ONLY_COLUMN]: value } : (value as AnyRow);
  const declared = declaredColumns(type);
  const columns = declared ?? (first === undefined ? [] : columnsOf(asRow(first), writer));
  if (columns.length === 0) return;
  const names = new Set(columns.map(({ name }) => name));
  async function* batches(): AsyncGenerator<AnyRow[]> {
    for await (const value of rows) {
      const [given, row] = [asRow(value), {} as AnyRow];
      const extra = declared ? undefined : Object.keys(given).find((name) => !names.has(name));
      if (extra) throw new TypeError(`A row has ${extra}, which the first lacks. Give the endpoint an output`);
      for (const column of columns) {
        const cell = given[column.name];
        if (column instanceof Column) row[column.name] = checkedValue(column, cell);
        else row[column.name] = isScalar(cell) ? cell : JSON.stringify(writer.write(cell, column.type));
      }
      yield [row];
    }
  }
  yield* writeCsv({ columns, batches: batches() });
}

type CsvColumn = Column | (UntypedColumn & { readonly type?: ValueType });

function declaredColumns(type: ValueType | undefined): readonly CsvColumn[] | undefined {
  if (!type || isSource(type)) return type?.columns;
  const layout = layoutOf(type);
  if (layout.members.size === 0) return undefined;
  return [...layout.members].map(([wireName, { name, schemas }]) => {
    const { column } = layout.child(schemas);
    return column ? new Column('The output', name, column.spec) : { name, wireName, type: schemas[0] as ValueType };
  });
}

function columnsOf(row: AnyRow, writer: WireWriter): readonly CsvColumn[] {
  return writer.sourceOf(row)?.columns ?? Object.keys(row).map((name) => ({ name, wireName: upperSnake(name) }));
}
