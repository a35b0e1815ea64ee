import type { Command } from 'commander';
import type { DevOptions } from '../dev/run-dev.js';
import { appCommand } from '../folders.js';
import { withAddressOptions } from '../supervise.js';

export function addDev(program: Command): void {
  withAddressOptions(appCommand(program, 'dev', 'run everything, on embedded servers, and reload when the app changes'))
    .option('--no-demo', 'leave out the demo data and logins')
    .option('--no-watch', 'do not reload')
    .option('--json', 'print JSON lines')
    .action(async (options: DevOptions) => (await import('../dev/run-dev.js')).runDev(options));
}
