import { Writable } from 'node:stream';
import { PlainError } from '@tidewire/supervisor';
import type { Command } from 'commander';
import { appCommand, appOf, databaseUrlOf, type FolderOptions } from '../folders.js';
import { printJson } from '../output.js';
import { printable } from '../printable.js';
import { commaList } from './load-options.js';

interface Flags extends FolderOptions {
  readonly all?: boolean;
  readonly fields?: string[];
  readonly where?: string;
  readonly out?: string;
  readonly gzip?: boolean;
  readonly json?: boolean;
}

export function addDump(program: Command): void {
  appCommand(program, 'dump', 'write tables or views as CSV')
    .argument('[table...]', 'tables or views')
    .option('--all', 'every table, with its history')
    .option('--fields <names>', 'only these fields, parted by commas', commaList)
    .option('--where <criteria>', 'only the rows that match, such as "PRICE > 5"')
    .option('--out <path>', 'a .csv or .csv.gz file, or a folder for one file a table (default: standard output)')
    .option('--gzip', 'compress the output')
    .option('--json', 'with --out, print what was written as JSON')
    .action(dump);
}

async function dump(names: string[], flags: Flags): Promise<void> {
  const { all = false, fields, where, out, gzip, json } = flags;
  if (all === names.length > 0) throw new PlainError('Name the tables to dump, or else give --all.');
  if (json && !out)
    throw new PlainError('--json reports on a dump to --out. For rows as JSON, use "tidewire db --json".');
  if (gzip && !out && process.stdout.isTTY) throw new PlainError('--gzip needs --out, or a pipe.');
  const { dumpTables } = await import('@tidewire/transfer');
  const [{ model, settings }, databaseUrl] = [await appOf(flags), await databaseUrlOf(flags)];
  try {
    const to = out ?? standardOutput();
    const summary = await dumpTables({
      model,
      databaseUrl,
      tables: all ? undefined : names,
      fields,
      where,
      timeZone: settings.timeZone,
      to,
      gzip,
    });
    if (json) printJson(summary);
    else if (out) for (const { table, rows, file } of summary.tables) console.log(`${table}: ${rows} rows in ${file}`);
  } catch (error) {
    // A reader such as `head` has seen enough.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

function standardOutput(): Writable {
  if (!process.stdout.isTTY) return process.stdout;
  return new Writable({
    write: (chunk: Buffer, _, done) => process.stdout.write(printable(String(chunk), { keepsLines: true }), done),
  });
}
