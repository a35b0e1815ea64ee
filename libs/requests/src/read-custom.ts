import type { CustomRequest } from '@tidewire/app';
import type { AnyRow, Column } from '@tidewire/model';
import type { Asking, Reading } from './reading.js';

/** Runs the app's function. All that the client asks of its rows is done in memory. */
export function readCustom(request: CustomRequest, asking: Asking): Reading {
  const { user, lens, details } = asking;
  const personal = request.presentation.personal(user, lens);
  const test = details.criteria?.predicate(Date.now());
  return {
    batches: rowsOf(request, asking),
    sortBy: details.order,
    show(given) {
      const row = personal ? personal(given) : given;
      return row && test?.(row) !== false ? row : null;
    },
  };
}

async function* rowsOf(request: CustomRequest, { input, user, db, limit }: Asking): AsyncGenerator<AnyRow[]> {
  const result = (await request.reply({ input, user, db, signal: limit.signal })) ?? [];
  if (typeof result !== 'object') throw new Error(`The reply of REQ_${request.name} gave a ${typeof result}, not rows`);
  const rows = Symbol.asyncIterator in result || Symbol.iterator in result ? result : [result];
  for await (const given of rows as AsyncIterable<AnyRow>) {
    const row: AnyRow = {};
    for (const column of request.output) row[column.name] = checked(request, column, given[column.name] ?? null);
    yield [row];
  }
}

/** A value that does not fit is the app's fault, and goes to the log: the user may have no right to see it. */
function checked({ name, source }: CustomRequest, column: Column, value: unknown): unknown {
  try {
    // A stored row may be older than its fields' rules.
    if (source) return value === null ? null : column.acceptSought(value);
    return column.acceptCalculated(value);
  } catch (cause) {
    throw new Error(`The reply of REQ_${name} gave a row that does not fit its output`, { cause });
  }
}
