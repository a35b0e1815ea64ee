import { TidewireError, type AnyRow, type Column, type Index, type Table } from '@tidewire/model';

/** The named unique index, or else the first whose fields `values` has. */
export function uniqueIndexFor(table: Table, values: AnyRow, name?: string): Index {
  if (name !== undefined) {
    const index = table.index(name);
    if (!index.unique) throw new TidewireError('INVALID_INDEX', `${index.wireName} is not unique: read it as a range`);
    return index;
  }
  for (const index of table.indices) if (index.unique && hasKey(index, values)) return index;
  const unique = table.indices.filter((index) => index.unique);
  const options = unique.map(({ columns }) => `{ ${columns.map((column) => column.name).join(', ')} }`);
  throw new TidewireError('MISSING_KEY', `A row of ${table.name} is found by ${options.join(' or ')}`);
}

export function hasKey({ columns }: Index, values: AnyRow): boolean {
  return columns.every(({ name }) => values?.[name] !== undefined && values[name] !== null);
}

export function acceptKey(columns: readonly Column[], values: AnyRow): AnyRow {
  const key: AnyRow = {};
  for (const column of columns) key[column.name] = column.acceptSought(values[column.name]);
  return key;
}
