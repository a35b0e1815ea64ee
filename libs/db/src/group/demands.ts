import type { Column } from '@tidewire/model';
import { SessionStore } from '../session-store.js';
import type { Session } from '../session.js';
import { drawValues, type Counter, type Drawn } from './generated-values.js';
import type { Slot, Slots } from './writes.js';

interface Stock {
  readonly counter: Counter;
  spare: Drawn[];
  /** How many more to draw in the next round. */
  wanted: number;
  /** How many that round draws in any case. */
  expected: number;
  /** By the open batch. */
  used: number;
}

/** What running attempts need from the database. All that gathers between two rounds is fetched together. */
export class Demands {
  private lookups = new Map<string, Slot>();
  private readonly stocks = new Map<Column, Stock>();
  private round: PromiseWithResolvers<boolean> | undefined;
  private jobs = 0;

  get isEmpty(): boolean {
    return !this.round;
  }

  /** Resolves once what has been asked for is fetched, or with false if it cannot be. */
  nextRound(): Promise<boolean> {
    return (this.round ??= Promise.withResolvers()).promise;
  }

  lookUp(slot: Slot): void {
    this.lookups.set(slot.id, slot);
  }

  /** With no value to give, it asks for one. */
  take(counter: Counter): Drawn | undefined {
    let stock = this.stocks.get(counter.column);
    if (!stock) this.stocks.set(counter.column, (stock = { counter, spare: [], wanted: 0, expected: 0, used: 0 }));
    const drawn = stock.spare.shift();
    stock[drawn ? 'used' : 'wanted']++;
    return drawn;
  }

  giveBack(values: readonly Drawn[]): void {
    for (const drawn of values) {
      const stock = this.stocks.get(drawn.column)!;
      stock.spare.push(drawn);
      stock.used--;
    }
  }

  /** Where every job of the last batch drew a value, those of a new one get theirs with their lookups, which saves a round. */
  beginBatch(jobs: number): void {
    for (const stock of this.stocks.values()) {
      stock.expected = this.jobs > 1 ? jobs * Math.max(0, Math.floor(stock.used / this.jobs)) : 0;
      stock.used = 0;
    }
    this.jobs = jobs;
  }

  /** Stamps hold the time, and counters can be moved, so spare values last no longer than a batch. */
  endBatch(): void {
    for (const stock of this.stocks.values()) stock.spare = [];
  }

  /** Fetches what is wanted now. A slot that the batch has written meanwhile keeps what was written. */
  async serve(session: Session, slots: Slots): Promise<void> {
    const { round } = this;
    const unknown = this.lookups.values().filter(({ id }) => !slots.has(id));
    const groups = [...Map.groupBy(unknown, ({ index }) => index).values()];
    const stocks = [...this.stocks.values()].filter(({ wanted, expected }) => wanted + expected > 0);
    const draws = stocks.map(({ counter, wanted, expected }) => ({ ...counter, count: Math.max(wanted, expected) }));
    this.clear();
    const store = new SessionStore(session);
    try {
      const [values, ...found] = await Promise.all([
        draws.length > 0 ? drawValues(session, draws) : [],
        ...groups.map((group) =>
          store.lookup(
            group[0]!.table,
            group[0]!.index,
            group.map(({ key }) => key),
          ),
        ),
      ]);
      groups.forEach((group, at) =>
        group.forEach(({ id }, place) => slots.has(id) || slots.set(id, found[at]![place]!)),
      );
      stocks.forEach(({ counter: { table, column }, spare }, at) => {
        for (const value of values[at]!) spare.push({ table, column, value, session });
      });
      round?.resolve(true);
    } finally {
      round?.resolve(false);
    }
  }

  fail(): void {
    this.round?.resolve(false);
    this.clear();
  }

  private clear(): void {
    this.round = undefined;
    this.lookups = new Map();
    for (const stock of this.stocks.values()) stock.wanted = stock.expected = 0;
  }
}
