import { columnList, type Condition, type Store } from '@tidewire/db';
import { isView, type AnyRow, type Column } from '@tidewire/model';
import type { AuthMap } from './auth-map.js';
import { mapRulesOf, type Auth, type Grants } from './auth.js';
import type { Viewer } from './viewer.js';

/** Reads a viewer's grants from the database, once for a message: all of them, or only those that `rows` call for. */
export async function storedGrants(
  store: Store,
  auth: Auth<AnyRow> | undefined,
  viewer: Viewer,
  rows?: readonly AnyRow[],
): Promise<Grants> {
  const granted = new Map<AuthMap, Set<string | null>>();
  const read = async (map: AuthMap, key: AnyRow): Promise<void> => {
    const sought = map.userColumn ? { ...key, [map.userColumn.name]: viewer.userName } : key;
    for await (const entries of entriesOf(store, map, sought)) {
      for (const entry of entries) if (map.allows(viewer, entry)) granted.get(map)!.add(map.idOf(entry));
    }
  };
  const reads: Promise<void>[] = [];
  for (const { map, keyOf, when } of mapRulesOf(auth)) {
    if (map.allowsAll(viewer) || (!rows && granted.has(map))) continue;
    if (!granted.has(map)) granted.set(map, new Set());
    const keys = rows
      ?.filter((row) => when?.(row) ?? true)
      .map(keyOf)
      .filter((key) => map.idOf(key) !== null) ?? [{}];
    reads.push(
      ...keys.map((key) => read(map, Object.fromEntries(map.keyColumns.map(({ name }) => [name, key![name]])))),
    );
  }
  await Promise.all(reads);
  return (map, id) => granted.get(map)?.has(id) ?? false;
}

/** The map's rows that have the sought values, and perhaps others. */
async function* entriesOf(store: Store, { source }: AuthMap, sought: AnyRow): AsyncGenerator<AnyRow[]> {
  const values = new Map<Column, unknown>();
  for (const [name, value] of Object.entries(sought)) {
    const column = source.rootColumn(name);
    if (column && value !== undefined) values.set(column, column.acceptSought(value));
  }
  const index = source.root.indices.find(
    ({ unique, columns }) => unique && columns.every((column) => values.has(column)),
  );
  if (index && !isView(source)) {
    // A lookup by key lets an event stay in its group commit.
    yield (
      await store.lookup(source, index, [Object.fromEntries([...values].map(([{ name }, value]) => [name, value]))])
    ).filter((row) => !!row);
    return;
  }
  const where = [...values].map(
    ([column, value]): Condition =>
      (parameters) =>
        `${columnList([column], 'root')} = ${parameters.value(column, value)}`,
  );
  yield* store.scan(source, { where });
}
