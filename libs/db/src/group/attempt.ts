import { transactionEnded } from '../session.js';
import type { AnyRow, Table } from '@tidewire/model';
import type { Counter, Drawn } from './generated-values.js';
import { applyWrite, type Slot, type Slots, type Write } from './writes.js';

/** Work that touches more rows than this gains nothing from sharing a transaction. */
const MAX_ROWS = 200;

/** What an attempt reads from. */
export interface Surroundings {
  read(slot: Slot): Promise<AnyRow | null>;
  draw(counter: Counter): Promise<Drawn>;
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

  async read(slot: Slot): Promise<AnyRow | null> {
    this.checkOpen();
    if (!this.written.has(slot.id) && !this.reads.has(slot.id)) {
      if (this.reads.size >= MAX_ROWS) this.giveUp(true);
      const row = await this.surroundings.read(slot).catch(() => this.giveUp(false));
      this.checkOpen();
      if (!this.reads.has(slot.id)) this.reads.set(slot.id, { slot, row });
    }
    return this.written.has(slot.id) ? this.written.get(slot.id)! : this.reads.get(slot.id)!.row;
  }

  async draw(counter: Counter): Promise<unknown> {
    const drawn = await this.surroundings.draw(counter).catch(() => this.giveUp(false));
    this.checkOpen();
    this.drawn.push(drawn);
    return drawn.value;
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

  private checkOpen(): void {
    if (this.isOver) throw transactionEnded();
    if (this.runAlone) throw this.runAlone;
  }
}
