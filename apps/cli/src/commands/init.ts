import type { Command } from 'commander';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('make a small app, with a test, to start from')
    .argument('<dir>', 'a new or empty folder')
    .option('--name <name>', "the app's name, in lower_snake_case (default: from the folder's)")
    .action(async (dir: string, options: { name?: string }) => (await import('./init-app.js')).initApp(dir, options));
}
