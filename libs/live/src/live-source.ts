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
import type { RowIndex, TableCopy } from './table-copy.js';

/** A row of a table or view. The object lasts as long as the row does, and `row` is its latest version. */
export interface LiveRow {
  /** The root's RECORD_ID. */
  readonly rootId: bigint;
  /** The RECORD_IDs that tell apart the rows of one root, under one-to-many joins. Otherwise empty. */
  readonly branch: string;
  row: AnyRow;
}

/** With no `before` the row is new, and with no `after` it is gone. */
export interface RowChange {
  readonly live: LiveRow;
  readonly before: AnyRow | null;
  readonly after: AnyRow | null;
  /** The fields that differ, where there are both. */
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
  rows: LiveRow[];
  watches: Watch[];
}

interface LiveJoin {
  readonly join: Join;
  readonly index: RowIndex;
  readonly watches: Map<string, Watch>;
}

interface Match {
  readonly rows: JoinedRows;
  readonly branch: string;
}

export function rowRef({ rootId, branch }: LiveRow): string {
  return `${rootId}${branch}`;
}

/**
 * Keeps the rows of a table or view current. Every join notes the keys that each root looked up, so a change to a
 * joined table finds exactly the roots to join again, whether the join is nested, dynamic or one-to-many.
 */
export class LiveSource {
  private readonly roots = new Map<bigint, Root>();
  private readonly rootCopy: TableCopy;
  private readonly joins: readonly LiveJoin[];
  private stale = new Set<Root>();

  constructor(
    readonly source: Source,
    copyOf: (table: Table) => TableCopy,
    /** Leaves out the roots that fail it. */
    private readonly accepts?: (root: AnyRow) => boolean,
  ) {
    this.rootCopy = copyOf(source.root);
    this.joins = joinsOf(source).map((join) => ({
      join,
      index: copyOf(join.table).index(join.columns),
      watches: new Map(),
    }));
  }

  /** Has every root tested again, as the test may have changed. */
  noticeFilter(): void {
    if (this.accepts) for (const root of this.roots.values()) this.stale.add(root);
  }

  /** Notes which roots a changed row bears on. */
  notice(table: Table, recordId: bigint, before: AnyRow | null, after: AnyRow | null): void {
    if (table === this.source.root) {
      let root = this.roots.get(recordId);
      if (!root) this.roots.set(recordId, (root = { id: recordId, rows: [], watches: [] }));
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
    const changes: RowChange[] = [];
    if (this.stale.size === 0) return changes;
    for (const root of this.stale) this.refreshRoot(root, changes);
    this.stale = new Set();
    return changes;
  }

  private refreshRoot(root: Root, changes: RowChange[]): void {
    const { source } = this;
    const rootRow = this.rootCopy.rows.get(root.id);
    const watches: Watch[] = [];
    const matches = rootRow && this.accepts?.(rootRow) !== false ? this.match(rootRow, watches) : [];
    this.rewatch(root, watches);
    if (!rootRow) this.roots.delete(root.id);

    const unmatched = new Map(root.rows.map((live) => [live.branch, live]));
    root.rows = matches.map(({ rows, branch }) => {
      const after = isView(source) ? source.project(rows) : rootRow!;
      const held = unmatched.get(branch);
      const live = held ?? { rootId: root.id, branch, row: after };
      const changed = held ? changedColumns(source.columns, held.row, after) : NO_COLUMNS;
      if (!held || changed.length > 0) changes.push({ live, before: held?.row ?? null, after, changed });
      unmatched.delete(branch);
      live.row = after;
      return live;
    });
    for (const live of unmatched.values()) changes.push({ live, before: live.row, after: null, changed: NO_COLUMNS });
  }

  private match(rootRow: AnyRow, watched: Watch[]): Match[] {
    let matches: Match[] = [{ rows: { root: rootRow }, branch: '' }];
    for (const { join, index, watches } of this.joins) {
      const next: Match[] = [];
      for (const { rows, branch } of matches) {
        const sought = join.sought(rows);
        const key = sought && keyOf(join.columns, sought);
        if (key !== null) {
          if (!watches.has(key)) watches.set(key, { owner: watches, key, roots: new Set() });
          watched.push(watches.get(key)!);
        }
        for (const row of (key === null ? undefined : index.rowsAt(key)) ?? (join.inner ? [] : [null])) {
          const id = (row?.recordId ?? 0n) as bigint;
          next.push({ rows: { ...rows, [join.alias]: row }, branch: join.many ? `${branch}-${id}` : branch });
        }
      }
      matches = next;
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

const NO_COLUMNS: readonly Column[] = [];
