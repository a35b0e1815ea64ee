import type { SortKey } from '@tidewire/live';
import { compareRows, pickFields, TidewireError, type AnyRow, type Column } from '@tidewire/model';

const MAX_BYTES = 128 * 2 ** 20;
const BYTES_PER_FIELD = 32;
const SPARE_ROWS = 1000;

/** Keeps the first rows in an order, of any number that pass by. Rows that tie stay as they came. */
export class TopRows {
  private readonly rows: AnyRow[] = [];
  private bytes = 0;

  constructor(
    private readonly columns: readonly Column[],
    private readonly keys: readonly SortKey[],
    private readonly count: number,
  ) {}

  add(row: AnyRow): void {
    this.rows.push(pickFields(this.columns, row));
    this.bytes += this.sizeOf(row);
    if (this.rows.length > 2 * this.count + SPARE_ROWS || this.bytes > 2 * MAX_BYTES) this.sorted();
  }

  sorted(): readonly AnyRow[] {
    const terms = this.keys.map(({ column, descending }) => ({ columns: [column], sign: descending ? -1 : 1 }));
    this.rows.sort((left, right) => {
      for (const { columns, sign } of terms) {
        const order = compareRows(columns, left, right);
        if (order !== 0) return sign * order;
      }
      return 0;
    });
    for (const row of this.rows.splice(this.count)) this.bytes -= this.sizeOf(row);
    if (this.bytes <= MAX_BYTES) return this.rows;
    throw new TidewireError(
      'INVALID_PARAMETER',
      'This order is made in memory, and the rows up to the end of the page are over 128 MiB. Narrow the request, or ask for an earlier page',
      'ORDER_BY',
    );
  }

  private sizeOf(row: AnyRow): number {
    let bytes = 0;
    for (const { name } of this.columns) bytes += BYTES_PER_FIELD + ((row[name] as { length?: number })?.length ?? 0);
    return bytes;
  }
}
