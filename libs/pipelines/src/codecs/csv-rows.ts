import type { AnyRow, Column } from '@tidewire/model';
import {
  DataFileError,
  readTables,
  readText,
  writeCsv,
  type ByteSource,
  type ReadOptions,
  type UntypedColumn,
} from '@tidewire/tabular';
import { BadElement, type PipelineContext } from '../context.js';
import type { Content, Line } from './content.js';
import type { CsvEncoderOptions, CsvOptions, CsvShape, RawCsvOptions } from './csv.js';

function inputOf(content: Content): ByteSource {
  return { name: content.name, bytes: content.bytes() };
}

function withNotices(options: ReadOptions, { name, log }: PipelineContext): ReadOptions {
  return { ...options, onNotice: ({ message }) => log.info(`${name}: ${inOwnWords(message)}`) };
}

/** The reader names its options as the flags of `tidewire load`. */
function inOwnWords(message: string): string {
  return message.replace(
    /(?<=\s)--([a-z]+(?:-[a-z]+)*)/g,
    (_, flag: string) => `the option ${flag.replace(/-(.)/g, (__, letter: string) => letter.toUpperCase())}`,
  );
}

function reworded(error: unknown): unknown {
  return error instanceof DataFileError ? Object.assign(error, { message: inOwnWords(error.message) }) : error;
}

export async function* rawRows(
  content: Content,
  options: RawCsvOptions,
  context: PipelineContext,
): AsyncGenerator<Line<Record<string, string>> | BadElement> {
  let header: { sheet: string | undefined; headings: string[] } | undefined;
  try {
    for await (const rows of readText(inputOf(content), withNotices(options, context))) {
      for (const { sheet, line, cells } of rows) {
        const place = { file: content.name, sheet, line };
        const filled = cells.findLastIndex((cell) => cell !== null) + 1;
        if (!header || header.sheet !== sheet) {
          const headings = cells.slice(0, filled).map((cell) => cell ?? '');
          const twin = headings.find((heading, at) => heading && headings.indexOf(heading) < at);
          if (twin) throw new DataFileError(place, `two columns have the heading ${twin}`);
          header = { sheet, headings };
          continue;
        }
        const { headings } = header;
        const isShort = cells.length < headings.length && sheet === undefined && !options.padRows;
        if (isShort || filled > headings.length) {
          const problem = `expected ${headings.length} cells, as in the header, but found ${isShort ? cells.length : filled}`;
          yield new BadElement(new DataFileError(place, problem), cells, line);
        } else {
          const entries = headings.flatMap((heading, at) => (heading ? [[heading, cells[at] ?? ''] as const] : []));
          yield { lineNumber: line, data: Object.fromEntries(entries) };
        }
      }
    }
  } catch (error) {
    throw reworded(error);
  }
}

export async function* typedRows(
  content: Content,
  shape: CsvShape,
  options: CsvOptions,
  context: PipelineContext,
): AsyncGenerator<Line<AnyRow> | BadElement> {
  const targets = { named: [shape], fallback: shape, reads: (_: CsvShape, column: Column) => shape.read.has(column) };
  const reading = { ...withNotices(options, context), keepsBadRows: true };
  try {
    for await (const { section, rows } of readTables(inputOf(content), targets, reading)) {
      const { columns, place } = section;
      const absent = shape.required.filter((column) => !columns.includes(column)).map(({ wireName }) => wireName);
      if (absent.length > 0) throw new DataFileError(place, `the header lacks ${absent.join(', ')}`, 'MISSING_FIELD');
      const mustHave = columns.map((column) => column.spec.notNull && shape.required.includes(column));
      for (const { line, values, fault } of rows) {
        if (fault) {
          yield new BadElement(reworded(fault.error), fault.cells, line);
          continue;
        }
        const data: AnyRow = {};
        let empty: Column | undefined;
        for (let at = 0; at < columns.length; at++) {
          const column = columns[at]!;
          // Left out where it cannot be null, so that it gets its default or stays as it is.
          if (values[at] !== null || !column.spec.notNull) data[column.name] = values[at];
          else if (mustHave[at]) empty ??= column;
        }
        if (!empty) yield { lineNumber: line, data };
        else
          yield new BadElement(
            new DataFileError({ ...place, line, column: empty.wireName }, 'a value is required', 'MISSING_FIELD'),
            data,
            line,
          );
      }
    }
  } catch (error) {
    throw reworded(error);
  }
}

export async function* encodeRows(
  rows: AsyncIterable<AnyRow>,
  given: readonly (Column | UntypedColumn)[] | undefined,
  options: CsvEncoderOptions,
): AsyncGenerator<string> {
  const iterator = rows[Symbol.asyncIterator]();
  const first = await iterator.next();
  if (first.done && !given) return;
  const columns = given ?? Object.keys(first.value as AnyRow).map((name) => ({ name, wireName: name }));
  const names = new Set(columns.map(({ name }) => name));
  async function* batches(): AsyncGenerator<AnyRow[]> {
    for (let next = first; !next.done; next = await iterator.next()) {
      const stray = given ? undefined : Object.keys(next.value).find((name) => !names.has(name));
      if (stray) throw new TypeError(`The first row had no ${stray}, so it has no column. Give csvEncoder its fields`);
      // One row at a time, so that each line is an element.
      yield [next.value];
    }
  }
  for await (const text of writeCsv({ ...options, columns, batches: batches() })) if (text) yield text;
}
