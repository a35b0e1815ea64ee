import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { defineApp } from '@tidewire/app';
import { messageOf } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { manifestOf, PACKAGE_ROOT } from '../installation.js';
import { shellQuote } from '../output.js';

const TEMPLATE = join(PACKAGE_ROOT, 'apps', 'cli', 'template');
/** Keeps the template's files from npm's, the compiler's and the test runner's notice. */
const SUFFIX = '.template';

export async function initApp(folder: string, options: { name?: string }): Promise<void> {
  const dir = resolve(folder);
  const name = options.name ?? nameFrom(basename(dir));
  try {
    defineApp({ name, tables: [] });
  } catch (error) {
    throw new PlainError(`${messageOf(error)}. Choose another name with --name.`);
  }
  try {
    await mkdir(dir, { recursive: true });
    const paths = (await readdir(TEMPLATE, { recursive: true })).filter((path) => path.endsWith(SUFFIX));
    const found = (await readdir(dir)).find((entry) => entry !== '.git');
    if (found) throw new PlainError(`${dir} is not empty: it has ${found}. Name a new or empty folder.`);
    const { devDependencies: tools = {} } = manifestOf(PACKAGE_ROOT);
    const values: Record<string, string | undefined> = { ...tools, name, tidewire: await bringTidewire(dir) };
    for (const path of paths) {
      const text = await readFile(join(TEMPLATE, path), 'utf8');
      const file = join(dir, path.slice(0, -SUFFIX.length));
      await mkdir(dirname(file), { recursive: true });
      await writeFile(
        file,
        text.replace(/\{\{(.+?)\}\}/g, (_, key: string) => JSON.stringify(values[key]).slice(1, -1)),
      );
    }
  } catch (error) {
    throw error instanceof PlainError ? error : new PlainError(`Could not make the app in ${dir}: ${messageOf(error)}`);
  }
  const path = relative('.', dir);
  const steps = [
    ...(path ? [`cd ${/^\w[\w./-]*$/.test(path) ? path : shellQuote(`./${path}`)}`] : []),
    'npm install',
    'npm start   # runs it, and prints its address and a login',
    'npm test',
  ];
  console.log([`Made the app ${name} in ${dir}. Next:\n`, ...steps].join('\n  '));
}

function nameFrom(folderName: string): string {
  const letters = folderName.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return letters.replace(/[^a-z\d]+/g, '_').replace(/^[^a-z]+|_$/g, '') || 'app';
}

/** Where the app is to get the Tidewire that is running. A tarball is copied in, so that an image can be built. */
async function bringTidewire(dir: string): Promise<string> {
  const host = basename(dirname(PACKAGE_ROOT)) === 'node_modules' ? resolve(PACKAGE_ROOT, '..', '..') : undefined;
  const { dependencies, devDependencies } = host ? manifestOf(host) : {};
  const source = dependencies?.tidewire ?? devDependencies?.tidewire;
  if (source && !source.startsWith('file:')) return source;
  const tarball = source && resolve(host!, source.slice('file:'.length));
  if (!tarball || !/\.(tgz|tar\.gz)$/.test(tarball) || !existsSync(tarball)) return `file:${PACKAGE_ROOT}`;
  await mkdir(join(dir, 'vendor'));
  await copyFile(tarball, join(dir, 'vendor', basename(tarball)));
  return `file:vendor/${basename(tarball)}`;
}
