import type { Condition } from '@tidewire/db';
import {
  changedColumns,
  isView,
  joinsOf,
  keyOf,
  type AnyRow,
  type Column,
  type Join,
  type JoinedRows,
  type Source,
  type Table,
} from '@tidewire/model';
import { RecordMap } from './record-map.js';
import type { RowIndex, TableCopy } from './table-copy.js';

/** A row of a table or view. The object lasts as long as the row does, and `row` is its latest version. */
export interface LiveRow {
  /** The root's RECORD_ID. */
  readonly rootId: bigint;
  /** The RECORD_IDs that tell apart the rows of one root, under one-to-many joins. Otherwise empty. */
  readonly branch: string;
  row: AnyRow;
  /** The latest version of the root table's row. */
  root: AnyRow;
  isGone: boolean;
}

/** Chooses rows of a root table, in SQL and in memory. */
export interface RootFilter {
  readonly conditions: readonly Condition[];
  contains(row: AnyRow): boolean;
  /** Called before each load, which is the only time that the choice may change. */
  advance(): void;
}

/** Narrows or extends a source for one of its users. */
export interface Refinement {
  readonly filter?: RootFilter;
  /** Gives the row with more fields, or null to leave it out. */
  readonly step?: (row: AnyRow) => AnyRow | null;
  /** The fields of the rows that `step` gives. */
  readonly columns?: readonly Column[];
}

/** With no `before` the row is new, and with no `after` it is gone. */
export interface RowChange {
  readonly live: LiveRow;
  readonly before: AnyRow | null;
  readonly after: AnyRow | null;
  /** The fields that differ, where there are both. There may be none if the root's primary key has changed. */
  readonly changed: readonly Column[];
}

/** The roots whose rows depend on what a join finds, or fails to find, under one key. */
interface Watch {
  readonly owner: Map<string, Watch>;
  readonly key: string;
  readonly roots: Set<Root>;
}

interface Root {
  readonly id: bigint;
  /** Nearly always one, which is then held without a list. */
  rows: LiveRow | readonly LiveRow[];
  watches: readonly Watch[];
}

interface LiveJoin {
  readonly join: Join;
  readonly index: RowIndex;
  readonly watches: Map<string, Watch>;
}

interface Match {
  readonly rows: Record<string, AnyRow | null>;
  readonly branch: string;
}

const NONE: readonly never[] = [];

function rowsOf({ rows }: Root): readonly LiveRow[] {
  return 'rootId' in rows ? [rows] : rows;
}

/** Adds the key to `watched`, whether or not a row has it. */
function lookUp({ join, index, watches }: LiveJoin, rows: JoinedRows, watched: Watch[]): Iterable<AnyRow> | undefined {
  const sought = join.sought(rows);
  if (!sought) return undefined;
  const key = keyOf(join.columns, sought);
  let watch = watches.get(key);
  if (!watch) watches.set(key, (watch = { owner: watches, key, roots: new Set() }));
  watched.push(watch);
  return index.rowsAt(key);
}

export function rowRef({ rootId, branch }: LiveRow): string {
  return `${rootId}${branch}`;
}

/**
 * Keeps the rows of a table or view current. Every join notes the keys that each root looked up, so a change to a
 * joined table finds exactly the roots to join again, whether the join is nested, dynamic or one-to-many.
 */
export class LiveSource {
  private readonly roots = RecordMap.byId<Root>();
  private readonly joins: readonly LiveJoin[];
  private stale = new Set<Root>();

  constructor(
    readonly source: Source,
    private readonly rootCopy: TableCopy,
    joinCopies: readonly TableCopy[],
    private readonly refinement: Refinement,
  ) {
    this.joins = joinsOf(source).map((join, at) => ({
      join,
      index: joinCopies[at]!.index(join.columns),
      watches: new Map(),
    }));
  }

  *rows(): Generator<LiveRow> {
    for (const root of this.roots.values()) yield* rowsOf(root);
  }

  /** Lets the filter move, and has every root tested again. */
  advanceFilter(): void {
    if (!this.refinement.filter) return;
    this.refinement.filter.advance();
    for (const root of this.roots.values()) this.stale.add(root);
  }

