import type { AnyRow, Column } from '@tidewire/model';
import { NULL_MARK } from '../cell-reader.js';
import { addGuard } from '../formula-guard.js';
import { TOTALS_LABEL } from '../section-layout.js';
import { composeAccents } from '../spellings/words.js';

const NEEDS_QUOTES = /[",;|\t\r\n]|^[\s#]|\s$|^$/;

export interface CsvSection {
  /** Written as a `#NAME` line, if given. */
  readonly name?: string;
  readonly columns: readonly Column[];
  readonly batches: AsyncIterable<readonly AnyRow[]> | Iterable<readonly AnyRow[]>;
}

/** CSV that `readTables` reads back as exactly the same values, and in which no text can run as a formula. */
export async function* writeCsv({ name, columns, batches }: CsvSection): AsyncGenerator<string> {
  yield `${name ? `#${name}\n` : ''}${columns.map(({ wireName }) => wireName).join()}\n`;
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

function cellWriter({ name, wireName, codec, spec: { type } }: Column): (row: AnyRow) => string {
  const isText = type === 'STRING' || type === 'ENUM' || type === 'RAW';
  const words = [NULL_MARK, 'NULL', wireName];
  // Quotes also mark the text that the reader would tidy, or take for something other than a value.
  const needsQuotes = (text: string): boolean =>
    NEEDS_QUOTES.test(text) || words.includes(text) || TOTALS_LABEL.test(text) || composeAccents(text) !== text;
  return (row) => {
    const value = row[name];
    if (value === null || value === undefined) return '';
    if (!isText) return codec.toText(value);
    const text = addGuard(codec.toText(value));
    return needsQuotes(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
}
