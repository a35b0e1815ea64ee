import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Command } from 'commander';

export function addTest(program: Command): void {
  program
    .command('test')
    .description("run the tests below this folder with Node's test runner, on the Node that Tidewire runs on")
    .argument('[argument...]', 'files, and options of "node --test"')
    .allowUnknownOption()
    .action(async (args: string[]) => {
      const runner = spawn(process.execPath, ['--test', ...args], { stdio: 'inherit' });
      for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => runner.kill(signal));
      const [code] = (await once(runner, 'exit')) as [number | null];
      process.exitCode = code ?? 1;
    });
}
