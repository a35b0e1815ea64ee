import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf, TidewireError } from '@tidewire/model';
import { HEADER } from './text.js';

export interface Comparison {
  /** Missing, or written for another version of the app. */
  readonly stale: string[];
  /** They lack the header, so they are the user's own. */
  readonly kept: string[];
}

export async function compareFiles(dir: string, files: Readonly<Record<string, string>>): Promise<Comparison> {
  const comparison: Comparison = { stale: [], kept: [] };
  for (const [path, text] of Object.entries(files)) {
    const found = await readFile(join(dir, path), 'utf8').then(
      // Git may have checked the file out with Windows line endings.
      (found) => found.replaceAll('\r\n', '\n'),
      (error: NodeJS.ErrnoException) => (error.code === 'ENOENT' ? HEADER : refuse('read', join(dir, path), error)),
    );
    if (found !== text) comparison[found.startsWith(HEADER) ? 'stale' : 'kept'].push(path);
  }
  return comparison;
}

/** Writes the stale files, and says how things stood before. */
export async function writeFiles(dir: string, files: Readonly<Record<string, string>>): Promise<Comparison> {
  const comparison = await compareFiles(dir, files);
  for (const path of comparison.stale) {
    const file = join(dir, path);
    await mkdir(dirname(file), { recursive: true })
      .then(() => writeFile(file, files[path]!))
      .catch((error: unknown) => refuse('write', file, error));
  }
  return comparison;
}

function refuse(action: string, file: string, error: unknown): never {
  throw new TidewireError('INVALID_PARAMETER', `Could not ${action} ${file}: ${messageOf(error)}`);
}
