import { readStatus } from '@tidewire/supervisor';
import type { Command } from 'commander';
import { appCommand, dataDirOf, type FolderOptions } from '../folders.js';
import { printJson, shellQuote } from '../output.js';

export function addEnv(program: Command): void {
  appCommand(program, 'env', 'print the URLs of the running servers, passwords included')
    .option('--json', 'print JSON')
    .action(async (options: FolderOptions & { json?: boolean }) => {
      const { env } = await readStatus(dataDirOf(options));
      if (options.json) return printJson(env);
      for (const [name, url] of Object.entries<string>({ ...env })) console.log(`export ${name}=${shellQuote(url)}`);
    });
}
