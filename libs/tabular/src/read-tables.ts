import type { Column } from '@tidewire/model';
import { CellReader } from './cell-reader.js';
import { DataFile, type DataInput } from './data-file.js';
import type { GridRow } from './grid.js';
import { Headings } from './header.js';
import { Notices } from './notices.js';
import type { ReadOptions } from './options.js';
import { DataFileError, type Place } from './place.js';
import { gridsOf } from './read-grids.js';
import { SectionLayout } from './section-layout.js';
import { SectionSplitter, type Heading } from './sections.js';
import { FileHabits } from './spellings/context.js';
import { NeedsEvidence, type Convention } from './spellings/convention.js';
import type { Target, Targets } from './target.js';

/** The rows under one header. */
export interface Section<T extends Target> {
  readonly target: T;
  /** Where the header is. */
  readonly place: Place;
  readonly columns: readonly Column[];
  /** Fields that are in the header, but that `reads` turned down. */
  readonly unread: readonly Column[];
}

export interface DataRow {
  readonly line: number;
  /** Checked values, in the order of the section's columns. An empty cell is null, even where a value is required. */
  readonly values: unknown[];
  /** Only with `keepsBadRows`. The row then has no values, and `cells` are all of its own, as text. */
  readonly fault?: { readonly error: DataFileError; readonly cells: string[] };
}

/** Every section has at least one batch, which may have no rows. */
export interface Batch<T extends Target> {
  readonly section: Section<T>;
  readonly rows: DataRow[];
}

interface OpenSection<T extends Target> {
  readonly heading: Heading<T>;
  readonly section: Section<T>;
  readonly layout: SectionLayout;
  readonly readers: readonly CellReader[];
}

/** Reads CSV or a workbook as typed rows, in flat memory. Throws `DataFileError` at the first fault. */
export async function* readTables<T extends Target>(
  input: DataInput,
  targets: Targets<T>,
  options: ReadOptions = {},
): AsyncGenerator<Batch<T>> {
  const habits = new FileHabits(options);
  const file = await DataFile.open(input);
  try {
    yield* new TableReader(file, targets, habits).batches();
  } finally {
    await file.close();
  }
}

class TableReader<T extends Target> {
  private readonly headings: Headings;

  constructor(
    private readonly file: DataFile,
    private readonly targets: Targets<T>,
    private readonly habits: FileHabits,
  ) {
    this.headings = new Headings([...targets.named, ...(targets.fallback ? [targets.fallback] : [])], habits.options);
  }

  async *batches(): AsyncGenerator<Batch<T>> {
    let hasHeader = false;
    for await (const [{ section, layout, readers }, gridRows] of this.pass(this.habits.options)) {
      hasHeader = true;
      const rows: DataRow[] = [];
      for (let at = 0; at < gridRows.length; at++) {
        const { line, cells } = gridRows[at]!;
        try {
          const values = layout.cellsOf(gridRows[at]!)?.map((cell, place) => readers[place]!.read(cell, line));
          if (values) rows.push({ line, values });
        } catch (error) {
          if (this.isKept(error)) {
            rows.push({ line, values: [], fault: { error, cells: cells.map(({ text }) => text) } });
            continue;
          }
          if (!(error instanceof NeedsEvidence)) throw error;
          await this.survey(error.convention);
          at--;
        }
      }
      yield { section, rows };
    }
    if (hasHeader) return;
    const problem =
      this.file.format === 'zip' ? 'no sheet has the header of a table. See --table' : 'there is no header';
    throw new DataFileError({ file: this.file.name }, `nothing to read: ${problem}`);
  }

  /** Reads the file a second time, as far as the first value that settles `convention`. */
  private async survey(convention: Convention<string>): Promise<void> {
    convention.isSurveyed = true;
    const quietly = { ...this.habits.options, onNotice: undefined, onProgress: undefined };
    for await (const [{ layout, readers }, rows] of this.pass(quietly)) {
      for (const row of rows) {
        try {
          layout.cellsOf(row)?.forEach((cell, at) => readers[at]!.survey(cell, row.line, convention));
        } catch (error) {
          if (!this.isKept(error)) throw error;
        }
        if (convention.settled) return;
      }
    }
  }

  private isKept(error: unknown): error is DataFileError {
    return !!this.habits.options.keepsBadRows && error instanceof DataFileError;
  }

  private async *pass(options: ReadOptions): AsyncGenerator<[OpenSection<T>, GridRow[]]> {
    const { file, targets, headings } = this;
    const notices = new Notices(options.onNotice);
    let open: OpenSection<T> | undefined;
    for await (const grid of gridsOf(file, options, notices, headings.isHeading)) {
      for await (const { heading, rows } of new SectionSplitter(file.name, grid, targets, headings, notices).split()) {
        if (open?.heading !== heading) open = this.open(heading, notices);
        yield [open, rows];
      }
    }
  }

  private open(heading: Heading<T>, notices: Notices): OpenSection<T> {
    const { target, place, header, delimiter } = heading;
    const fields = this.headings.match(target, header, place, notices);
    const present = fields.filter((field) => field !== undefined);
    const columns = present.filter((column) => this.targets.reads?.(target, column) ?? true);
    return {
      heading,
      section: { target, place, columns, unread: present.filter((column) => !columns.includes(column)) },
      layout: new SectionLayout(heading, fields, columns, this.habits.options, notices),
      readers: columns.map((column) => new CellReader(column, this.habits, delimiter, place, notices)),
    };
  }
}

/** Reads one value as it would be read from an unquoted cell of a comma-separated file, or from a quoted one. */
export function readValue(column: Column, text: string, isQuoted: boolean, options: ReadOptions = {}): unknown {
  const habits = new FileHabits(options);
  habits.decimal.isSurveyed = habits.dateOrder.isSurveyed = true;
  const reader = new CellReader(column, habits, ',', { file: '' }, new Notices(options.onNotice));
  return reader.read({ text, kind: isQuoted ? 'quoted' : 'bare' }, 0);
}
