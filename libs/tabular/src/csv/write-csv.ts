import { Decimal, isDate, type AnyRow, type Column } from '@tidewire/model';
import { NULL_MARK } from '../cell-reader.js';
import { addGuard } from '../formula-guard.js';
import { TOTALS_LABEL } from '../section-layout.js';
import { composeAccents } from '../spellings/words.js';

const NEEDS_QUOTES = /[",;|\t\r\n]|^[\s#]|\s$|^$/;

/** A column with no field behind it. Each value is written as a field of its own type would be. */
export interface UntypedColumn {
  readonly name: string;
  readonly wireName: string;
}

export interface CsvSection {
  /** Written as a `#NAME` line, if given. */
  readonly name?: string;
  readonly columns: readonly (Column | UntypedColumn)[];
  readonly batches: AsyncIterable<readonly AnyRow[]> | Iterable<readonly AnyRow[]>;
}

/** CSV that `readTables` reads back as exactly the same values, and in which no text can run as a formula. */
export async function* writeCsv({ name, columns, batches }: CsvSection): AsyncGenerator<string> {
  yield `${name ? `#${name}\n` : ''}${columns.map(({ wireName }) => textCell(wireName, '')).join()}\n`;
  const writers = columns.map(cellWriter);
  for await (const rows of batches) {
    let text = '';
    for (const row of rows) {
      const line = writers.map((write) => write(row)).join();
      // A row of nothing but nulls would pass for a blank one.
      text += `${line.length < columns.length ? NULL_MARK : ''}${line}\n`;
    }
    yield text;
  }
}

function cellWriter(column: Column | UntypedColumn): (row: AnyRow) => string {
  const { name, wireName } = column;
  const isText = 'spec' in column && ['STRING', 'ENUM', 'RAW'].includes(column.spec.type);
  return (row) => {
    const value = row[name];
    if (value === null || value === undefined) return '';
    if (!('codec' in column)) return untypedCell(value, wireName);
    return isText ? textCell(column.codec.toText(value), wireName) : column.codec.toText(value);
  };
}

function untypedCell(value: unknown, heading: string): string {
  if (typeof value === 'string') return textCell(value, heading);
  if (typeof value === 'bigint' || typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  if (Decimal.isDecimal(value)) return value.toFixed();
  if (isDate(value)) return value.toISOString();
  if (!ArrayBuffer.isView(value)) throw new TypeError(`A value of ${heading} cannot be written as CSV`);
  return textCell(Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64'), heading);
}

/** Quotes also mark the text that the reader would tidy, or take for something other than a value. */
function textCell(value: string, heading: string): string {
  const text = addGuard(value);
  const isWord = text === NULL_MARK || text === 'NULL' || text === heading;
  const isValue = heading !== '';
  const needsQuotes =
    NEEDS_QUOTES.test(text) || (isValue && (isWord || TOTALS_LABEL.test(text))) || composeAccents(text) !== text;
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}
