import type { AnyRow, Column } from '@tidewire/model';
import { SessionStore } from '../session-store.js';
import type { Session } from '../session.js';
import { drawValues, type Counter, type Drawn } from './generated-values.js';
import type { Slot, Slots } from './writes.js';

type Waiter<T> = PromiseWithResolvers<T>;

/** What running attempts need from the database. All that gathers between two rounds is fetched together. */
export class Demands {
  private lookups = new Map<string, { slot: Slot; waiter: Waiter<void> }>();
  private draws = new Map<Column, { counter: Counter; waiters: Waiter<Drawn>[] }>();
  private readonly spare = new Map<Column, Drawn[]>();

  get isEmpty(): boolean {
    return this.lookups.size === 0 && this.draws.size === 0;
  }

  /** Resolves once the open batch knows the slot. */
  lookUp(slot: Slot): Promise<void> {
    if (!this.lookups.has(slot.id)) this.lookups.set(slot.id, { slot, waiter: Promise.withResolvers() });
    return this.lookups.get(slot.id)!.waiter.promise;
  }

  draw(counter: Counter): Promise<Drawn> {
    const spare = this.spare.get(counter.column)?.shift();
    if (spare) return Promise.resolve(spare);
    if (!this.draws.has(counter.column)) this.draws.set(counter.column, { counter, waiters: [] });
    const waiter = Promise.withResolvers<Drawn>();
    this.draws.get(counter.column)!.waiters.push(waiter);
    return waiter.promise;
  }

  giveBack(values: readonly Drawn[]): void {
    for (const drawn of values) {
      if (!this.spare.has(drawn.column)) this.spare.set(drawn.column, []);
      this.spare.get(drawn.column)!.push(drawn);
    }
  }

  /** Stamps hold the time, and counters can be moved, so spare values last no longer than a batch. */
  forgetSpare(): void {
    this.spare.clear();
  }

  /** Fetches what is wanted now. A slot that the batch has written meanwhile keeps what was written. */
  async serve(session: Session, slots: Slots): Promise<void> {
    const [lookups, draws] = [[...this.lookups.values()], [...this.draws.values()]];
    const store = new SessionStore(session);
    const groups = [...Map.groupBy(lookups, ({ slot }) => slot.index).values()];
    const read = (group: typeof lookups): Promise<(AnyRow | null)[]> =>
      store.lookup(
        group[0]!.slot.table,
        group[0]!.slot.index,
        group.map(({ slot }) => slot.key),
      );
    const wanted = draws.map(({ counter, waiters }) => ({ ...counter, count: waiters.length }));
    const [values, ...found] = await Promise.all([
      wanted.length > 0 ? drawValues(session, wanted) : [],
      ...groups.map(read),
    ]);
    groups.forEach((group, at) =>
      group.forEach(({ slot, waiter }, place) => {
        if (!slots.has(slot.id)) slots.set(slot.id, found[at]![place]!);
        this.lookups.delete(slot.id);
        waiter.resolve();
      }),
    );
    draws.forEach(({ counter, waiters }, at) => {
      for (const value of values[at]!) waiters.shift()!.resolve({ ...counter, value });
      if (waiters.length === 0) this.draws.delete(counter.column);
    });
  }

  fail(error: Error): void {
    for (const { waiter } of this.lookups.values()) waiter.reject(error);
    for (const { waiters } of this.draws.values()) for (const waiter of waiters) waiter.reject(error);
    [this.lookups, this.draws] = [new Map<string, never>(), new Map<Column, never>()];
  }
}
