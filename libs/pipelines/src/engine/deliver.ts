import { createDb, isConflict, SessionStore } from '@tidewire/db';
import { messageOf } from '@tidewire/model';
import { PipelineSkip } from '@tidewire/platform';
import type { Delivery, Totals } from '../connector.js';
import { isOutage } from '../outage.js';
import { backOff, unlessAborted } from '../waiting.js';
import { Attempt, type Line } from './attempt.js';
import { sendCompletionEvents } from './completion-events.js';
import { InputFailure } from './input-failure.js';

const MONITOR = 'delivery';
/** A conflict is worth a warning only if it keeps coming. */
const QUIET_CONFLICTS = 5;

/** Takes a delivery to the sink. The inputs before one that fails are still committed and acknowledged. */
export async function deliver(line: Line, delivery: Delivery<unknown>, signal: AbortSignal): Promise<void> {
  let failure: InputFailure | undefined;
  for (let count = delivery.inputs.length; count > 0; count = failure.index) {
    let attempt: Attempt;
    try {
      attempt = await commit(line, delivery, count, signal);
    } catch (error) {
      if (!(error instanceof InputFailure)) throw error;
      failure = error;
      continue;
    }
    failure = attempt.failure ?? failure;
    for (const effect of attempt.effects) effect();
    try {
      await delivery.acknowledge?.(attempt.count);
    } finally {
      await unlessAborted(complete(line, attempt), signal);
    }
    break;
  }
  if (!failure) return;
  const totals = await keep(line, failure);
  if (!(await delivery.setAside?.(failure.message, failure.isStop, totals))) throw failure;
  line.environment.log.warn(`The pipeline ${line.environment.name} has set an input aside. ${failure.message}`);
  if (!failure.isStop) await unlessAborted(tellUncaught(line, failure), signal);
}

/** Tries until the inputs are committed or fail, however long an outage lasts. */
async function commit(line: Line, delivery: Delivery<unknown>, count: number, signal: AbortSignal): Promise<Attempt> {
  const { environment } = line;
  try {
    for (let failures = 0; ; failures++) {
      const attempt = new Attempt(line, delivery, count, signal);
      try {
        await attempt.run();
        return attempt;
      } catch (error) {
        if (!isOutage(error) || !attempt.canRepeat || signal.aborted) throw error;
        if (!isConflict(error) || failures >= QUIET_CONFLICTS) environment.report(MONITOR, messageOf(error));
        await backOff(failures, environment.signal);
        environment.signal.throwIfAborted();
      }
    }
  } finally {
    environment.report(MONITOR);
  }
}

async function complete(line: Line, attempt: Attempt): Promise<void> {
  const { db, log, name } = line.environment;
  for (const context of attempt.completions(db)) {
    for (const handler of line.plan.onCompletion) {
      if (typeof handler !== 'function') continue;
      await Promise.try(handler, context).catch((err: unknown) => log.error({ err }, `onCompletion of ${name} failed`));
    }
  }
  await sendCompletionEvents(line);
}

async function keep(
  { plan, environment: { transactions }, ledger }: Line,
  { skip, progress }: InputFailure,
): Promise<Totals> {
  const { written, skips } = plan.sink.transaction ? { written: 0, skips: [] } : progress;
  const totals = { written, skipped: skips.length };
  await transactions.write({}, async (session) => {
    await ledger.count(session, { ...totals, failed: 1 });
    await createDb(transactions.model, new SessionStore(session)).insertAll(PipelineSkip, [...skips, skip]);
  });
  return totals;
}

export async function tellUncaught(
  { plan, environment }: Pick<Line, 'plan' | 'environment'>,
  error: unknown,
): Promise<void> {
  const { name, log } = environment;
  const [cause, position] = error instanceof InputFailure ? [error.cause, error.skip.position] : [error];
  for (const handler of plan.onUncaughtError) {
    await Promise.try(handler, cause, { name, position }).catch((err: unknown) =>
      log.error({ err }, `onUncaughtError of ${name} failed`),
    );
  }
}
