import sortedBtree from 'sorted-btree';
import type { LiveRow } from './live-source.js';

const BTree = sortedBtree.default;

function byCreation(left: LiveRow, right: LiveRow): number {
  if (left.rootId !== right.rootId) return left.rootId < right.rootId ? -1 : 1;
  return left.branch === right.branch ? 0 : left.branch < right.branch ? -1 : 1;
}

/** A set of rows, oldest first. */
export class RowOrder {
  private readonly tree = new BTree<LiveRow, undefined>(undefined, byCreation);

  get size(): number {
    return this.tree.size;
  }

  get oldest(): LiveRow | undefined {
    return this.tree.minKey();
  }

  has(live: LiveRow): boolean {
    return this.tree.has(live);
  }

  add(live: LiveRow): void {
    this.tree.set(live, undefined);
  }

  delete(live: LiveRow): boolean {
    return this.tree.delete(live);
  }

  *all(reverse: boolean): Generator<LiveRow> {
    for (const [live] of reverse ? this.tree.entriesReversed() : this.tree.entries()) yield live;
  }
}
