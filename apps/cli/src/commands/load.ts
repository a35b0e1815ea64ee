import { TidewireError } from '@tidewire/model';
import type { ReadOptions } from '@tidewire/tabular';
import type { LoadMode, LoadOptions, LoadSummary } from '@tidewire/transfer';
import { Option, type Command } from 'commander';
import { appCommand, appOf, databaseUrlOf, type FolderOptions } from '../folders.js';
import { describeError } from '../output.js';
import { printable } from '../printable.js';
import { addReadOptions, commaList } from './load-options.js';
import { ProgressLine } from './load-progress.js';

const MODES = {
  modify: 'change rows that exist',
  upsert: 'change rows that exist, and insert the others',
  delete: 'delete the rows with these keys',
  recover: 'restore a dump, with its RECORD_IDs, TIMESTAMPs and history',
} satisfies Partial<Record<LoadMode, string>>;
const MODE_FLAGS = Object.keys(MODES) as (keyof typeof MODES)[];

type Flags = FolderOptions &
  ReadOptions &
  Pick<LoadOptions, 'table' | 'key' | 'fields' | 'dryRun' | 'user' | 'reason'> &
  Partial<Record<LoadMode | 'json', boolean>>;

export function addLoad(program: Command): void {
  const command = appCommand(program, 'load', 'load data files: all of them, or nothing')
    .argument('<file...>', 'CSV, .gz or .xlsx files, folders of them, or - for standard input')
    .option('--table <name>', 'the table, for a file that is not named after one');
  for (const mode of MODE_FLAGS) {
    command.addOption(new Option(`--${mode}`, MODES[mode]).conflicts(MODE_FLAGS.filter((other) => other !== mode)));
  }
  command
    .option('--key <index>', 'the unique index that finds rows (default: the primary key)')
    .option('--fields <names>', 'change only these fields, parted by commas', commaList)
    .option('--dry-run', 'check everything, and change nothing')
    .option('--user <name>', 'the user in audit rows (default: your login)')
    .option('--reason <text>', 'the reason in audit rows')
    .option('--json', 'print JSON');
  addReadOptions(command).action(load);
}

async function load(files: string[], flags: Flags): Promise<void> {
  const { loadFiles } = await import('@tidewire/transfer');
  const [{ model }, databaseUrl] = [await appOf(flags), await databaseUrlOf(flags)];
  const progress = new ProgressLine();
  try {
    const summary = await loadFiles({
      ...flags,
      model,
      databaseUrl,
      paths: files.map((file) => (file === '-' ? { name: 'stdin', bytes: process.stdin } : file)),
      mode: MODE_FLAGS.find((mode) => flags[mode]),
      onProgress: progress.update,
      onNotice({ message }) {
        progress.clear();
        if (!flags.json) console.error(`Note: ${printable(message)}`);
      },
    }).finally(() => progress.clear());
    console.log(
      printable(flags.json ? JSON.stringify(summary, undefined, 2) : describe(summary), { keepsLines: true }),
    );
  } catch (error) {
    if (!(error instanceof TidewireError)) throw error;
    const { code, message, place } = error as TidewireError & { place?: object };
    if (flags.json) console.log(printable(JSON.stringify({ error: { code, message, ...place } })));
    console.error(`${place ? 'Nothing was loaded. ' : ''}${printable(describeError(error))}`);
    process.exitCode = 1;
  }
}

function describe({ tables, dryRun }: LoadSummary): string {
  const lines = tables.map(({ table, ...counts }) => {
    const done = Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []));
    return `${table}: ${done.join(', ') || 'no rows'}`;
  });
  return [...lines, ...(dryRun ? ['This was a dry run: nothing has changed.'] : [])].join('\n');
}
