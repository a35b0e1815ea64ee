import { execFile } from 'node:child_process';
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { writeLibrary } from '../src/index.js';

export const pathInRepo = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const STRICTER = ['--noUnusedLocals', '--exactOptionalPropertyTypes', '--verbatimModuleSyntax', '--isolatedModules'];

const folders = [];
afterAll(() => Promise.all(folders.map((folder) => rm(folder, { recursive: true }))));

export async function emptyFolder() {
  folders.push(await mkdtemp(join(tmpdir(), 'tidewire-library-')));
  return folders.at(-1);
}

/** Generates a library and builds it, with `usage` as one more file. A compiler error is thrown. */
export async function buildLibrary(app, usage = 'export {};') {
  const dir = await emptyFolder();
  await writeLibrary(app, dir);
  await symlink(pathInRepo('libs/codegen/node_modules'), join(dir, 'node_modules'));
  await writeFile(join(dir, 'src/usage.ts'), usage);
  const command = [pathInRepo('node_modules/typescript/bin/tsc'), '-p', dir, ...STRICTER];
  await new Promise((resolve, reject) =>
    execFile(process.execPath, command, (error, output) => (error ? reject(new Error(output)) : resolve())),
  );
  return { dir, load: (name) => import(join(dir, 'dist', `${name}.js`)) };
}
