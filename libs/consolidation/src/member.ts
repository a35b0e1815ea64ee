import { messageOf, showFields, type AnyRow, type Source } from '@tidewire/model';
import sortedBtree from 'sorted-btree';

const BTree = sortedBtree.default;
export type SortedMap<K, V> = InstanceType<typeof BTree<K, V>>;

/** An input row. The object, its `rootId` and its `branch` stay the same while the row changes. */
export interface Member {
  /** The RECORD_ID of the row, or of a view's root. */
  readonly rootId: bigint;
  /** Tells apart the rows of one root, under one-to-many joins. */
  readonly branch: string;
  readonly row: AnyRow;
  /** For a view, the root's row where it is known. */
  readonly root?: AnyRow;
}

/** Rows that are not stored are numbered from here, which makes them newer than all that are. */
export const FIRST_UNSTORED_ID = 2n ** 63n;
/** Stands for an initial value, which is older than every row. */
export const INITIAL: Member = { rootId: -FIRST_UNSTORED_ID - 1n, branch: '', row: {} };

export function byAge(left: Member, right: Member): number {
  if (left.rootId !== right.rootId) return left.rootId < right.rootId ? -1 : 1;
  return Number(left.branch > right.branch) - Number(left.branch < right.branch);
}

export function sortedMap<K, V>(compare: (left: K, right: K) => number): SortedMap<K, V> {
  return new BTree<K, V>(undefined, compare);
}

/** `TRADE_ID "T1"`, or whatever else tells which row it is. */
export function nameOf(source: Source | undefined, { rootId, row, root = row }: Member): string {
  if (!source || rootId >= FIRST_UNSTORED_ID) return `given row ${rootId - FIRST_UNSTORED_ID + 1n}`;
  const { columns } = source.root.primaryKey;
  const hasKey = root !== row || columns.every((column) => source.rootColumn(column.name) === column);
  return hasKey ? showFields(columns, root) : `RECORD_ID ${rootId}`;
}

/** A failure of a group's result that one of its rows caused. */
export class MemberError extends Error {
  constructor(
    readonly member: Member,
    cause: unknown,
  ) {
    super(messageOf(cause), { cause });
  }
}
