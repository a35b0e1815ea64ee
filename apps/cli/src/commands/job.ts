import { Command, InvalidArgumentError, Option } from 'commander';
import { appCommand } from '../folders.js';
import type * as Replays from '../job/replay-actions.js';
import type * as Runs from '../job/run-actions.js';

const runs = (): Promise<typeof Runs> => import('../job/run-actions.js');
const replays = (): Promise<typeof Replays> => import('../job/replay-actions.js');

const STATUSES = ['WAITING', 'QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED'];

function addPair(text: string, pairs: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write NAME=value.');
  return { ...pairs, [name]: value! };
}

function parseLimit(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999999.');
  return Number(text);
}

function command(parent: Command, name: string, description: string): Command {
  return appCommand(parent, name, description).option('--json', 'print JSON');
}

function order(parent: Command, name: string, description: string): Command {
  return command(parent, name, description)
    .argument('<job>', "a job's name")
    .option('--dry-run', 'show what would run, and run nothing')
    .option('--job-config <NAME=value>', "replaces a value of the job's config; may be repeated", addPair);
}

export function addJob(program: Command): void {
  const parent = program.command('job').description('list, run, replay and backfill scheduled jobs');
  command(parent, 'list', 'list the jobs, with their last and next runs')
    .option('--label <NAME=value>', 'only jobs with this label; may be repeated', addPair)
    .action(async (flags: Runs.ListFlags) => (await runs()).listJobs(flags));
  command(parent, 'runs', 'list runs, the latest first')
    .argument('[job]', "a job's name (default: all)")
    .addOption(new Option('--status <status>', 'only runs of this status').choices(STATUSES))
    .option('--limit <number>', 'the most runs to list', parseLimit, 50)
    .action(async (name: string | undefined, flags: Runs.RunsFlags) => (await runs()).listRuns(name, flags));
  order(parent, 'run', 'run a job for one scheduled time, again if it has run')
    .option('--at <time>', 'the scheduled time (default: the latest)')
    .option('--no-wait', 'do not wait for the run to end')
    .action(async (name: string, flags: Runs.RunFlags) => (await runs()).runOnce(name, flags));
  order(parent, 'backfill', 'run a job once, with a window of your choice')
    .argument('<dstart>', 'a date or a time')
    .argument('<dend>', 'a date or a time, which is not included')
    .option('--no-wait', 'do not wait for the run to end')
    .action(async (name: string, dstart: string, dend: string, flags: Runs.RunFlags) =>
      (await runs()).backfill(name, dstart, dend, flags),
    );
  command(parent, 'cancel', 'cancel a run that has not ended')
    .argument('<run>', "a run's id")
    .action(async (runId: string, flags: Runs.RunFlags) => (await runs()).cancel(runId, flags));

  const replay = parent.command('replay').description('run a range of scheduled times again');
  const create = order(new Command(), 'create', 'run each scheduled time in a range again (the default)')
    .argument('<start>', 'a date or a time')
    .argument('[end]', 'a date or a time, which is included (default: the start)')
    .option('--parallel', 'run several at once, rather than the oldest first')
    .option('--description <text>', 'why')
    .option('--wait', 'wait for the replay to end')
    .action(async (name: string, start: string, end: string | undefined, flags: Replays.CreateFlags) =>
      (await replays()).create(name, start, end ?? start, flags),
    );
  replay.addCommand(create, { isDefault: true });
  command(replay, 'status', 'show a replay, and each of its runs')
    .argument('<id>', "a replay's id")
    .option('--wait', 'wait for the replay to end')
    .action(async (id: string, flags: Replays.CreateFlags) => (await replays()).status(id, flags));
  command(replay, 'list', 'list replays, the latest first')
    .argument('[job]', "a job's name (default: all)")
    .action(async (name: string | undefined, flags: Replays.CreateFlags) => (await replays()).list(name, flags));
  command(replay, 'cancel', 'stop a replay')
    .argument('<id>', "a replay's id")
    .action(async (id: string, flags: Replays.CreateFlags) => (await replays()).cancel(id, flags));
}
