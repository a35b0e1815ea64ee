import { createInterface } from 'node:readline';
import { Cron, Presets, ScheduleError, Timetable, Window, type Zone } from '@tidewire/windows';
import { printJson, printTable } from '../output.js';

export interface WindowFlags {
  readonly size?: string;
  readonly shiftBy?: string;
  readonly truncateTo?: string;
  readonly location?: string;
  readonly offset?: string;
  readonly version?: string;
  readonly v1V2?: boolean;
  readonly preset?: string;
  readonly presets: string;
  readonly at?: string;
  readonly cron?: string;
  readonly timeZone?: string;
  readonly count?: string;
  readonly json?: boolean;
}

const MAX_COUNT = 10_000;
const HINTS = {
  size: 'Size, such as 1d',
  shiftBy: 'Shift by, such as -1d',
  offset: 'Offset, such as -24h',
  truncateTo: 'Truncate to: h, d, w or M',
  location: 'Location, such as Asia/Jakarta',
  cron: 'Schedule, such as 0 2 * * *',
  at: 'Scheduled time, such as 2024-03-07T02:00:00Z',
};
type Question = keyof typeof HINTS;

async function windowsOf(flags: WindowFlags): Promise<(Window | undefined)[]> {
  const { size, shiftBy, truncateTo, location, offset, preset } = flags;
  if (preset) return [new Presets(await (await import('@tidewire/jobs')).loadPresets(flags.presets)).get(preset)];
  const fields = { size, shiftBy, truncateTo, location, offset };
  const versions = flags.v1V2 ? [1, 2] : [Number(flags.version ?? (offset ? 2 : 3))];
  const isIncremental = flags.cron && versions[0] === 3 && !Object.values(fields).some(Boolean);
  return versions.map((version) => (isIncremental ? undefined : new Window({ version, ...fields })));
}

/** A run for each unit of the window, at the time of day of the first. */
function cronFor({ fields, zone }: Window, first: number): Cron {
  const wall = new Date(zone.wallOf(first));
  const [minute, hour] = [`${wall.getUTCSeconds()} ${wall.getUTCMinutes()}`, wall.getUTCHours()];
  const unit = /^24h$/.test(fields.size ?? '') ? 'd' : (/[hdwMy]$/.exec(fields.size ?? '')?.[0] ?? 'd');
  const day = wall.getUTCDate() > 28 ? 'L' : wall.getUTCDate();
  const month = wall.getUTCMonth() + 1;
  const rest = { h: '* * * *', d: `${hour} * * *`, w: `${hour} * * ${wall.getUTCDay()}`, M: `${hour} ${day} * *` };
  const coarsest = [...'yMwdh'].find((each) => each === unit || each === fields.truncateTo) as keyof typeof rest;
  return Cron.parse(`${minute} ${rest[coarsest] ?? `${hour} ${day} ${month} *`}`, zone.name);
}

function runsOf(window: Window | undefined, flags: WindowFlags): { zone: Zone; times: number[][] } {
  const count = Number(flags.count ?? 5);
  if (!Number.isInteger(count) || count < 1 || count > MAX_COUNT)
    throw new ScheduleError(`--count must be from 1 to ${MAX_COUNT}`);
  const given = flags.cron ? Cron.parse(flags.cron, flags.timeZone) : undefined;
  const at = flags.at ? (given ?? window!).zone.parse(flags.at) : Math.floor(Date.now() / 1000) * 1000;
  const timetable = new Timetable(given ?? cronFor(window!, at), window);
  const times = given ? timetable.between(at, Infinity) : [at, ...timetable.between(at + 1, Infinity).take(count - 1)];
  return {
    zone: timetable.zone,
    times: [...Iterator.from(times).take(count)].map((time) => {
      const { start, end } = timetable.windowAt(time);
      return [time, start, end];
    }),
  };
}

async function show(flags: WindowFlags): Promise<void> {
  const found = (await windowsOf(flags)).map((window) => ({
    version: window?.fields.version ?? 3,
    ...runsOf(window, flags),
  }));
  if (flags.json) {
    const runs = found.flatMap(({ version, zone, times }) =>
      times
        .map((each) => each.map((time) => zone.format(time)))
        .map(([at, dstart, dend]) => ({ version, at, dstart, dend })),
    );
    return printJson(runs);
  }
  for (const { version, zone, times } of found) {
    if (found.length > 1) console.log(`Version ${version}`);
    const shown = (time: number): string =>
      `${new Date(zone.wallOf(time)).toUTCString().slice(0, 3)} ${zone.format(time)}`;
    printTable([['SCHEDULED', 'DSTART', 'DEND'], ...times.map((each) => each.map(shown))]);
  }
}

/** Asks round and round, and shows the windows or the error after each answer. */
async function ask(given: WindowFlags): Promise<void> {
  const isOld = given.v1V2 || (given.version ?? '3') !== '3';
  const questions: Question[] = isOld
    ? ['size', 'offset', 'truncateTo', 'cron', 'at']
    : ['size', 'shiftBy', 'truncateTo', 'location', 'cron', 'at'];
  const flags = { ...given, size: isOld ? '24h' : '1d' };
  const input = createInterface({ input: process.stdin, output: process.stdout });
  const lines = input[Symbol.asyncIterator]();
  console.log('Enter keeps a value, - clears it, and q ends.');
  try {
    for (let turn = 0; ; turn++) {
      const question = questions[turn % questions.length]!;
      input.setPrompt(`\n${HINTS[question]} [${flags[question] ?? ''}]: `);
      if (!(input as { closed?: boolean }).closed) input.prompt();
      const answer = (await lines.next()).value?.trim();
      if (answer === undefined || answer === 'q') return;
      if (answer) flags[question] = answer === '-' ? '' : answer;
      await show(flags).catch((error: unknown) => {
        if (!(error instanceof ScheduleError)) throw error;
        console.log(error.message);
      });
    }
  } finally {
    input.close();
  }
}

export function play(flags: WindowFlags): Promise<void> {
  const { size, shiftBy, truncateTo, location, offset, preset, cron, json } = flags;
  return [size, shiftBy, truncateTo, location, offset, preset, cron, json].some((flag) => flag !== undefined)
    ? show(flags)
    : ask(flags);
}