  /** Notes which roots a changed row bears on. */
  notice(table: Table, recordId: bigint, before: AnyRow | null, after: AnyRow | null): void {
    if (table === this.source.root) {
      let root = this.roots.get(recordId);
      if (!root) this.roots.set(recordId, (root = { id: recordId, rows: NONE, watches: NONE }));
      this.stale.add(root);
    }
    for (const { join, watches } of this.joins) {
      if (join.table !== table) continue;
      for (const row of [before, after]) {
        if (row) watches.get(keyOf(join.columns, row))?.roots.forEach((root) => this.stale.add(root));
      }
    }
  }

  /** Joins the noted roots again. Called once the whole transaction is in the copies, so no half of it ever shows. */
  refresh(): RowChange[] {
    return this.stale.size === 0 ? [] : ([...this.refreshInParts(Infinity)][0] ?? []);
  }

  /** As `refresh`, for when nobody is watching yet. */
  *refreshInParts(size: number): Generator<RowChange[]> {
    let changes: RowChange[] = [];
    for (const root of this.stale) {
      this.refreshRoot(root, changes);
      if (changes.length < size) continue;
      yield changes;
      changes = [];
    }
    this.stale = new Set();
    if (changes.length > 0) yield changes;
  }

  private refreshRoot(root: Root, changes: RowChange[]): void {
    const { source } = this;
    const { filter, step, columns = source.columns } = this.refinement;
    const rootRow = this.rootCopy.rows.get(root.id);
    const watches: Watch[] = [];
    const matches = rootRow && filter?.contains(rootRow) !== false ? this.match(rootRow, watches) : [];
    this.rewatch(root, watches);
    if (!rootRow) this.roots.delete(root.id);

    const previous = rowsOf(root);
    // Only one-to-many joins give a root several rows to choose from.
    const byBranch = previous.length > 1 ? new Map(previous.map((live) => [live.branch, live])) : undefined;
    for (const live of previous) live.isGone = true;
    let rows: LiveRow[] | undefined;
    for (const { rows: joined, branch } of matches) {
      const projected = isView(source) ? source.project(joined) : rootRow!;
      const after = step ? step(projected) : projected;
      if (!after) continue;
      const held = byBranch ? byBranch.get(branch) : previous[0]?.branch === branch ? previous[0] : undefined;
      const live = held ?? { rootId: root.id, branch, row: after, root: rootRow!, isGone: false };
      const changed = held ? changedColumns(columns, held.row, after) : NONE;
      if (
        !held ||
        changed.length > 0 ||
        changedColumns(source.root.primaryKey.columns, held.root, rootRow!).length > 0
      ) {
        changes.push({ live, before: held?.row ?? null, after, changed });
        live.row = after;
      }
      live.root = rootRow!;
      live.isGone = false;
      if (rows) rows.push(live);
      else rows = [live];
    }
    root.rows = rows?.length === 1 ? rows[0]! : (rows ?? NONE);
    for (const live of previous) if (live.isGone) changes.push({ live, before: live.row, after: null, changed: NONE });
  }

  private match(rootRow: AnyRow, watched: Watch[]): Match[] {
    let matches: Match[] = [{ rows: { root: rootRow }, branch: '' }];
    for (const each of this.joins) {
      const { alias, inner, many } = each.join;
      if (many) {
        matches = matches.flatMap(({ rows, branch }) =>
          Array.from(lookUp(each, rows, watched) ?? (inner ? NONE : [null]), (row: AnyRow | null) => ({
            rows: { ...rows, [alias]: row },
            branch: `${branch}-${(row?.recordId ?? 0n) as bigint}`,
          })),
        );
        continue;
      }
      for (const { rows } of matches) [rows[alias] = null] = lookUp(each, rows, watched) ?? NONE;
      if (inner) matches = matches.filter(({ rows }) => rows[alias]);
    }
    return matches;
  }

  private rewatch(root: Root, watches: Watch[]): void {
    const previous = root.watches;
    if (previous.length === watches.length && previous.every((watch, at) => watch === watches[at])) return;
    for (const watch of previous) watch.roots.delete(root);
    for (const watch of watches) watch.roots.add(root);
    for (const watch of previous) if (watch.roots.size === 0) watch.owner.delete(watch.key);
    // A copy has no spare capacity, which counts with a million roots.
    root.watches = watches.slice();
  }
}
