import { transactionEnded } from '../session.js';
import type { AnyRow, Table } from '@tidewire/model';
import type { Counter, Drawn } from './generated-values.js';
import { applyWrite, type Slot, type Slots, type Write } from './writes.js';

/** Work that touches more rows than this gains nothing from sharing a transaction. */
const MAX_ROWS = 200;

/** What an attempt reads from. */
export interface Surroundings {
  /** These two give undefined for what the next round must fetch. */
  read(slot: Slot): AnyRow | null | undefined;
  draw(counter: Counter): Drawn | undefined;
  /** False if the round has failed. */
  nextRound(): Promise<boolean>;
  /** Whether the database does more than store a write to the table, through a trigger or a constraint. */
  hasSideEffects(table: Table): boolean;
}

/** Thrown through the work, which is then run again in a transaction of its own. */
export class RunAlone extends Error {
  constructor(
    /** Whether the same kind of work is likely to need it next time too. */
    readonly isHabit: boolean,
  ) {
    super('This work needs a transaction of its own, and will be run again in one');
  }
}

/** One run of a piece of work, in memory: what it saw, and what it wants written. */
export class Attempt {
  /** The first version seen of each slot. The attempt counts only where all of them still hold. */
  readonly reads = new Map<string, { slot: Slot; row: AnyRow | null }>();
  readonly drawn: Drawn[] = [];
  writes: Write[] = [];
  /** Stands even if the work catches it. */
  runAlone: RunAlone | undefined;
  isOver = false;
  private written: Slots = new Map();

  constructor(readonly surroundings: Surroundings) {}

  giveUp(isHabit: boolean): never {
    this.checkOpen();
    throw (this.runAlone ??= new RunAlone(isHabit));
  }

  /** Undefined until a round has fetched them all. */
  rowsAt(slots: readonly Slot[]): (AnyRow | null)[] | undefined {
    if (slots.length > MAX_ROWS) this.giveUp(true);
    this.checkOpen();
    const rows = slots.map((slot) => this.rowAt(slot));
    return rows.includes(undefined) ? undefined : (rows as (AnyRow | null)[]);
  }

  /** Fills in `values`, one for each counter. False until a round has fetched them all. */
  draw(counters: readonly Counter[], values: unknown[]): boolean {
    this.checkOpen();
    counters.forEach((counter, at) => (values[at] ??= this.take(counter)));
    return !values.includes(undefined);
  }

  /** Waits for rounds until `get` gives something. */
  async until<T>(get: () => T | undefined | false): Promise<T> {
    for (;;) {
      const result = get();
      if (result) return result;
      if (!(await this.surroundings.nextRound())) this.giveUp(false);
    }
  }

  /** Call it before preparing writes. */
  expectWrites(table: Table, count: number): void {
    this.checkOpen();
    if (this.writes.length + count > MAX_ROWS || this.surroundings.hasSideEffects(table)) this.giveUp(true);
  }

  write(write: Write): void {
    this.checkOpen();
    this.writes.push(write);
    applyWrite(this.written, write);
  }

  /** Runs `work` so that its failure undoes its own writes and no others. What it read still counts. */
  async undoable<T>(work: () => Promise<T>): Promise<T> {
    const [count, written] = [this.writes.length, new Map(this.written)];
    try {
      return await work();
    } catch (error) {
      if (!this.isOver) [this.writes, this.written] = [this.writes.slice(0, count), written];
      throw error;
    }
  }

  private rowAt(slot: Slot): AnyRow | null | undefined {
    const written = this.written.get(slot.id);
    if (written !== undefined) return written;
    const seen = this.reads.get(slot.id);
    if (seen) return seen.row;
    if (this.reads.size >= MAX_ROWS) this.giveUp(true);
    const row = this.surroundings.read(slot);
    if (row !== undefined) this.reads.set(slot.id, { slot, row });
    return row;
  }

  private take(counter: Counter): unknown {
    const drawn = this.surroundings.draw(counter);
    if (drawn) this.drawn.push(drawn);
    return drawn?.value;
  }

  private checkOpen(): void {
    if (this.isOver) throw transactionEnded();
    if (this.runAlone) throw this.runAlone;
  }
}
