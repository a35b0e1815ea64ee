import { keyOf, type AnyRow } from '@tidewire/model';
import type { Plan } from './definition/plan.js';
import type { Accumulator } from './functions/aggregate.js';
import { byAge, sortedMap, type Member, type SortedMap } from './member.js';

/** The rows that count towards one output row, as running totals. */
export class Group {
  size = 0;
  readonly accumulators: readonly Accumulator[];
  /** Kept only for a consolidator that looks at a group's oldest or newest row. */
  readonly members: SortedMap<Member, undefined> | undefined;
  /** Shared by the rows that are in this group alone, which counts with a million of them. */
  readonly alone: readonly Group[] = [this];

  constructor(
    { totals, onCommit }: Plan,
    readonly id: string,
    readonly key: AnyRow,
    /** What `groupBy` gave. It is unknown for an output row that no input row counts towards. */
    readonly groupId?: unknown,
  ) {
    this.accumulators = totals.map(({ aggregate, column }) => aggregate.start(column));
    const looksAtRows = onCommit ?? totals.some(({ aggregate }) => aggregate.initialTermOf);
    this.members = looksAtRows ? sortedMap(byAge) : undefined;
  }
}

/** Where a row counts, and what it adds to each total. */
export interface Share {
  readonly groups: readonly Group[];
  readonly terms: readonly unknown[];
}

/** A consolidator's groups. Following the feed and recomputing both come down to `join` and `leave`. */
export class Groups {
  /** Those that have rows, by the text of their key. */
  readonly byId = new Map<string, Group>();

  constructor(
    private readonly plan: Plan,
    private readonly onTally: (group: Group, member: Member, terms: readonly unknown[], sign: 1 | -1) => void,
  ) {}

  /** Counts a row, if it belongs anywhere. When one of the app's functions throws, nothing has been counted. */
  join(member: Member): Share | undefined {
    const { where, keysOf, index, totals } = this.plan;
    const { row } = member;
    if (where && !where(row)) return undefined;
    const groups: Group[] = [];
    for (const { key, groupId } of keysOf(row)) {
      const id = keyOf(index.columns, key);
      if (!groups.some((each) => each.id === id))
        groups.push(this.byId.get(id) ?? new Group(this.plan, id, key, groupId));
    }
    if (groups.length === 0) return undefined;
    const terms = totals.map(({ aggregate }) => aggregate.termOf(row));
    const share = { groups: groups.length === 1 ? groups[0]!.alone : groups.slice(), terms };
    this.tally(member, share, 1);
    return share;
  }

  leave(member: Member, share: Share): void {
    this.tally(member, share, -1);
  }

  private tally(member: Member, { groups, terms }: Share, sign: 1 | -1): void {
    for (const group of groups) {
      terms.forEach((term, at) => term !== null && group.accumulators[at]!.add(term, sign, member));
      if (sign > 0) group.members?.set(member, undefined);
      else group.members?.delete(member);
      group.size += sign;
      if (group.size === 0) this.byId.delete(group.id);
      else if (group.size === 1) this.byId.set(group.id, group);
      this.onTally(group, member, terms, sign);
    }
  }
}
