import { Worker } from '@tidewire/feed';
import { rowsOf, sourceOfRule } from '@tidewire/jobs';
import { messageOf } from '@tidewire/model';
import type { Runtime } from '@tidewire/service';
import { Alarm } from '../alarm.js';
import { Watcher } from './watcher.js';

/** Keeps a watcher for each table and view that an enabled rule names, and for no other. */
export class Watchers extends Worker {
  private readonly bySource = new Map<string, Watcher>();
  private readonly refused = new Set<string>();
  private readonly alarm = new Alarm();
  private isReviewing = true;

  constructor(private readonly runtime: Runtime) {
    super('Watching for rules', runtime.log);
  }

  private get all(): Watcher[] {
    return [...this.bySource.values()];
  }

  get states(): Worker['state'][] {
    return this.all.flatMap(({ state, follower }) => [state, follower.state]);
  }

  /** Of the one that is furthest behind. */
  get position(): string | undefined {
    const positions = this.all.flatMap(({ follower }) => follower.position ?? []);
    return positions.sort((left, right) => Number(BigInt(left) - BigInt(right)))[0];
  }

  get isBusy(): boolean {
    return this.isReviewing || this.alarm.hasRung || this.all.some(({ isBusy }) => isBusy);
  }

  get writes(): number {
    return this.all.reduce((sum, { writes }) => sum + writes, 0);
  }

  review(): void {
    this.alarm.ring();
  }

  override async stop(): Promise<void> {
    await super.stop();
    await Promise.all(this.all.map((watcher) => watcher.stop()));
  }

  protected async work(signal: AbortSignal): Promise<void> {
    this.isReviewing = true;
    const rules = await rowsOf<{ ruleTable: string }>(
      this.runtime.transactions.pool,
      `SELECT DISTINCT rule_table FROM dynamic_rule WHERE rule_status = 'ENABLED' AND NOT is_template`,
    );
    const names = rules.map(({ ruleTable }) => ruleTable);
    for (const name of names) if (!this.bySource.has(name) && !this.refused.has(name)) this.watch(name);
    for (const [name, watcher] of this.bySource) {
      if (names.includes(name)) continue;
      await watcher.stop();
      this.bySource.delete(name);
    }
    this.isReviewing = false;
    this.running();
    await this.alarm.rest(Infinity, signal);
  }

  private watch(name: string): void {
    try {
      const watcher = new Watcher(this.runtime, sourceOfRule(this.runtime.app.model, name));
      this.bySource.set(name, watcher);
      void watcher.start();
    } catch (error) {
      this.refused.add(name);
      this.log.warn(`The rules on ${name} are skipped: ${messageOf(error)}`);
    }
  }
}
