import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { App } from '@tidewire/app';
import { messageOf, TidewireError } from '@tidewire/model';
import { libraryFiles, packageFiles } from './library.js';
import { HEADER } from './source-text.js';

interface Outdated {
  readonly path: string;
  readonly text: string;
  readonly found: string | undefined;
}

/** The generated files in `dir` that are missing or differ from what the app gives now. */
export async function staleFiles(app: App, dir: string): Promise<string[]> {
  return (await outdated(app, dir)).map(({ path }) => path);
}

/** Writes the files that are not current, and gives their paths. It deletes nothing. */
export async function writeLibrary(app: App, dir: string): Promise<string[]> {
  const due = await outdated(app, dir);
  const foreign = due.find(({ found }) => found && !found.startsWith(HEADER));
  if (foreign) {
    throw new TidewireError(
      'INVALID_PARAMETER',
      `${join(dir, foreign.path)} was not written by tidewire generate, so nothing was written. Move it, or choose another folder with --out`,
    );
  }
  // A folder with a package.json of its own is set up already, perhaps with no tsconfig.json beside it.
  const isPackage = (await read(join(dir, 'package.json'))) !== undefined;
  for (const [path, text] of isPackage ? [] : Object.entries(packageFiles(app))) {
    if ((await read(join(dir, path))) === undefined) due.push({ path, text, found: undefined });
  }
  for (const { path, text } of due) {
    const file = join(dir, path);
    await mkdir(dirname(file), { recursive: true })
      .then(() => writeFile(file, text))
      .catch((error: unknown) => refuse('write', file, error));
  }
  return due.map(({ path }) => path);
}

async function outdated(app: App, dir: string): Promise<Outdated[]> {
  const files = Object.entries(libraryFiles(app));
  const all = await Promise.all(
    files.map(async ([path, text]) => ({ path, text, found: await read(join(dir, path)) })),
  );
  // Git may have checked the files out with Windows line endings.
  return all.filter(({ text, found }) => found?.replaceAll('\r\n', '\n') !== text);
}

function read(file: string): Promise<string | undefined> {
  return readFile(file, 'utf8').catch((error: NodeJS.ErrnoException) =>
    error.code === 'ENOENT' ? undefined : refuse('read', file, error),
  );
}

function refuse(action: string, file: string, error: unknown): never {
  throw new TidewireError('INVALID_PARAMETER', `Could not ${action} ${file}: ${messageOf(error)}`);
}
