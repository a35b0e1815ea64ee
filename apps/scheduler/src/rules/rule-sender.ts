import { Leader } from '@tidewire/feed';
import { rowsOf } from '@tidewire/jobs';
import { messageOf } from '@tidewire/model';
import type { Runtime } from '@tidewire/service';
import type pg from 'pg';
import { Alarm, listen } from '../alarm.js';
import { CronRules } from './cron-rules.js';
import { Echoes } from './echoes.js';
import type { Firing } from './firings.js';
import { sendFiring, stopRule } from './send-firing.js';

const FIRINGS_PER_TURN = 100;
const RETRY_MS = 1000;
const SWEEP_MS = 3_600_000;

type Pending = Firing & { readonly firedAt: Date };

/** Fires the cron rules, and sends the events of all firings: each rule's in order, and no rule behind another's. */
export class RuleSender extends Leader {
  private readonly alarm = new Alarm();
  private readonly turns = new Map<string, Promise<void>>();
  private readonly echoes = new Map<string, Echoes>();
  /** Rules whose firings are held back, or met an outage. */
  private readonly resting = new Map<string, number>();
  private cronRules: Promise<CronRules> | undefined;
  private hasPending = true;

  constructor(
    private readonly runtime: Runtime,
    private readonly onDynamicRules: () => void,
  ) {
    super('Sending the events of rules', runtime, [`scheduler ${runtime.app.name} rules`]);
  }

  get isBusy(): boolean {
    return this.state.status === 'RUNNING' && (this.hasPending || this.alarm.hasRung);
  }

  protected override async prepare(client: pg.Client): Promise<void> {
    await listen(client, this.runtime.app.name, (table) => {
      if (table === 'dynamic_rule') this.onDynamicRules();
      if (table === 'cron_rule') this.cronRules = undefined;
      // A new firing may show that a rule that is held back is in no loop.
      if (table === 'rule_firing') this.resting.clear();
      if (table === 'cron_rule' || table === 'rule_firing') this.alarm.ring();
    });
    this.onDynamicRules();
  }

  protected async lead(client: pg.Client, signal: AbortSignal): Promise<void> {
    this.cronRules = undefined;
    try {
      for (let sweepAt = 0; !signal.aborted;) {
        this.hasPending = true;
        const nextTick = await (await (this.cronRules ??= CronRules.read(client, this.runtime))).fire(client);
        await this.startTurns(client, signal);
        this.running();
        if (Date.now() >= sweepAt) sweepAt = await this.sweep(client);
        await this.alarm.rest(Math.min(nextTick, ...this.resting.values()), signal);
      }
    } finally {
      await Promise.all(this.turns.values());
    }
  }

  private async startTurns(client: pg.Client, signal: AbortSignal): Promise<void> {
    const rules = await rowsOf<{ id: string }>(
      client,
      `SELECT rule_record_id AS id FROM rule_firing WHERE status = 'PENDING' GROUP BY 1 ORDER BY min(record_id)`,
    );
    this.hasPending = rules.length > 0;
    for (const [id, until] of this.resting) if (until <= Date.now()) this.resting.delete(id);
    // An event needs a second connection for its user's rights, so the turns must never take the whole pool.
    const room = Math.floor(this.runtime.settings.databasePoolSize / 2) - this.turns.size;
    for (const { id } of rules
      .filter((rule) => !this.turns.has(rule.id) && !this.resting.has(rule.id))
      .slice(0, room)) {
      const turn = this.takeTurn(client, id, signal).catch((error: unknown) => {
        this.log.warn(`A rule's event will be sent again: ${messageOf(error)}`);
        this.resting.set(id, Date.now() + RETRY_MS);
      });
      this.turns.set(
        id,
        turn.finally(() => (this.turns.delete(id), this.alarm.ring())),
      );
    }
  }

  private async takeTurn(client: pg.Client, id: string, signal: AbortSignal): Promise<void> {
    await client.query(
      `UPDATE rule_firing SET status = 'CANCELLED', reason = 'Its rule was deleted', ended_at = now()
        WHERE status = 'PENDING' AND rule_record_id = $1 AND NOT EXISTS (
          SELECT FROM dynamic_rule WHERE record_id = $1 UNION ALL SELECT FROM cron_rule WHERE record_id = $1)`,
      [id],
    );
    const firings = await rowsOf<Pending>(
      client,
      `SELECT * FROM rule_firing WHERE status = 'PENDING' AND rule_record_id = $1 ORDER BY record_id LIMIT $2`,
      [id, FIRINGS_PER_TURN],
    );
    const echoes = this.echoes.get(id) ?? new Echoes();
    this.echoes.set(id, echoes);
    for (const firing of firings) {
      if (signal.aborted) return;
      const earlier = firing.chain?.split(',').slice(0, -1) ?? [];
      const verdict = firing.chain ? echoes.judge(firing.firedAt.getTime(), firings.length, Date.now()) : 'SEND';
      if (earlier.includes(id) || verdict === 'LOOP') {
        const how = earlier.at(-1) === id ? 'by its own event' : 'by way of other rules';
        await stopRule(this.runtime, firing, earlier.includes(id) ? how : 'by way of other writes');
        this.echoes.delete(id);
      } else if (verdict === 'HOLD') {
        this.resting.set(id, echoes.heldUntil);
      } else {
        await sendFiring(this.runtime, firing);
        echoes.sent(Date.now());
      }
    }
  }

  private async sweep(client: pg.Client): Promise<number> {
    await client.query(
      `WITH cursors AS (DELETE FROM rule_cursor
        WHERE subject LIKE 'cron %' AND subject NOT IN (SELECT 'cron ' || record_id FROM cron_rule))
      DELETE FROM rule_firing WHERE ended_at < now() - $1 * interval '24 hours'
        AND NOT (is_kept AND rule_record_id IN (SELECT record_id FROM dynamic_rule))`,
      [this.runtime.settings.ruleHistoryDays],
    );
    return Date.now() + SWEEP_MS;
  }
}
