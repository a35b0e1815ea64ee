import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, expect, test } from '@jest/globals';
import { tempFolder } from '../test/processes.js';
import { assertDependenciesCurrent, dependencyFields } from './dependencies.js';
import { linkBuiltFiles } from './link.js';

let root;
function write(path, content) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content));
}
function lib(name, code, versions = {}, more = {}) {
  const dependencies = Object.fromEntries(Object.keys(versions).map((each) => [each, 'catalog:']));
  write(`libs/${name}/package.json`, { name: `@tidewire/${name}`, exports: './dist/index.js', dependencies, ...more });
  write(`libs/${name}/dist/index.js`, code);
  for (const [each, version] of Object.entries(versions))
    write(`libs/${name}/node_modules/${each}/package.json`, { version });
}

beforeEach(() => {
  root = tempFolder();
  const manifest = { files: ['libs', '!libs/fixtures'], exports: {}, devDependencies: { node: '24.0.0' } };
  write('package.json', manifest);
  lib('db', "import pg from 'pg';\nimport 'node:fs';", { pg: '8.0.0' });
  lib('fixtures', '', { 'fast-check': '5.0.0' });
  write('package.json', { ...manifest, ...dependencyFields(root) });
});

test('a new dependency is missed in package.json', () => {
  assertDependenciesCurrent(root);
  lib('mail', '', { nodemailer: '10.0.0', react: '19.0.0' });
  lib('hooks', '', {}, { peerDependencies: { react: '>=18' } });
  const { dependencies, peerDependencies } = dependencyFields(root);
  expect([dependencies, peerDependencies]).toEqual([{ nodemailer: '10.0.0', pg: '8.0.0' }, { react: '>=18' }]);
  expect(() => assertDependenciesCurrent(root)).toThrow('out of date for nodemailer, react');
});

test.each([
  ['an import that nothing declares', "await import('yaml/util');", {}, 'imports yaml'],
  ['an import of a lib that stays behind', "export * from '@tidewire/fixtures';", {}, 'imports @tidewire/fixtures'],
  ['two versions of one package', '', { pg: '9.0.0' }, 'libs/feed has pg 9.0.0, and libs/db has 8.0.0'],
])('%s is refused', (_, code, versions, message) => {
  lib('feed', code, versions);
  expect(() => dependencyFields(root)).toThrow(message);
});

test('code and types name other libs by path, and the output of a removed source is dropped', () => {
  lib('feed', "export * from '@tidewire/db';");
  write('libs/feed/dist/inner/pool.d.ts', 'export type Pool = import("@tidewire/db").Pool;');
  write('libs/feed/dist/gone.js', "import 'left-pad';");
  write('libs/feed/dist/gone.js.map', { sources: ['../src/gone.ts'] });
  assertDependenciesCurrent(root);
  linkBuiltFiles(root);
  const read = (path) => readFileSync(join(root, 'libs/feed/dist', path), 'utf8');
  expect(read('index.js')).toBe("export * from '../../db/dist/index.js';");
  expect(read('inner/pool.d.ts')).toBe('export type Pool = import("../../../db/dist/index.js").Pool;');
  expect(existsSync(join(root, 'libs/feed/dist/gone.js'))).toBe(false);
});
