import { execFile } from 'node:child_process';
import { globSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from '@jest/globals';

const home = mkdtempSync(join(tmpdir(), 'tidewire-test-'));
afterAll(() => rmSync(home, { recursive: true }));

/** In a process of its own, as Jest would resolve the imports itself. */
async function nameOf(dir) {
  const script = `import { loadApp } from '${new URL('../dist/index.js', import.meta.url)}';
    process.stdout.write((await loadApp(process.argv[1])).name);`;
  const env = { ...process.env, TIDEWIRE_CACHE_DIR: join(dir, 'cache') };
  return (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, dir], { env })).stdout;
}

/** An app that takes its name from `./name.js`, with a file of that stem for each ending. */
function appWith(...endings) {
  const dir = mkdtempSync(join(home, 'app-'));
  const config = `import { defineApp } from 'tidewire'; import { name } from './name.js'; export default defineApp({ name, tables: [] });`;
  writeFileSync(join(dir, 'tidewire.config.ts'), config);
  for (const ending of endings) writeFileSync(join(dir, `name.${ending}`), `export const name = 'from_${ending}';`);
  return dir;
}

test.each([
  [['ts'], 'from_ts'],
  [['ts', 'js'], 'from_js'],
  [['ts', 'mjs'], 'from_ts'],
])('among %j, an import of name.js gives %s', async (endings, name) => {
  expect(await nameOf(appWith(...endings))).toBe(name);
});

test('an import is kept in its short form, which still holds after a change from TypeScript to JavaScript', async () => {
  const dir = appWith('ts');
  await nameOf(dir);
  expect(readFileSync(globSync(`${dir}/cache/**/*config*`)[0], 'utf8')).toContain('"./name"');
  renameSync(join(dir, 'name.ts'), join(dir, 'name.js'));
  expect(await nameOf(dir)).toBe('from_ts');
});

test('a missing file is named as it was written', async () => {
  await expect(nameOf(appWith())).rejects.toThrow("Cannot find module './name.js'");
});
