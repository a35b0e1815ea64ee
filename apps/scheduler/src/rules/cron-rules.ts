import { compileCronRule, detailsOf, iso, rowsOf, type CompiledCronRule, type Queryable } from '@tidewire/jobs';
import { messageOf, type Row } from '@tidewire/model';
import type { CronRule } from '@tidewire/platform';
import type { Runtime } from '@tidewire/service';
import { GRACE_MS } from '../jobs/ticks.js';
import { advanceCursor, readCursor, saveFirings, timeOfStamp, type Firing } from './firings.js';

type RuleRow = Omit<Row<typeof CronRule>, 'recordId' | 'timestamp'> & { recordId: string; timestamp: string };
type Rule = CompiledCronRule & { readonly row: RuleRow; firedThrough: number };

const subjectOf = ({ recordId }: RuleRow): string => `cron ${recordId}`;

/** The enabled cron rules, as they were when they were read. */
export class CronRules {
  private constructor(private readonly rules: readonly Rule[]) {}

  static async read(client: Queryable, { app, log }: Runtime): Promise<CronRules> {
    const targets = { model: app.model, events: app.events, timeZone: app.settings.timeZone };
    const rules: Rule[] = [];
    for (const row of await rowsOf<RuleRow>(client, `SELECT * FROM cron_rule WHERE rule_status = 'ENABLED'`)) {
      // Times from before the rule was last saved or enabled are not owed.
      const firedThrough = Math.max(
        timeOfStamp(BigInt(row.timestamp)),
        Number(await readCursor(client, subjectOf(row))),
      );
      try {
        rules.push({ ...compileCronRule(row, targets), row, firedThrough });
      } catch (error) {
        log.warn(`The rule ${row.name} is skipped: ${messageOf(error)}`);
      }
    }
    return new CronRules(rules);
  }

  /** Saves the firings whose times have come, and gives the next time. Of times long missed, only the last fires. */
  async fire(client: Queryable): Promise<number> {
    let earliest = Infinity;
    for (const rule of this.rules) {
      const { cron } = rule;
      const now = Date.now();
      let time = cron.next(rule.firedThrough) ?? Infinity;
      if (time < now - GRACE_MS) time = cron.next(Math.min(now - GRACE_MS, cron.previous(now + 1)!) - 1)!;
      const times: number[] = [];
      for (; time <= now; time = cron.next(time) ?? Infinity) times.push(time);
      earliest = Math.min(earliest, time);
      if (times.length === 0) continue;
      await saveFirings(
        client,
        times.map((each) => firingOf(rule, each)),
      );
      rule.firedThrough = times.at(-1)!;
      await advanceCursor(client, subjectOf(rule.row), BigInt(rule.firedThrough));
    }
    return earliest;
  }
}

function firingOf({ row, result }: Rule, time: number): Firing {
  const { recordId, name, userName, messageType } = row;
  return {
    ruleRecordId: recordId,
    firingKey: iso(time),
    ruleKind: 'CRON',
    ruleName: name,
    cause: iso(time),
    chain: null,
    userName,
    messageType,
    details: JSON.stringify(detailsOf(result, {})),
    isKept: false,
  };
}
