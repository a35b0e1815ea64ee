import { clientConfig, createDb, literal, PoolStore, SessionStore, setAuditSql, withinTime } from '@tidewire/db';
import { readInput } from '@tidewire/events';
import { compileSql, fillAll, type Job, type JobRunContext, type Task, type Variables } from '@tidewire/jobs';
import { pipelineManager } from '@tidewire/pipelines';
import type { JsonObject } from '@tidewire/protocol';
import type { Runtime } from '@tidewire/service';
import pLimit, { type LimitFunction } from 'p-limit';
import pg from 'pg';

/** Why a step is stopped when nobody wants its work any more. */
export const CANCELLED = new Error('The run was cancelled');

export type Recorder = (query: pg.QueryConfig) => Promise<pg.QueryResult>;

export interface Step {
  readonly runtime: Runtime;
  readonly job: Job;
  readonly runId: string;
  /** The same after a crash, and new after a failure. */
  readonly key: string;
  readonly context: JobRunContext;
  readonly variables: Variables;
  readonly signal: AbortSignal;
  /** The signal's reason at the deadline. */
  readonly overdue: Error;
  readonly deadline: number;
  /** Records the step as done, through the step's own transaction. Throws if that must not commit. */
  readonly commit: (query: Recorder | undefined, rowCount: number | null) => Promise<void>;
}

let inPool: LimitFunction | undefined;

export function performStep(task: Task, step: Step): Promise<void> {
  if (task.kind === 'sql') return runSql(task.text, step);
  if (task.kind === 'pipeline') return runPipeline(task, step);
  // An event needs a second connection for its user's rights, and rules may hold half of the pool.
  inPool ??= pLimit(Math.ceil(step.runtime.settings.databasePoolSize / 2) - 1);
  return inPool(() => sendEvent(task, step));
}

function valueOf(task: Exclude<Task, { kind: 'sql' }>, { variables, context }: Step): unknown {
  if (task.isFromFile) return fillAll(task.value, variables.lookUp);
  return typeof task.value === 'function' ? (task.value as (run: JobRunContext) => unknown)(context) : task.value;
}

/** On a connection of its own, so that nothing that the SQL sets outlives it, and so that ending it stops the SQL. */
async function runSql(text: string, { runtime, job, runId, variables, signal, commit }: Step): Promise<void> {
  const statements = compileSql(text, variables.lookUp);
  const client = new pg.Client(clientConfig({ ...runtime.connection, applicationName: `job ${job.name}` }));
  client.on('error', () => {});
  const end = (): Promise<void> => client.end().catch(() => {});
  const stop = (): void => void end();
  signal.addEventListener('abort', stop);
  const settings = [
    'BEGIN ISOLATION LEVEL READ COMMITTED',
    // PostgreSQL would otherwise work on, and hold its locks, for a scheduler that is dead or paused.
    `SET LOCAL client_connection_check_interval = '500ms'`,
    `SET LOCAL idle_in_transaction_session_timeout = '10s'`,
    `SET LOCAL TimeZone = ${literal(job.timetable.zone.name)}`,
    setAuditSql({ user: job.name.slice(0, 64), event: 'JOB', reason: runId }),
    ...Object.entries(variables.standard).map(([name, value]) => `SET LOCAL job.${name} = ${literal(value)}`),
  ];
  try {
    await client.connect();
    await client.query(settings.join('; '));
    let rowCount: number | null = null;
    for (const statement of statements) rowCount = (await countRows(client, statement)) ?? rowCount;
    await client.query('RESET ROLE');
    await commit((query) => client.query(query), rowCount);
    await client.query('COMMIT');
  } finally {
    signal.removeEventListener('abort', stop);
    await end();
  }
}

/** The extended protocol takes one statement only. Rows that have a listener are not kept. */
function countRows(client: pg.Client, text: string): Promise<number | null> {
  return new Promise((resolve, reject) => {
    const query = new pg.Query({ text, queryMode: 'extended', rowMode: 'array' } as pg.QueryConfig);
    query.on('row', () => {}).on('error', reject);
    client.query(query.on('end', ({ rowCount }) => resolve(rowCount)));
  });
}

async function sendEvent(task: Extract<Task, { kind: 'event' }>, step: Step): Promise<void> {
  const { runtime, runId: reason, signal, commit } = step;
  signal.throwIfAborted();
  const { userName, isFromFile: isWireForm } = task;
  const event = runtime.app.events.find(({ name }) => name === task.name)!;
  const timeoutMs = Math.min(step.deadline - Date.now(), (event.timeoutSeconds ?? Infinity) * 1000);
  const deadline = Date.now() + timeoutMs;
  const stopped = new Promise<never>((_, reject) =>
    signal.addEventListener('abort', () => reject(signal.reason as Error)),
  );
  stopped.catch(() => {});
  const { committed } = await runtime.transactions.write(
    { user: userName, event: `EVENT_${event.name}`, reason },
    async (session) => {
      const send = async (): ReturnType<Runtime['events']['within']> =>
        runtime.events.within(new SessionStore(session), event, await valueOf(task, step), {
          userName,
          reason,
          isWireForm,
        });
      const sent = await withinTime(() => Promise.race([send(), stopped]), timeoutMs, deadline);
      await commit((query) => session.run(query), null);
      return sent;
    },
    deadline,
  );
  committed();
}

/** The pipeline's run is named by the step's key, so an attempt after a crash waits for the same one. */
async function runPipeline(task: Extract<Task, { kind: 'pipeline' }>, step: Step): Promise<void> {
  const { runtime, key: runId, context, signal } = step;
  const manager = pipelineManager(createDb(runtime.app.model, new PoolStore(runtime.transactions)));
  const { schema } = runtime.app.pipelines.find(({ name }) => name === task.name)!.plan.source;
  const given = await valueOf(task, step);
  const input = task.isFromFile && schema ? await readInput(task.name, schema, (given ?? {}) as JsonObject) : given;
  await manager.execute(task.name, { runId, input, parameters: context.variables });
  const { status, reason, written } = await manager.wait(runId, { signal }).catch(async (error: unknown) => {
    if (signal.reason !== CANCELLED && signal.reason !== step.overdue && signal.aborted) throw error;
    // A retry starts a new run of the pipeline, so this one must be over first. It may even have succeeded.
    await manager.cancel(runId);
    const ended = (await manager.run(runId))!;
    if (ended.status === 'SUCCEEDED') return ended;
    throw error;
  });
  if (status !== 'SUCCEEDED')
    throw new Error(`The pipeline ${task.name} ended as ${status}${reason ? `: ${reason}` : ''}`);
  await step.commit(undefined, Number(written));
}
