import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { emptyDatabase } from '@tidewire/fixtures';
import { createPool } from '@tidewire/db';

const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));

let dir, env;
beforeEach(async () => {
  dir = await mkdtemp(join(tmpdir(), 'tidewire-cli-'));
  env = { ...process.env };
});
afterEach(() => rm(dir, { recursive: true }));

function tidewire(...args) {
  return new Promise((resolve) =>
    execFile(process.execPath, [join(ROOT, 'bin/tidewire.js'), ...args], { cwd: dir, env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

function declare(fields) {
  return writeFile(
    join(dir, 'tidewire.config.ts'),
    `import { defineApp, field, table } from 'tidewire';
    const Loan = table('LOAN', { fields: { id: field.int(), ${fields} }, primaryKey: ['id'] });
    export default defineApp({ name: 'bank', tables: [Loan] });`,
  );
}

test('remap prints a plan, refuses unfit rows and lost data, and commits', async () => {
  env.DATABASE_URL = await emptyDatabase();
  await declare('note: field.text()');
  const pool = createPool({ url: env.DATABASE_URL, schema: 'bank' }, 1);
  try {
    await pool.query((await tidewire('remap', '--sql')).stdout);
    await pool.query("INSERT INTO loan (id, note) VALUES (1, 'long')");
  } finally {
    await pool.end();
  }

  await declare('note: field.string(2)');
  expect(await tidewire('remap')).toMatchObject({ code: 1, stderr: expect.stringContaining('(ID 1, NOTE "long")') });

  await declare('');
  const planned = await tidewire('remap');
  expect(planned.stdout).toMatch(/^LOAN +yes +Drop the field NOTE: loses the values of 1 row$/m);
  const refused = await tidewire('remap', '--commit');
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/--allow-data-loss\n$/) });
  const applied = await tidewire('remap', '--commit', '--allow-data-loss', '--json');
  expect(JSON.parse(applied.stdout)).toMatchObject({
    committed: true,
    changes: [{ subject: 'LOAN', losesData: true }],
  });
  expect(await tidewire('remap')).toEqual({ code: 0, stdout: 'The database matches the definitions.\n', stderr: '' });
});

test('generate --check fails until the library is written', async () => {
  await declare('');
  const stale = { code: 1, stderr: expect.stringContaining('out of date') };
  expect(await tidewire('generate', '--out', 'lib', '--check')).toMatchObject(stale);
  const { stdout } = await tidewire('generate', '--out', 'lib', '--json');
  expect(JSON.parse(stdout).written).toContain('src/rows.ts');
  expect(await tidewire('generate', '--out', 'lib', '--check')).toMatchObject({ code: 0 });
});

test("the example's library is current: if not, run tidewire generate --app examples/alpha", async () => {
  expect(await tidewire('generate', '--check', '--app', join(ROOT, 'examples/alpha'))).toMatchObject({
    code: 0,
    stderr: '',
  });
});
