import { TidewireError, toWireRow, type AnyRow, type Column } from '@tidewire/model';
import type { JsonObject } from '@tidewire/protocol';
import type { Details } from './details.js';
import type { Asking, Reading } from './reading.js';
import { TopRows } from './top-rows.js';

const MAX_REPLY_BYTES = 64 * 2 ** 20;
/** Room for all of a reply but its rows, with the longest SOURCE_REF. */
const HEAD_BYTES = 2048;

/** The rows of one reply, up to its limits. */
export class Page {
  /** The JSON text of each. */
  readonly rows: string[] = [];
  hasMore = false;
  count: number | undefined;
  private bytes = HEAD_BYTES;

  constructor(
    private readonly columns: readonly Column[],
    private readonly details: Details,
  ) {}

  /** MORE_ROWS and the like. */
  get paging(): JsonObject {
    const { offset, maxRows } = this.details;
    const next = this.hasMore ? offset + this.rows.length : undefined;
    const view = next && next % maxRows === 0 ? next / maxRows + 1 : undefined;
    return { MORE_ROWS: this.hasMore, NEXT_OFFSET: next, NEXT_VIEW: view, ROWS_COUNT: this.count };
  }

  offer(row: AnyRow): void {
    const { maxRows, maxBytes } = this.details;
    if ((this.hasMore ||= this.rows.length === maxRows)) return;
    const text = JSON.stringify(toWireRow(this.columns, row));
    const limit = Math.min(maxBytes ?? Infinity, MAX_REPLY_BYTES);
    if ((this.bytes += Buffer.byteLength(text) + 1) <= limit) return void this.rows.push(text);
    if (this.rows.length === 0)
      throw new TidewireError(
        'MESSAGE_TOO_LARGE',
        `One row needs a reply of ${this.bytes} bytes, over the ${limit} allowed`,
      );
    if (maxBytes === undefined)
      throw new TidewireError(
        'MESSAGE_TOO_LARGE',
        'The reply would be over 64 MiB. Ask for pages, with MAX_ROWS or MAX_BYTES',
      );
    this.hasMore = true;
  }
}

/** Offsets and counts are of the rows that the user sees. No more is read than the page needs. */
export async function readPage(
  columns: readonly Column[],
  reading: Reading,
  { details, limit }: Asking,
): Promise<Page> {
  const { offset, maxRows, wantsCount } = details;
  const page = new Page(columns, details);
  const top = reading.sortBy.length > 0 ? new TopRows(columns, reading.sortBy, offset + maxRows + 1) : undefined;
  let seen = reading.count ? offset : 0;
  for await (const batch of reading.batches) {
    for (const given of batch) {
      const row = reading.show(given);
      if (!row) continue;
      if (top) top.add(row);
      else if (seen >= offset) page.offer(row);
      seen++;
    }
    if (page.hasMore && !wantsCount) break;
    await limit.takeTurns();
  }
  for (const row of top?.sorted().slice(offset) ?? []) page.offer(row);
  if (wantsCount) page.count = (await reading.count?.()) ?? seen;
  return page;
}
