import { TidewireError, toWireRow, type AnyRow, type Column } from '@tidewire/model';
import type { JsonObject } from '@tidewire/protocol';
import type { Asking, Reading } from './reading.js';
import { TopRows } from './top-rows.js';

const MAX_REPLY_CHARACTERS = 64 * 2 ** 20;

export interface Page {
  /** The JSON text of each. */
  readonly rows: readonly string[];
  /** MORE_ROWS and the like. */
  readonly paging: JsonObject;
}

/** Offsets and counts are of the rows that the user sees. No more is read than the page needs. */
export async function readPage(
  columns: readonly Column[],
  reading: Reading,
  { details, limit }: Asking,
): Promise<Page> {
  const { offset, maxRows, wantsCount } = details;
  const end = offset + maxRows;
  const top = reading.sortBy.length > 0 ? new TopRows(columns, reading.sortBy, end) : undefined;
  const rows: string[] = [];
  let characters = 0;
  const write = (row: AnyRow): void => {
    rows.push(JSON.stringify(toWireRow(columns, row)));
    if ((characters += rows.at(-1)!.length) <= MAX_REPLY_CHARACTERS) return;
    const advice = `Narrow the request, or ask for pages with a MAX_ROWS under ${rows.length}`;
    throw new TidewireError('MESSAGE_TOO_LARGE', `The reply would be over 64 MiB. ${advice}`);
  };

  let seen = reading.count ? offset : 0;
  for await (const batch of reading.batches) {
    for (const given of batch) {
      const row = reading.show(given);
      if (!row) continue;
      if (top) top.add(row);
      else if (seen >= offset && seen < end) write(row);
      seen++;
    }
    if (seen > end && !top && !wantsCount) break;
    await limit.takeTurns();
  }
  top?.sorted().slice(offset).forEach(write);

  const hasMore = seen > end;
  const paging = {
    MORE_ROWS: hasMore,
    NEXT_OFFSET: hasMore ? end : undefined,
    NEXT_VIEW: hasMore && end % maxRows === 0 ? end / maxRows + 1 : undefined,
    ROWS_COUNT: wantsCount ? ((await reading.count?.()) ?? seen) : undefined,
  };
  return { rows, paging };
}
