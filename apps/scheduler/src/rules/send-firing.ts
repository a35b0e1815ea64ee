import { createDb, isConflict, SessionStore, withinTime, type Session } from '@tidewire/db';
import { eventOfType } from '@tidewire/jobs';
import { messageOf, parseExactJson, TidewireError } from '@tidewire/model';
import { Notify } from '@tidewire/platform';
import type { Runtime } from '@tidewire/service';
import { ONCE_ONLY, type Firing } from './firings.js';

const MAX_REASON_LENGTH = 4000;

/** Says whether the firing was still pending. The row's lock then keeps any other sender from it. */
async function end(session: Session, firing: Firing, status: string, reason: string | null): Promise<boolean> {
  const { ruleRecordId, firingKey } = firing;
  const ended = await session.prepared(
    `UPDATE rule_firing SET status = $3, reason = $4, ended_at = now()
      WHERE rule_record_id = $1 AND firing_key = $2 AND status = 'PENDING' RETURNING 1`,
    [ruleRecordId, firingKey, status, reason],
  );
  if (ended.length > 0 && firingKey.startsWith(ONCE_ONLY)) {
    const text = `UPDATE dynamic_rule SET rule_status = 'DISABLED' WHERE record_id = $1 AND "timestamp" = $2`;
    await session.once(text, [ruleRecordId, firingKey.slice(ONCE_ONLY.length)]);
  }
  return ended.length > 0;
}

/** The event and the end of its firing commit together, so the event takes effect once. An outage is thrown. */
export async function sendFiring(runtime: Runtime, firing: Firing): Promise<void> {
  const { app, transactions, settings, log } = runtime;
  const { userName, messageType, ruleName } = firing;
  const reason = `Rule ${ruleName}`;
  const audit = { user: userName, event: messageType, reason };
  try {
    const event = eventOfType(app.events, messageType);
    const timeoutMs = (event.timeoutSeconds ?? settings.timeoutSeconds) * 1000;
    const deadline = Date.now() + timeoutMs;
    const send = async (session: Session): Promise<{ committed(): void } | undefined> => {
      if (!(await end(session, firing, 'SENT', null))) return undefined;
      const sender = { userName, reason, isWireForm: true };
      return runtime.events.within(new SessionStore(session), event, parseExactJson(firing.details), sender);
    };
    const sent = await transactions.write(
      audit,
      (session) => withinTime(() => send(session), timeoutMs, deadline),
      deadline,
    );
    sent?.committed();
  } catch (error) {
    if (isConflict(error) || (error instanceof TidewireError && error.code === 'UNAVAILABLE')) throw error;
    const problem = messageOf(error).slice(0, MAX_REASON_LENGTH).replaceAll('\0', '').toWellFormed();
    await transactions.write(audit, (session) => end(session, firing, 'FAILED', problem));
    log.warn(`${messageType} of the rule ${ruleName} was refused: ${problem}`);
  }
  runtime.handled++;
}

/** Disables a rule that triggers itself, and says so in its row, in the log and in a notification. */
export async function stopRule({ app, transactions, log }: Runtime, firing: Firing, how: string): Promise<void> {
  const { ruleRecordId, ruleName } = firing;
  const problem = `It was stopped, as it triggers itself ${how}`;
  const isStopped = await transactions.write(
    { user: 'SCHEDULER', event: 'RULE_LOOP', reason: problem },
    async (session) => {
      await session.once(
        `UPDATE rule_firing SET status = 'CANCELLED', reason = $2, ended_at = now()
        WHERE status = 'PENDING' AND rule_record_id = $1 AND firing_key = $3`,
        [ruleRecordId, problem, firing.firingKey],
      );
      const stopped = await session.once(
        `UPDATE dynamic_rule SET rule_status = 'DISABLED', problem = $2 WHERE record_id = $1 AND rule_status = 'ENABLED'
        RETURNING 1`,
        [ruleRecordId, problem],
      );
      if (stopped.length === 0) return false;
      if (app.notify) {
        const notice = { topic: 'RULE_STOPPED', header: `The rule ${ruleName} was stopped`, body: problem };
        await createDb(app.model, new SessionStore(session)).insert(Notify, { ...notice, notifySeverity: 'Serious' });
      }
      return true;
    },
  );
  if (isStopped) log.error(`The rule ${ruleName}: ${problem}`);
}
