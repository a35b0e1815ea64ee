import {
  cancelReplay,
  createReplay,
  findReplay,
  planReplay,
  rowsOf,
  type Queryable,
  type Replay,
  type ReplayRun,
} from '@tidewire/jobs';
import { Zone } from '@tidewire/windows';
import { printJson } from '../output.js';
import { JobSession, printRecords, type Flags, type OrderFlags } from './job-session.js';

export type CreateFlags = OrderFlags & { readonly parallel?: boolean; readonly description?: string };

const REPLAY_HEADINGS = {
  replayId: 'REPLAY',
  jobName: 'JOB',
  status: 'STATUS',
  start: 'FROM',
  end: 'TO',
  description: 'DESCRIPTION',
};

function zoneOf({ catalogue }: JobSession, { jobName }: Replay): Zone {
  return catalogue.find(jobName)?.timetable.cron.zone ?? Zone.UTC;
}

function reportOf(session: JobSession, replay: Replay): Record<string, unknown> {
  const { replayId, jobName, status, isParallel, description, createdAt, endedAt } = replay;
  const [start, end] = [replay.startTime, replay.endTime].map((time) => zoneOf(session, replay).format(+time));
  return { replayId, jobName, status, start, end, isParallel, description, createdAt, endedAt };
}

async function show(session: JobSession, client: Queryable, replayId: string, flags: OrderFlags): Promise<void> {
  const read = (): Promise<Replay> => findReplay(client, replayId);
  const replay = await (flags.wait ? session.waitFor(client, read) : read());
  const found = await rowsOf<ReplayRun>(
    client,
    `SELECT own.scheduled_at, coalesce(run.status, own.status) AS status, coalesce(run.reason, own.reason) AS reason
      FROM job_replay_run own LEFT JOIN job_run run ON own.status = 'STARTED' AND run.job_name = $2
        AND run.scheduled_at = own.scheduled_at AND run.replay_id = own.replay_id
      WHERE own.replay_id = $1 ORDER BY 1`,
    [replayId, replay.jobName],
  );
  const runs = found.map((run) => ({ ...run, scheduledAt: zoneOf(session, replay).format(+run.scheduledAt) }));
  if (flags.wait && replay.status !== 'SUCCESS') process.exitCode = 1;
  if (flags.json) return printJson({ ...reportOf(session, replay), runs });
  printRecords([reportOf(session, replay)], REPLAY_HEADINGS, flags, '');
  console.log();
  printRecords(runs, { scheduledAt: 'SCHEDULED', status: 'STATUS', reason: 'REASON' }, flags, '');
}

export async function create(name: string, start: string, end: string, flags: CreateFlags): Promise<void> {
  const session = await JobSession.open(flags);
  const job = session.job(name);
  const { timetable } = job;
  const { zone } = timetable.cron;
  const { parallel: isParallel, description, jobConfig: overrides } = flags;
  const order = { from: zone.parse(start), to: zone.parseEnd(end), isParallel, description, overrides };
  await session.withClient(async (client) => {
    if (!flags.dryRun) return show(session, client, await createReplay(client, job, order), flags);
    const runs = (await planReplay(client, job, order)).map((time) => {
      const span = timetable.windowAt(time);
      return {
        scheduledAt: zone.format(time),
        dstart: timetable.zone.format(span.start),
        dend: timetable.zone.format(span.end),
      };
    });
    printRecords(runs, { scheduledAt: 'SCHEDULED', dstart: 'DSTART', dend: 'DEND' }, flags, '');
  });
}

export async function status(replayId: string, flags: OrderFlags): Promise<void> {
  const session = await JobSession.open(flags);
  await session.withClient((client) => show(session, client, replayId, flags));
}

export async function cancel(replayId: string, flags: Flags): Promise<void> {
  const session = await JobSession.open(flags);
  await session.withClient(async (client) => {
    await cancelReplay(client, replayId);
    await show(session, client, replayId, flags);
  });
}

export async function list(name: string | undefined, flags: Flags): Promise<void> {
  const session = await JobSession.open(flags);
  const text = 'SELECT * FROM job_replay WHERE $1::text IS NULL OR job_name = $1 ORDER BY replay_id DESC';
  const replays = await session.withClient((client) => rowsOf<Replay>(client, text, [name]));
  if (name && replays.length === 0) session.job(name);
  printRecords(
    replays.map((replay) => reportOf(session, replay)),
    REPLAY_HEADINGS,
    flags,
    'There are no replays.',
  );
}
