import type { Session } from '../session.js';
import type { Outcome } from './job.js';
import { applyWrite, isSameVersion, type Slot, type Slots, type Write } from './writes.js';

/** The outcomes that share one transaction, in their serial order. */
export class Batch {
  /** The slots as the transaction's snapshot has them, with the accepted writes on top. */
  readonly slots: Slots = new Map();
  readonly writes: Write[] = [];

  constructor(
    readonly session: Session,
    private readonly accepted: Outcome[],
  ) {}

  /** An id is written by the transaction that drew it, so that whoever waits for a counter's users misses no row. */
  hasForeignIds({ attempt, result }: Outcome): boolean {
    return result.status === 'fulfilled' && attempt.drawn.some(({ session }) => session !== this.session);
  }

  /** What must be read before `accept` can judge the outcome. */
  unknownSlots({ attempt }: Outcome): Slot[] {
    const unknown: Slot[] = [];
    for (const { slot } of attempt.reads.values()) if (!this.slots.has(slot.id)) unknown.push(slot);
    return unknown;
  }

  /** Puts the outcome next in order, unless something that it read has changed since. */
  accept(outcome: Outcome): boolean {
    const { attempt, result } = outcome;
    for (const { slot, row } of attempt.reads.values()) {
      if (!isSameVersion(slot.table, row, this.slots.get(slot.id)!)) return false;
    }
    this.accepted.push(outcome);
    for (const write of result.status === 'fulfilled' ? attempt.writes : []) {
      this.writes.push(write);
      applyWrite(this.slots, write);
    }
    return true;
  }
}
