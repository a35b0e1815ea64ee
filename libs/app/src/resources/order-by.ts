import type { SortKey } from '@tidewire/live';
import { didYouMean, showValue, TidewireError, type Column } from '@tidewire/model';

/** Reads an ORDER_BY: the name of an index, `PK`, or `FIELD [ASC|DESC], ...`. The caller ends it with the primary key. */
export function parseOrderBy(
  text: string,
  columns: readonly Column[],
  indices: ReadonlyMap<string, readonly Column[]>,
): SortKey[] {
  const keys = new Map<Column, SortKey>();
  for (const term of text.split(',')) {
    const [name = '', direction = 'ASC', extra] = term.trim().split(/\s+/);
    const field = columns.find(({ wireName }) => wireName === name);
    const named = field ? [field] : (indices.get(name) ?? (name === 'PK' ? [] : undefined));
    if (!named) {
      const hint = didYouMean(name, [...columns.map(({ wireName }) => wireName), ...indices.keys()]);
      throw new TidewireError(
        'INVALID_INDEX',
        `ORDER_BY names ${showValue(name)}, which is no field or index${hint}`,
        'ORDER_BY',
      );
    }
    if (
      extra !== undefined ||
      !/^(ASC|DESC)$/i.test(direction) ||
      (name === 'PK' && !field && /DESC/i.test(direction))
    ) {
      throw new TidewireError(
        'INVALID_INDEX',
        `ORDER_BY takes FIELD [ASC|DESC], ..., not ${showValue(term.trim())}`,
        'ORDER_BY',
      );
    }
    for (const column of named)
      if (!keys.has(column)) keys.set(column, { column, descending: /DESC/i.test(direction) });
  }
  return [...keys.values()];
}
