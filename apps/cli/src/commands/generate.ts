import { join, resolve } from 'node:path';
import { PlainError } from '@tidewire/supervisor';
import type { Command } from 'commander';
import { appCommand, appDirOf, appOf, type FolderOptions } from '../folders.js';
import { printJson } from '../output.js';

interface GenerateOptions extends FolderOptions {
  readonly out?: string;
  readonly check?: boolean;
  readonly json?: boolean;
}

export function addGenerate(program: Command): void {
  appCommand(program, 'generate', 'write the entity library, for other services and front ends')
    .option('--out <dir>', "the library's folder (default: entities in the app)")
    .option('--check', 'write nothing, and fail if the library is out of date')
    .option('--json', 'print JSON')
    .action(generate);
}

async function generate(options: GenerateOptions): Promise<void> {
  const app = await appOf(options);
  const dir = resolve(options.out ?? join(appDirOf(options), 'entities'));
  const { staleFiles, writeLibrary } = await import('@tidewire/codegen');
  const files = await (options.check ? staleFiles : writeLibrary)(app, dir);
  if (options.json) printJson({ dir, [options.check ? 'stale' : 'written']: files });
  if (options.check && files.length > 0) {
    throw new PlainError(`The library in ${dir} is out of date (${files.join(', ')}). Run "tidewire generate".`);
  }
  if (options.json) return;
  console.log(files.length > 0 ? `Wrote ${files.join(', ')} in ${dir}.` : `The library in ${dir} is current.`);
}
