import {
  cancelRun,
  compileSql,
  overridesText,
  requestBackfill,
  requestRun,
  rowsOf,
  Variables,
  type Job,
  type Queryable,
  type Run,
} from '@tidewire/jobs';
import { PlainError } from '@tidewire/supervisor';
import { Zone, type Span } from '@tidewire/windows';
import { printJson, printTable } from '../output.js';
import { printable } from '../printable.js';
import { JobSession, printRecords, type Flags, type OrderFlags } from './job-session.js';

export type ListFlags = Flags & { readonly label?: Record<string, string> };
export type RunsFlags = Flags & { readonly status?: string; readonly limit: number };
export type RunFlags = OrderFlags & { readonly at?: string };

const RUN_HEADINGS = {
  runId: 'RUN',
  status: 'STATUS',
  origin: 'ORIGIN',
  attempt: 'ATTEMPTS',
  dstart: 'DSTART',
  dend: 'DEND',
  rowCount: 'ROWS',
  reason: 'REASON',
};

function reportOf({ catalogue }: JobSession, run: Run): Record<string, unknown> {
  const { runId, jobName, status, origin, attempt, reason, replayId, startedAt, endedAt } = run;
  const timetable = catalogue.find(jobName)?.timetable;
  const [dstart, dend] = [run.dstart, run.dend].map((time) => time && (timetable?.zone ?? Zone.UTC).format(+time));
  const scheduledAt = (timetable?.cron.zone ?? Zone.UTC).format(+run.scheduledAt);
  const rowCount = run.rowCount === null ? null : Number(run.rowCount);
  const labels: unknown = JSON.parse(run.labels ?? '{}');
  return {
    runId,
    jobName,
    scheduledAt,
    status,
    origin,
    attempt,
    dstart,
    dend,
    rowCount,
    reason,
    replayId,
    labels,
    startedAt,
    endedAt,
  };
}

export async function listJobs(flags: ListFlags): Promise<void> {
  const session = await JobSession.open(flags);
  const wanted = Object.entries(flags.label ?? {});
  const jobs = session.catalogue.jobs.filter(({ labels }) => wanted.every(([name, value]) => labels?.[name] === value));
  const text = `SELECT last.* FROM unnest($1::text[]) AS name, LATERAL (SELECT * FROM job_run
    WHERE job_name = name AND is_on_schedule ORDER BY scheduled_at DESC LIMIT 1) AS last`;
  const lastRuns = await session
    .withClient((client) => rowsOf<Run>(client, text, [jobs.map(({ name }) => name)]))
    .catch((error: unknown): Run[] => {
      // The list is also how jobs are checked before any server runs.
      if (error instanceof PlainError) return [];
      throw error;
    });
  const records = jobs.map(({ name, owner, description, schedule, timetable, task, labels = {}, dependencies }) => {
    const { zone } = timetable.cron;
    const last = lastRuns.find(({ jobName }) => jobName === name);
    const next = timetable.next(Date.now());
    return {
      name,
      owner: owner ?? null,
      description: description ?? null,
      cron: schedule.cron,
      timeZone: zone.name,
      task: task.kind,
      labels,
      dependencies: dependencies.map((each) => each.name),
      lastRun: last ? zone.format(+last.scheduledAt) : null,
      lastStatus: last?.status ?? null,
      nextRun: next === undefined ? null : zone.format(next),
    };
  });
  const headings = { name: 'JOB', cron: 'CRON', timeZone: 'ZONE', task: 'TASK', lastRun: 'LAST', lastStatus: 'STATUS' };
  printRecords(records, { ...headings, nextRun: 'NEXT' }, flags, 'There are no jobs.');
}

export async function listRuns(name: string | undefined, flags: RunsFlags): Promise<void> {
  const session = await JobSession.open(flags);
  const text = `SELECT * FROM job_run WHERE ($1::text IS NULL OR job_name = $1) AND ($2::text IS NULL OR status = $2)
    ORDER BY scheduled_at DESC, run_id LIMIT $3`;
  const runs = await session.withClient((client) => rowsOf<Run>(client, text, [name, flags.status, flags.limit]));
  // A job that has left the app still has its runs.
  if (name && runs.length === 0) session.job(name);
  printRecords(
    runs.map((run) => reportOf(session, run)),
    RUN_HEADINGS,
    flags,
    'There are no runs.',
  );
}

function showDryRun(job: Job, scheduledAt: number, span: Span, { jobConfig: overrides, json }: OrderFlags): void {
  overridesText(job, overrides);
  const { standard, lookUp } = new Variables(job, { scheduledAt, span, startedAt: Date.now(), overrides });
  const steps = job.steps.map((task) =>
    task.kind === 'sql' ? `${compileSql(task.text, lookUp).join(';\n')};` : `-- The ${task.kind} ${task.name}`,
  );
  if (json) return printJson({ variables: standard, steps });
  printTable(Object.entries(standard));
  for (const step of steps) console.log(`\n${printable(step, { keepsLines: true })}`);
}

async function follow(
  session: JobSession,
  flags: OrderFlags,
  start: (client: Queryable) => Promise<string>,
): Promise<void> {
  const run = await session.withClient(async (client) => {
    const runId = await start(client);
    const read = async (): Promise<Run> =>
      (await rowsOf<Run>(client, 'SELECT * FROM job_run WHERE run_id = $1', [runId]))[0]!;
    return flags.wait ? session.waitFor(client, read) : read();
  });
  if (flags.json) printJson(reportOf(session, run));
  else printRecords([reportOf(session, run)], RUN_HEADINGS, flags, '');
  if (flags.wait && run.status !== 'SUCCEEDED') process.exitCode = 1;
}

export async function runOnce(name: string, flags: RunFlags): Promise<void> {
  const session = await JobSession.open(flags);
  const job = session.job(name);
  const { timetable } = job;
  const time = flags.at === undefined ? timetable.previous(Date.now() + 1) : timetable.cron.zone.parse(flags.at);
  if (time === undefined) throw new PlainError(`${name} has had no scheduled time yet. Give one with --at.`);
  if (flags.dryRun) return showDryRun(job, time, timetable.windowAt(time), flags);
  await follow(session, flags, (client) => requestRun(client, job, time, flags.jobConfig));
}

export async function backfill(name: string, dstart: string, dend: string, flags: OrderFlags): Promise<void> {
  const session = await JobSession.open(flags);
  const job = session.job(name);
  const { zone } = job.timetable;
  const span = { start: zone.parse(dstart), end: zone.parse(dend) };
  if (flags.dryRun) return showDryRun(job, span.end, span, flags);
  await follow(session, flags, (client) => requestBackfill(client, job, span, flags.jobConfig));
}

export async function cancel(runId: string, flags: Flags): Promise<void> {
  await follow(await JobSession.open(flags), flags, async (client) => {
    if (await cancelRun(client, runId, 'It was cancelled by an operator')) return runId;
    throw new PlainError(`No run ${runId} is waiting, queued or running.`);
  });
}
