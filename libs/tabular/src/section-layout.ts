import type { Column } from '@tidewire/model';
import { EMPTY_CELL, type Cell, type GridRow } from './grid.js';
import type { Notices } from './notices.js';
import type { ReadOptions } from './options.js';
import { DataFileError } from './place.js';
import { isAllQuoted, type Heading } from './sections.js';
import { isNumeric } from './spellings/numbers.js';

export const TOTALS_LABEL = /^((grand |sub-? ?)?totals?|sum):?$/i;

/** Checks that rows have the shape of their header, and picks out the cells that are to be read. */
export class SectionLayout {
  /** The header's width without its trailing empty cells. */
  private readonly width: number;
  private readonly places: readonly number[];
  private readonly unnamed: readonly number[];
  private readonly quotesEverything: boolean;

  constructor(
    private readonly heading: Heading<unknown>,
    private readonly fields: readonly (Column | undefined)[],
    columns: readonly Column[],
    private readonly options: ReadOptions,
    private readonly notices: Notices,
  ) {
    const { cells } = heading.header;
    this.width = cells.findLastIndex(({ text }) => text !== '') + 1;
    this.places = columns.map((column) => fields.indexOf(column));
    this.unnamed = [...cells.keys()].filter((at) => at < this.width && cells[at]!.text === '');
    this.quotesEverything = isAllQuoted(heading.header);
  }

  /** One cell for each column that is read, or nothing for a row that is not data. */
  cellsOf(row: GridRow): Cell[] | undefined {
    if (this.repeatsHeader(row)) return void this.tell(row, 'skipped a repeat of the header');
    const isFence = this.width > 1 && row.cells.length === 1 && row.cells[0]!.text === '```';
    if (isFence) return void this.tell(row, 'skipped the end of a code block');
    if (this.options.totals !== 'keep' && this.looksLikeTotals(row)) {
      if (this.options.totals === 'skip') return void this.tell(row, 'skipped a row of totals');
      this.refuse(row, 'this looks like a row of totals. Say what to do with --totals skip or --totals keep');
    }
    this.checkWidth(row);
    const cells = this.places.map((at) => row.cells[at] ?? EMPTY_CELL);
    const { quotedEmpty } = this.options;
    const cannotWriteNull = quotedEmpty === undefined && this.quotesEverything && isAllQuoted(row);
    if ((quotedEmpty !== 'null' && !cannotWriteNull) || cells.every(({ text }) => text !== '')) return cells;
    if (cannotWriteNull)
      this.tell(row, 'every cell is quoted, so "" is an empty cell. --quoted-empty text makes it text');
    return cells.map((cell) => (cell.text === '' ? EMPTY_CELL : cell));
  }

  private checkWidth(row: GridRow): void {
    const { cells } = row;
    const isSheet = this.heading.delimiter === undefined;
    if (cells.length < this.width && !isSheet && !this.options.padRows) {
      const advice = 'If the missing cells are empty ones at the end, use --pad-rows';
      this.refuse(row, `expected ${this.width} cells, as in the header, but found ${cells.length}. ${advice}`);
    }
    if (cells.length > this.width) {
      const filled = cells.findLastIndex(({ text }) => text !== '') + 1;
      if (filled > this.width) {
        const advice = isSheet ? 'Give every column a heading' : 'Put quotes around a value that holds the delimiter';
        this.refuse(row, `expected ${this.width} cells, as in the header, but found ${filled}. ${advice}`);
      }
      if (!isSheet && cells.length > this.heading.header.cells.length) {
        this.tell(row, 'the row has more cells than the header. They are empty, and left out');
      }
    }
    for (const at of this.unnamed)
      if (cells[at]?.text) this.tell(row, `column ${at + 1} has no heading, and is left out`);
  }

  private repeatsHeader({ cells }: GridRow): boolean {
    return this.heading.header.cells.every(({ text, kind }, at) => cells[at]?.text === text && cells[at].kind === kind);
  }

  /** A label such as Total, and otherwise only numbers. */
  private looksLikeTotals({ cells }: GridRow): boolean {
    const label = cells.find(({ text }) => text !== '');
    if (!label || !TOTALS_LABEL.test(label.text) || (label.kind === 'quoted' && !this.quotesEverything)) return false;
    const others = this.fields.filter((field, at) => field && cells[at]?.text && cells[at] !== label);
    return others.length > 0 && others.every((field) => isNumeric(field!));
  }

  private tell({ line }: GridRow, text: string): void {
    this.notices.tell({ ...this.heading.place, line }, text);
  }

  private refuse({ line }: GridRow, problem: string): never {
    throw new DataFileError({ ...this.heading.place, line }, problem);
  }
}
