import { basename } from 'node:path';
import { didYouMean } from '@tidewire/model';
import type { Grid, GridRow } from './grid.js';
import type { Headings } from './header.js';
import { LIMITS } from './limits.js';
import type { Notices } from './notices.js';
import { DataFileError, type Place } from './place.js';
import { findNamed, type Target, type Targets } from './target.js';

/** A header, and what the rows below it are for. */
export interface Heading<T> {
  readonly target: T;
  readonly place: Place;
  readonly header: GridRow;
  readonly delimiter: string | undefined;
}

export interface SectionRows<T> {
  readonly heading: Heading<T>;
  readonly rows: GridRow[];
}

const MARKER = /^# *([A-Za-z]\w*)$/;

export function isAllQuoted({ cells }: GridRow): boolean {
  return cells.every(({ kind }) => kind === 'quoted');
}

/** Cuts a grid at its `#TABLE` lines, finds each part's header, and drops blank rows. */
export class SectionSplitter<T extends Target> {
  private readonly place: Place;
  private target: T | undefined;
  private isMarked = false;
  private heading: Heading<T> | undefined;
  /** The first rows of a section, until its header is chosen. */
  private waiting: GridRow[] = [];
  private ready: SectionRows<T>[] = [];

  constructor(
    file: string,
    private readonly grid: Grid,
    private readonly targets: Targets<T>,
    private readonly headings: Headings,
    private readonly notices: Notices,
  ) {
    const { sheet } = grid;
    this.place = { file, sheet: sheet?.name };
    const hasNamedSheet = sheet?.allNames.some((name) => this.named(name));
    this.target = hasNamedSheet ? this.named(sheet!.name) : (targets.fallback ?? this.named(stemOf(file)));
  }

  async *split(): AsyncGenerator<SectionRows<T>> {
    if (this.grid.sheet?.isHidden) return this.notices.tell(this.place, 'skipped, as it is hidden. --sheet reads it');
    for await (const rows of this.grid.batches) {
      for (const row of rows) if (!this.add(row)) return;
      yield* this.ready.splice(0);
    }
    this.chooseHeader(false);
    yield* this.ready;
  }

  /** Returns false if the rest of the grid is to be skipped. */
  private add(row: GridRow): boolean {
    if (this.isBlank(row)) return true;
    const marked = this.markedTarget(row);
    if (marked) {
      this.chooseHeader(true);
      [this.target, this.heading, this.isMarked] = [marked, undefined, true];
    } else if (this.heading) {
      if (this.ready.at(-1)?.heading !== this.heading) this.ready.push({ heading: this.heading, rows: [] });
      this.ready.at(-1)!.rows.push(row);
    } else if (this.waiting.push(row) === LIMITS.rowsToHeader) {
      this.chooseHeader(false);
      return this.heading !== undefined;
    }
    return true;
  }

  /** `""` is a value, unless the file quotes everything. */
  private isBlank({ cells }: GridRow): boolean {
    return cells.every(({ text, kind }) => text === '' && (kind !== 'quoted' || this.quotesEverything()));
  }

  private quotesEverything(): boolean {
    const header = this.heading?.header ?? this.waiting.find((row) => this.scoreOf(row) > 0);
    return header === undefined || isAllQuoted(header);
  }

  private markedTarget({ cells, line }: GridRow): T | undefined {
    const { text, kind } = cells[0]!;
    const name = text.startsWith('#') ? MARKER.exec(text)?.[1] : undefined;
    if (!name || cells.some((cell, at) => at > 0 && cell.text !== '')) return undefined;
    if (kind === 'quoted' && !this.quotesEverything()) return undefined;
    const target = this.named(name);
    // Otherwise it is a comment, which only a title may be.
    if (target || (!this.isMarked && !this.heading && text !== `#${name.toUpperCase()}`)) return target;
    throw new DataFileError({ ...this.place, line }, `there is no table ${name}${this.hint(name)}`, 'UNKNOWN_TABLE');
  }

  private chooseHeader(isBeforeMarker: boolean): void {
    const rows = this.waiting.splice(0);
    if (rows.length === 0) return;
    const scores = rows.map((row) => this.scoreOf(row));
    const best = Math.max(...scores);
    const at = scores.indexOf(best);
    const header = rows[at]!;
    const isOneOfSeveral = !this.isMarked && (this.grid.sheet?.allNames.length ?? 1) > 1;
    const mayBeNotes = isOneOfSeveral && !this.named(this.grid.sheet!.name);
    const fillsRow = best === header.cells.filter(({ text }) => text !== '').length && at === 0;
    if (this.target && (best > 1 || (best === 1 && (!mayBeNotes || fillsRow)))) {
      this.skipTitles(rows.slice(0, at));
      const place = { ...this.place, line: header.line };
      this.heading = { target: this.target, place, header, delimiter: this.grid.delimiter };
      this.ready.push({ heading: this.heading, rows: rows.slice(at + 1) });
    } else if (isBeforeMarker && !this.isMarked && !rows.some((row) => this.looksLikeHeader(row))) {
      this.skipTitles(rows);
    } else if (mayBeNotes) {
      this.notices.tell(this.place, 'skipped, as no table has its name and header');
    } else {
      throw this.noHeader(rows[0]!);
    }
  }

  private scoreOf(row: GridRow): number {
    return this.target ? this.headings.score(this.target, row) : 0;
  }

  private looksLikeHeader({ cells }: GridRow): boolean {
    return cells.filter(({ text }) => this.headings.isHeading(text)).length > 1;
  }

  private skipTitles(rows: readonly GridRow[]): void {
    if (rows.length === 0) return;
    const count = rows.length === 1 ? '1 row' : `${rows.length} rows`;
    const line = rows[0]!.line;
    this.notices.tell({ ...this.place, line }, `skipped ${count} above the header`, `titles ${line}`);
  }

  private noHeader({ line }: GridRow): DataFileError {
    if (this.target) {
      const names = this.target.columns.slice(0, 5).map(({ wireName }) => wireName);
      const problem = `expected a header with fields of ${this.target.name}, such as ${names.join(', ')}`;
      return new DataFileError({ ...this.place, line }, problem);
    }
    const stem = stemOf(this.place.file);
    const advice = 'Name the table with --table, or with a #TABLE line above the header';
    return new DataFileError(
      this.place,
      `there is no table ${stem}${this.hint(stem) || '.'} ${advice}`,
      'UNKNOWN_TABLE',
    );
  }

  private named(name: string): T | undefined {
    return findNamed(name, this.targets.named, (target) => target.name);
  }

  private hint(name: string): string {
    const names = this.targets.named.map((target) => target.name);
    return didYouMean(name, names);
  }
}

/** A file's name without its extensions, or the number that a browser gives a second download. */
function stemOf(file: string): string {
  return basename(file).replace(/( \(\d+\))?(\.\w+)?(\.gz)?$/i, '');
}
