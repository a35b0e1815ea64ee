import type { Command } from 'commander';
import type { WindowFlags } from '../window/playground.js';

export function addWindow(program: Command): void {
  program
    .command('window')
    .description("try out a job's window: with no flags, it asks")
    .option('--size <length>', 'how much a run reads: 1h, 1d, 1w, 1M, 1y')
    .option('--shift-by <length>', 'moves the window: -1d')
    .option('--truncate-to <unit>', "h, d, w, M, y or None (default: the size's unit)")
    .option('--location <zone>', 'the time zone of the window (default: UTC)')
    .option('--offset <duration>', 'versions 1 and 2: moves the window')
    .option('--version <number>', '1, 2 or 3 (default: 3)')
    .option('--v1-v2', 'show versions 1 and 2, one after the other')
    .option('--preset <name>', 'a window from the presets file')
    .option('--presets <file>', 'the presets file', 'presets.yaml')
    .option('--at <time>', 'the first scheduled time (default: now)')
    .option('--cron <expression>', 'the schedule (default: a run for each unit of the window)')
    .option('--time-zone <zone>', "the time zone of --cron (default: the window's)")
    .option('--count <number>', 'how many windows to show (default: 5)')
    .option('--batch', 'read JSON lines from standard input, and print the window of each')
    .option('--json', 'print JSON')
    .action(async (flags: WindowFlags & { batch?: boolean }) =>
      flags.batch
        ? (await import('../window/batch.js')).answerLines()
        : (await import('../window/playground.js')).play(flags),
    );
}
