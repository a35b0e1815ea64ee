import { addGuard } from '@tidewire/text';
import { Decimal, isDate, type AnyRow, type Column } from '@tidewire/model';
import { NULL_MARK } from '../cell-reader.js';
import { TOTALS_LABEL } from '../section-layout.js';
import { composeAccents } from '../spellings/words.js';
import { isDelimiter, isQuote, type Dialect } from './delimiter.js';

const NEEDS_QUOTES = /[",;|\t\r\n]|^[\s#]|\s$|^$/;

/** A column with no field behind it. Each value is written as a field of its own type would be. */
export interface UntypedColumn {
  readonly name: string;
  readonly wireName: string;
}

export interface CsvSection extends Partial<Dialect> {
  /** Written as a `#NAME` line, if given. */
  readonly name?: string;
  readonly columns: readonly (Column | UntypedColumn)[];
  readonly batches: AsyncIterable<readonly AnyRow[]> | Iterable<readonly AnyRow[]>;
  /** Whether the first line names the columns. The default is true. */
  readonly header?: boolean;
}

/** CSV that `readTables` reads back as exactly the same values, and in which no text can run as a formula. */
export async function* writeCsv(section: CsvSection): AsyncGenerator<string> {
  const { name, columns, batches, delimiter = ',', quote = '"', header = true } = section;
  if (!isDelimiter(delimiter) || !isQuote(quote) || delimiter === quote)
    throw new RangeError('CSV needs one ASCII character as its delimiter, and another sign as its quote');
  const cells = new Cells({ delimiter, quote });
  const headings = header ? `${columns.map(({ wireName }) => cells.heading(wireName)).join(delimiter)}\n` : '';
  yield `${name ? `#${name}\n` : ''}${headings}`;
  const writers = columns.map((column) => cells.writerOf(column));
  for await (const rows of batches) {
    let text = '';
    for (const row of rows) {
      const line = writers.map((write) => write(row)).join(delimiter);
      // A row of nothing but nulls would pass for a blank one.
      text += `${line.length < columns.length ? NULL_MARK : ''}${line}\n`;
    }
    yield text;
  }
}

class Cells {
  /** Whether no number or date can hold the delimiter or the quote. */
  private readonly isUsual: boolean;

  constructor(private readonly dialect: Dialect) {
    this.isUsual = ',;|\t'.includes(dialect.delimiter) && dialect.quote === '"';
  }

  heading(name: string): string {
    const text = addGuard(name);
    return this.cell(text, NEEDS_QUOTES.test(text));
  }

  writerOf(column: Column | UntypedColumn): (row: AnyRow) => string {
    const { name, wireName } = column;
    const isText = 'spec' in column && ['STRING', 'ENUM', 'RAW'].includes(column.spec.type);
    return (row) => {
      const value = row[name];
      if (value === null || value === undefined) return '';
      if (!('codec' in column)) return this.untyped(value, wireName);
      return isText ? this.text(column.codec.toText(value), wireName) : this.cell(column.codec.toText(value), false);
    };
  }

  private untyped(value: unknown, heading: string): string {
    if (typeof value === 'string') return this.text(value, heading);
    if (
      typeof value === 'bigint' ||
      typeof value === 'boolean' ||
      (typeof value === 'number' && Number.isFinite(value))
    )
      return this.cell(String(value), false);
    if (Decimal.isDecimal(value)) return this.cell(value.toFixed(), false);
    if (isDate(value)) return this.cell(value.toISOString(), false);
    if (!ArrayBuffer.isView(value)) throw new TypeError(`A value of ${heading} cannot be written as CSV`);
    return this.text(Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64'), heading);
  }

  /** Quotes also mark the text that the reader would tidy, or take for something other than a value. */
  private text(value: string, heading: string): string {
    const text = addGuard(value);
    const isWord = text === NULL_MARK || text === 'NULL' || text === heading || TOTALS_LABEL.test(text);
    return this.cell(text, NEEDS_QUOTES.test(text) || isWord || composeAccents(text) !== text);
  }

  private cell(text: string, needsQuotes: boolean): string {
    const { delimiter, quote } = this.dialect;
    if (!needsQuotes && (this.isUsual || !(text.includes(delimiter) || text.includes(quote)))) return text;
    return quote + text.split(quote).join(quote + quote) + quote;
  }
}
