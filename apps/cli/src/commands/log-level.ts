import { PlainError } from '@tidewire/supervisor';
import { Argument, type Command } from 'commander';
import { appCommand, appOf, serverUrlOf, type FolderOptions } from '../folders.js';
import { chosenProcesses } from '../supervise.js';

export function addLogLevel(program: Command): void {
  appCommand(program, 'log-level', 'change what running processes log, until they restart')
    .addArgument(new Argument('<level>').choices(['debug', 'info', 'warn', 'error']))
    .argument('[process...]', 'processes or groups (default: all that start by themselves)')
    .action(async (level: string, names: string[], options: FolderOptions) => {
      const [app, { broadcast }] = [await appOf(options), await import('../broadcast.js')];
      const processes = chosenProcesses(app, names);
      const replies = await broadcast(await serverUrlOf(options, 'NATS_URL'), app, processes, 'logLevel', level);
      if (replies.flat().length === 0) throw new PlainError('No process answered.');
      processes.forEach(({ name }, at) => console.log(`${name}: ${replies[at]!.length} now logging at ${level}`));
    });
}
