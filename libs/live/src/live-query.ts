import type { Source } from '@tidewire/model';
import type { LiveRow, LiveSource, Refinement, RowChange } from './live-source.js';
import type { Mirror } from './mirror.js';
import { Selection, type SelectionSpec } from './selection.js';
import { ValueIndex } from './value-index.js';

/** A table or view, and the selections that subscribers have made of it. A change reaches only those that it may affect. */
export class LiveQuery {
  private readonly source: LiveSource;
  private readonly selections = new Map<string, Selection>();
  private readonly unindexed = new Set<Selection>();
  private readonly indices = new Map<string, ValueIndex>();
  private affected = new Map<Selection, Set<LiveRow>>();

  constructor(mirror: Mirror, source: Source, refinement?: Refinement) {
    this.source = mirror.watch(source, (changes) => this.notice(changes), refinement);
  }

  /** The selection stays current while it has observers. Call `release` when one goes. */
  select(spec: SelectionSpec): Selection {
    let selection = this.selections.get(spec.key);
    if (selection) return selection;
    const { only } = spec;
    if (only) {
      const index = this.indices.get(only.column.name) ?? new ValueIndex(only.column, this.source.rows());
      this.indices.set(only.column.name, index);
      index.add((selection = new Selection(spec, index.rowsWith(only.values))), only.values);
    } else {
      this.unindexed.add((selection = new Selection(spec, this.source.rows())));
    }
    this.selections.set(spec.key, selection);
    return selection;
  }

  release(selection: Selection): void {
    if (selection.observers.size > 0) return;
    const { key, only } = selection.spec;
    this.selections.delete(key);
    this.unindexed.delete(selection);
    this.affected.delete(selection);
    const index = only && this.indices.get(only.column.name);
    index?.remove(selection, only!.values);
    if (index?.isUnused) this.indices.delete(only!.column.name);
  }

  /** Notes that something which `show` depended on has changed. */
  touch(tag: string): void {
    for (const selection of this.selections.values())
      for (const live of selection.dependantsOf(tag)) this.affect(selection, live);
  }

  /** Brings the selections up to date. Call it when the mirror has applied a transaction. */
  settle(): void {
    if (this.affected.size === 0) return;
    const { affected } = this;
    this.affected = new Map();
    for (const [selection, rows] of affected) selection.review(rows);
  }

  private notice(changes: readonly RowChange[]): void {
    const affect = (selection: Selection, live: LiveRow): void => this.affect(selection, live);
    for (const change of changes) {
      for (const selection of this.unindexed) affect(selection, change.live);
      for (const index of this.indices.values()) index.apply(change, affect);
    }
  }

  private affect(selection: Selection, live: LiveRow): void {
    this.affected.set(selection, (this.affected.get(selection) ?? new Set<LiveRow>()).add(live));
  }
}
