import type { Command } from 'commander';
import { appCommand, appOf, databaseUrlOf, type FolderOptions } from '../folders.js';
import { addSpellingOptions, type SpellingOptions } from './load-options.js';

type Flags = FolderOptions & SpellingOptions & { user?: string; json?: boolean };

export function addDb(program: Command): void {
  const command = appCommand(program, 'db', 'look at and change rows, in a shell')
    .argument('[command...]', 'commands to run, in place of standard input: "table TRADE" count')
    .option('--user <name>', 'the user in audit rows (default: your login)')
    .option('--json', 'print one line of JSON for each result');
  addSpellingOptions(command).action(async (commands: string[], flags: Flags) => {
    const { runShell } = await import('../shell/run-shell.js');
    const [{ model, settings }, databaseUrl] = [await appOf(flags), await databaseUrlOf(flags)];
    if (!(await runShell({ ...flags, model, databaseUrl, timeZone: settings.timeZone, commands })))
      process.exitCode = 1;
  });
}
