import type { Column, Table } from '@tidewire/model';
import { sequenceId } from '../counters.js';
import type { Session } from '../session.js';
import { literal, qualified, sequenceSqlName } from '../sql-text.js';

/** A counter, or with `recordId` as its column, the source of stamps. */
export interface Counter {
  readonly table: Table;
  readonly column: Column;
}

/** A value that an attempt has drawn. It goes back to be used again if the attempt comes to nothing. */
export interface Drawn extends Counter {
  readonly value: unknown;
  /** The transaction that drew it. */
  readonly session: Session;
}

/** Draws values for several counters in one statement. They come from PostgreSQL, as a column's default would. */
export async function drawValues(
  session: Session,
  wanted: readonly (Counter & { count: number })[],
): Promise<unknown[][]> {
  const { model } = session;
  const lists = wanted.map(({ table, column }, at) => {
    const isStamp = column.spec.generator?.kind === 'recordId';
    const next = isStamp
      ? `${qualified(model, 'tidewire_next_stamp')}()`
      : `nextval(${literal(qualified(model, sequenceSqlName(table, column)))})`;
    // The subquery hides the count from the planner, which would otherwise plan afresh each time.
    return `ARRAY(SELECT ${next} FROM generate_series(1, (SELECT $${at + 1}::integer)))`;
  });
  const [row] = await session.prepared(
    `SELECT ${lists.join(', ')}`,
    wanted.map(({ count }) => count),
    true,
  );
  return wanted.map(({ column: { spec } }, at) =>
    (row![at] ?? '')
      .slice(1, -1)
      .split(',')
      .map((digits) =>
        spec.generator?.kind === 'sequence' ? sequenceId(digits, spec.generator.code) : BigInt(digits),
      ),
  );
}
