import { changedColumns, type AnyRow, type Column } from '@tidewire/model';
import { EntryTree } from './entry-tree.js';
import type { LiveRow, RowChange } from './live-source.js';
import type { Compare, Entry } from './order.js';
import { RecordMap } from './record-map.js';

/** An entry that came, went or changed. Windows pass it on as it is, so that it is serialised once. */
export interface EntryChange extends RowChange {
  readonly from: Entry | undefined;
  readonly to: Entry | undefined;
}

export interface SelectionSpec {
  /** Selections with equal keys are the same, and are shared. */
  readonly key: string;
  /** The fields whose changes are worth telling. */
  readonly columns: readonly Column[];
  /** Gives the row as it is shown, or null to leave it out. It names to `dependOn` anything else that it read. */
  readonly show: (row: AnyRow, dependOn: (tag: string) => void) => AnyRow | null;
  /** Only rows with one of these values can be shown, so that other rows' changes need not reach the selection. */
  readonly only?: { readonly column: Column; readonly values: readonly unknown[] };
  readonly compare: Compare;
}

export interface Observer {
  apply(changes: readonly EntryChange[]): void;
}

export function changeOf(from: Entry | undefined, to: Entry | undefined, changed: readonly Column[] = []): EntryChange {
  return { live: (from ?? to)!.live, before: from?.row ?? null, after: to?.row ?? null, changed, from, to };
}

/** The rows of a query that pass one filter, in one order. */
export class Selection {
  readonly tree: EntryTree;
  readonly observers = new Map<unknown, Observer>();
  private readonly entries = new RecordMap<LiveRow, Entry>((live) => live.rootId);
  private readonly tags = new Map<LiveRow, string>();
  private readonly dependants = new Map<string, Set<LiveRow>>();

  constructor(
    readonly spec: SelectionSpec,
    candidates: Iterable<LiveRow>,
  ) {
    this.tree = new EntryTree(spec.compare);
    for (const live of candidates) {
      const entry = this.entryOf(live);
      if (entry) this.entries.set(live, entry);
    }
    // Sorted first, as a tree takes far longer to fill at random.
    for (const entry of [...this.entries.values()].sort(spec.compare)) this.tree.add(entry);
  }

  entryFor(live: LiveRow): Entry | undefined {
    return this.entries.get(live);
  }

  dependantsOf(tag: string): Iterable<LiveRow> {
    return this.dependants.get(tag) ?? [];
  }

  /** Looks at these rows again, as one transaction. Each may come only once. */
  review(rows: Iterable<LiveRow>): void {
    const changes: EntryChange[] = [];
    for (const live of rows) {
      const [from, to] = [this.entries.get(live), this.entryOf(live)];
      if (from) this.tree.delete(from);
      if (to) this.entries.set(live, to);
      else this.entries.delete(live);
      if (from ?? to)
        changes.push(changeOf(from, to, from && to && changedColumns(this.spec.columns, from.row, to.row)));
    }
    // After every removal: a row that is put back under its old RECORD_ID compares equal to the one that left.
    for (const { to } of changes) if (to) this.tree.add(to);
    if (changes.length > 0) for (const observer of [...this.observers.values()]) observer.apply(changes);
  }

  private entryOf(live: LiveRow): Entry | undefined {
    if (this.tags.size > 0) this.forgetTag(live);
    const row = live.isGone ? null : this.spec.show(live.row, (tag) => this.noteTag(live, tag));
    return row ? { live, row, root: live.root } : undefined;
  }

  private noteTag(live: LiveRow, tag: string): void {
    this.tags.set(live, tag);
    this.dependants.set(tag, (this.dependants.get(tag) ?? new Set<LiveRow>()).add(live));
  }

  private forgetTag(live: LiveRow): void {
    const tag = this.tags.get(live);
    if (tag === undefined) return;
    this.tags.delete(live);
    this.dependants.get(tag)!.delete(live);
    if (this.dependants.get(tag)!.size === 0) this.dependants.delete(tag);
  }
}
