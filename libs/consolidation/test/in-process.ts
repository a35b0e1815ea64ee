import { expect } from '@jest/globals';
import { Mirror } from '@tidewire/live';
import { Consolidation, servicePlanOf, TotalsWriter } from '../src/index.js';

/** Runs consolidators as the service does, but is shown changes only by `settle`, which reads the tables again. */
export function startInProcess({ db, model, transactions }, ...definitions) {
  const mirror = new Mirror();
  const lines = [];
  const log = { info: (line) => lines.push(`info ${line}`), warn: (line) => lines.push(`warn ${line}`) };
  const all = definitions.map((definition) => new Consolidation(servicePlanOf(definition), mirror, log));
  async function* snapshot() {
    for (const table of mirror.tables) yield { table, rows: await db.getBulk(table).toArray() };
  }
  /** Gives how many corrections it took. */
  async function settle() {
    for (let written = 0, round = 0; ; round++) {
      expect(round).toBeLessThan(6);
      await mirror.load(snapshot());
      const before = written;
      for (const each of all) {
        const corrections = each.takeCorrections();
        written += corrections.length;
        if (corrections.length === 0) continue;
        await transactions.statement(({ client }) =>
          new TotalsWriter(model, client).write(each.plan, corrections, (...refusal) => each.refused(...refusal)),
        );
      }
      if (written === before) return written;
    }
  }
  return { consolidation: all[0], mirror, lines, settle };
}
