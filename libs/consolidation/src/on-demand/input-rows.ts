import type { RangeValues, Reader } from '@tidewire/db';
import {
  field,
  isView,
  joinsOf,
  keyOf,
  TidewireError,
  type AnyRow,
  type Join,
  type JoinedRows,
  type Source,
  type Table,
  type View,
} from '@tidewire/model';
import { FIRST_UNSTORED_ID, type Member } from '../member.js';

const ORIGIN = 'tidewireOrigin';
const traced = new WeakMap<View, View>();

/** As the live engine names the rows of one root. */
function branchOf(view: Source, rows: JoinedRows): string {
  return joinsOf(view)
    .filter(({ many }) => many)
    .map(({ alias }) => `-${(rows[alias]?.recordId ?? 0n) as bigint}`)
    .join('');
}

/** A view need not show its root's RECORD_ID, so it is read with one more field that does. */
function withOrigin(source: Source): Source {
  if (!isView(source)) return source;
  const origin = (_row: AnyRow, rows: JoinedRows): string =>
    `${rows.root!.recordId as bigint} ${branchOf(source, rows)}`;
  if (!traced.has(source)) traced.set(source, source.derive(ORIGIN, field.text(), origin as never));
  return traced.get(source)!;
}

function memberOf(row: AnyRow): Member {
  if (!(ORIGIN in row)) return { rootId: row.recordId as bigint, branch: '', row };
  const { [ORIGIN]: origin, ...own } = row;
  const [rootId, branch] = (origin as string).split(' ');
  return { rootId: BigInt(rootId!), branch: branch!, row: own };
}

export async function storedMember(db: Reader, source: Source, key: AnyRow): Promise<Member | null> {
  const row = await db.get(withOrigin(source), key);
  return row && memberOf(row);
}

export async function* storedMembers(db: Reader, source: Source, range?: RangeValues): AsyncGenerator<Member> {
  const readable = withOrigin(source);
  const rows = range ? db.getRange(readable, { ...range, fields: undefined }) : db.getBulk(readable);
  for await (const row of rows) yield memberOf(row);
}

/** A table's row as an insert, or a modify of `stored`, would leave it. A generated field that is not given is null. */
function completed(table: Table, values: AnyRow, stored: AnyRow | null): AnyRow {
  for (const name of Object.keys(values)) table.column(name);
  const row = { ...stored };
  for (const column of table.stored) {
    const { name, spec } = column;
    const isAutomatic = spec.generator ?? spec.stamp;
    if (values[name] !== undefined && !(isAutomatic && values[name] === null)) row[name] = column.accept(values[name]);
    else if (!stored && !isAutomatic) row[name] = column.accept(spec.default);
  }
  return table.copyRow(row);
}

/** Rows that a caller gives. Their order stands for their age. */
export function* givenMembers(source: Source | undefined, rows: Iterable<AnyRow>): Generator<Member> {
  let rootId = FIRST_UNSTORED_ID;
  for (const given of checkedList(rows)) {
    const row = source?.kind === 'table' ? completed(source.root, given, null) : given;
    yield { rootId: rootId++, branch: '', row };
  }
}

/** The source's rows for the roots that `changes` would insert or modify, by the RECORD_ID of each. */
export async function changedMembers(
  db: Reader,
  source: Source,
  changes: Iterable<AnyRow>,
): Promise<Map<bigint, Member[]>> {
  const table = source.root;
  const { columns } = table.primaryKey;
  const members = new Map<bigint, Member[]>();
  const earlier = new Map<string, { rootId: bigint; root: AnyRow }>();
  let nextId = FIRST_UNSTORED_ID;
  for (const values of checkedList(changes)) {
    const hasKey = columns.every(({ name }) => (values[name] ?? null) !== null);
    const key = hasKey && Object.fromEntries(columns.map((each) => [each.name, each.accept(values[each.name])]));
    const known = key ? earlier.get(keyOf(columns, key)) : undefined;
    const stored = known?.root ?? (key ? await db.get(table, key) : null);
    const rootId = known?.rootId ?? (stored?.recordId as bigint | undefined) ?? nextId;
    nextId++;
    const root = completed(table, values, stored);
    if (key) earlier.set(keyOf(columns, key), { rootId, root });
    const memberFrom = (rows: JoinedRows): Member => ({
      rootId,
      root,
      branch: branchOf(source, rows),
      row: isView(source) ? source.project(rows) : root,
    });
    members.set(rootId, (await joined(db, source, root)).map(memberFrom));
  }
  return members;
}

export async function joined(db: Reader, source: Source, root: AnyRow): Promise<JoinedRows[]> {
  let partials: JoinedRows[] = [{ root }];
  for (const join of joinsOf(source)) {
    const next: JoinedRows[] = [];
    for (const rows of partials) {
      const found = await matches(db, join, join.sought(rows));
      for (const row of found.length > 0 || join.inner ? found : [null]) next.push({ ...rows, [join.alias]: row });
    }
    partials = next;
  }
  return partials;
}

async function matches(db: Reader, { table, columns }: Join, sought: AnyRow | null): Promise<AnyRow[]> {
  if (!sought) return [];
  const ranges = table.indices.map((index) => {
    const unsought = index.columns.findIndex((column) => !columns.includes(column));
    return { index: index.name, equals: sought, keyFields: unsought < 0 ? index.columns.length : unsought };
  });
  const best = ranges.reduce((left, right) => (right.keyFields > left.keyFields ? right : left));
  const found: AnyRow[] = [];
  for await (const row of best.keyFields > 0 ? db.getRange(table, best) : db.getBulk(table))
    if (keyOf(columns, row) === keyOf(columns, sought)) found.push(row);
  return found;
}

function checkedList(rows: Iterable<AnyRow>): Iterable<AnyRow> {
  if (typeof rows === 'object' && rows?.[Symbol.iterator]) return rows;
  throw new TidewireError('INVALID_PARAMETER', 'A consolidator takes a list of rows, such as [row]');
}
