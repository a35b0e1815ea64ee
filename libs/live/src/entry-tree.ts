import sortedBtree from 'sorted-btree';
import type { Compare, Entry } from './order.js';

const BTree = sortedBtree.default;

/** Entries in order. */
export class EntryTree {
  private readonly tree: InstanceType<typeof BTree<Entry, undefined>>;

  constructor(readonly compare: Compare) {
    this.tree = new BTree<Entry, undefined>(undefined, compare, 64);
  }

  get size(): number {
    return this.tree.size;
  }

  /** Takes the place of an entry that compares equal. */
  add(entry: Entry): void {
    this.tree.set(entry, undefined, true);
  }

  delete(entry: Entry): void {
    this.tree.delete(entry);
  }

  /** From `start`, itself included, or from the first. */
  *upFrom(start?: Entry): Generator<Entry> {
    for (const [entry] of this.tree.entries(start)) yield entry;
  }

  /** From just below `start`, or from the last. */
  *downFrom(start?: Entry): Generator<Entry> {
    for (const [entry] of this.tree.entriesReversed(start, undefined, start !== undefined)) yield entry;
  }
}
