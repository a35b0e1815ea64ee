import { CsvError, parse, type InfoField } from 'csv-parse';
import type { DataFile } from '../data-file.js';
import type { Cell, Grid, GridRow } from '../grid.js';
import { inMib, LIMITS } from '../limits.js';
import type { Notices } from '../notices.js';
import type { ReadOptions } from '../options.js';
import { DataFileError } from '../place.js';
import { detectDelimiter, isDelimiter, isQuote, SEP_LINE, type Dialect } from './delimiter.js';
import { decodedText, detectEncoding } from './encoding.js';

const SAMPLE_CHARACTERS = 65_536;
const LINE_ENDS = /\r\n|\r|\n/g;
const ROW_TOO_LONG = `the row is over the limit of ${inMib(LIMITS.rowBytes)}. Is a closing quote missing?`;
const CSV_PROBLEMS: Partial<Record<string, string>> = {
  CSV_QUOTE_NOT_CLOSED: 'a quote is opened and never closed',
  CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE:
    'a quoted cell goes on after its closing quote. Write a quote inside a cell twice ("")',
  CSV_MAX_RECORD_SIZE: ROW_TOO_LONG,
};

export async function csvGrid(
  file: DataFile,
  options: ReadOptions,
  notices: Notices,
  isHeading?: (text: string) => boolean,
): Promise<Grid> {
  const encoding = await detectEncoding(file, options.encoding, notices);
  let start = '';
  for await (const text of decodedText(file, encoding)) if ((start += text).length >= SAMPLE_CHARACTERS) break;
  const given = options.delimiter?.replace(/^(tab|\\t)$/i, '\t');
  if (given !== undefined && !isDelimiter(given)) {
    throw new DataFileError({ file: file.name }, '--delimiter takes one ASCII character, or "tab"');
  }
  const { quote = '"' } = options;
  if (!isQuote(quote) || quote === given)
    throw new DataFileError({ file: file.name }, '--quote takes one ASCII sign, other than the delimiter');
  const hinted = SEP_LINE.exec(start)?.[1];
  const delimiter = given ?? hinted ?? detectDelimiter(start.slice(0, SAMPLE_CHARACTERS), quote, isHeading);
  const texts = decodedText(file, encoding, options.onProgress);
  return { delimiter, batches: rowsOf(texts, file.name, { delimiter, quote }, hinted ? 2 : 1) };
}

async function* rowsOf(
  texts: AsyncIterable<string>,
  file: string,
  { delimiter, quote }: Dialect,
  firstLine: number,
): AsyncGenerator<GridRow[]> {
  let rows: GridRow[] = [];
  let line = 1;
  let breaksInRow = 0;
  let rowStart = 0;
  let cellStart = 0;

  const toCell = (text: string, { quoting, index, bytes }: InfoField): Cell => {
    if (index >= LIMITS.columns) {
      throw new DataFileError({ file, line }, `the row is over the limit of ${LIMITS.columns} columns`);
    }
    // The parser's own limit counts only the cell in hand, as it cannot measure those that were cast.
    if (bytes - rowStart > LIMITS.rowBytes) throw new DataFileError({ file, line }, ROW_TOO_LONG);
    const width = bytes - cellStart;
    cellStart = bytes + 1;
    if (!quoting) return { text, kind: width > text.length && width > Buffer.byteLength(text) ? 'padded' : 'bare' };
    // The parser's own count of lines takes a quoted CRLF for two.
    breaksInRow += text.match(LINE_ENDS)?.length ?? 0;
    return { text, kind: 'quoted' };
  };
  const parser = parse({
    delimiter,
    quote,
    escape: quote,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    // Allows 5" in an unquoted cell. With `trim`, text after a closing quote is still refused.
    relax_quotes: true,
    trim: true,
    max_record_size: LIMITS.rowBytes,
    cast: toCell,
    on_record(cells: unknown, { bytes }) {
      rowStart = cellStart = bytes;
      if (line >= firstLine) rows.push({ line, cells: cells as Cell[] });
      line += 1 + breaksInRow;
      breaksInRow = 0;
      return null;
    },
  });
  // Failures come through the callbacks.
  parser.on('error', () => {});

  async function* feed(text?: string): AsyncGenerator<GridRow[]> {
    const failure = await new Promise<Error | null | undefined>((resolve) =>
      text === undefined ? parser.end(resolve) : parser.write(text, resolve),
    );
    yield rows;
    rows = [];
    if (!failure) return;
    if (!(failure instanceof CsvError)) throw failure;
    throw new DataFileError({ file, line }, CSV_PROBLEMS[failure.code] ?? `the row is not valid CSV (${failure.code})`);
  }
  for await (const text of texts) yield* feed(text);
  yield* feed();
}
