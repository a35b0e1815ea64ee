import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { makeSecrets } from './secrets.js';
import { HEADER } from './text.js';
import { compareFiles, writeFiles } from './write-files.js';

let dir;
beforeEach(() => void (dir = mkdtempSync(join(tmpdir(), 'tidewire-test-'))));
afterEach(() => rmSync(dir, { recursive: true }));
const read = (path) => readFileSync(join(dir, path), 'utf8');

test("generated files are renewed, and the user's own are kept", async () => {
  const files = (text) => ({ Dockerfile: HEADER + text, 'deploy/base.yaml': HEADER + text });
  writeFileSync(join(dir, 'Dockerfile'), 'FROM mine');
  await writeFiles(dir, files('old'));

  expect(await compareFiles(dir, files('new'))).toEqual({ stale: ['deploy/base.yaml'], kept: ['Dockerfile'] });
  expect(read('deploy/base.yaml')).toBe(`${HEADER}old`);
  await writeFiles(dir, files('new'));
  expect([read('Dockerfile'), read('deploy/base.yaml')]).toEqual(['FROM mine', `${HEADER}new`]);
  expect((await compareFiles(dir, files('new'))).stale).toEqual([]);
});

test('passwords are new for each folder, private, and never replaced', async () => {
  const make = (name) => makeSecrets('desk', join(dir, name), { postgres: 'db:1', nats: 'bus:2', redis: 'queue:3' });
  await Promise.all([make('one'), make('two')]);
  const first = read('one/app/env');
  expect(new Set(`${first}${read('two/app/env')}`.match(/[\da-f]{48}/g)).size).toBe(10);
  expect(statSync(join(dir, 'one')).mode & 0o777).toBe(0o700);

  expect(await make('one')).toBe(false);
  rmSync(join(dir, 'one/nats/nats.conf'));
  await expect(make('one')).rejects.toThrow('nats.conf is missing');
  expect(read('one/app/env')).toBe(first);
});
