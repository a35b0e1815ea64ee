import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { tempFolder } from '../../../../tools/test/processes.js';
import { findPostgres } from './find-postgres.js';
import { packagedPostgres } from './packaged-postgres.js';

function installation(script) {
  const folder = tempFolder();
  for (const name of ['postgres', 'initdb'])
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return folder;
}

const ofVersion = (version) => installation(`echo 'postgres (PostgreSQL) ${version}'`);
const broken = () => installation('echo no libicu >&2; exit 127');

function withoutInitdb() {
  const folder = ofVersion('18.2');
  rmSync(join(folder, 'initdb'));
  return folder;
}

test('the setting comes before PATH, where the first that fits is taken', async () => {
  const [chosen, fitting] = [ofVersion('18.0'), ofVersion('18.6 (Debian 18.6-1)')];
  const unfit = [ofVersion('15.18'), ofVersion('19.1'), ofVersion('18beta1'), broken(), withoutInitdb()];
  const PATH = [...unfit, fitting, ofVersion('18.7')].join(delimiter);
  expect(await findPostgres({ PATH, TIDEWIRE_POSTGRES_BIN: chosen })).toBe(chosen);
  expect(await findPostgres({ PATH })).toBe(fitting);
});

test('a machine with another version on PATH still gets 18', async () => {
  const folder = await findPostgres({ PATH: ofVersion('17.4') });
  expect(execFileSync(join(folder, 'postgres'), ['--version'], { encoding: 'utf8' })).toContain('(PostgreSQL) 18.');
});

test('the copy from npm has the version that is asked of the others', async () => {
  expect(await findPostgres({ TIDEWIRE_POSTGRES_BIN: packagedPostgres() })).toBe(packagedPostgres());
});

test.each([
  [() => ofVersion('15.18'), 'which has postgres (PostgreSQL) 15.18. The embedded database needs PostgreSQL 18.'],
  [() => join(ofVersion('18.6'), 'postgres'), 'which is not a folder with the program postgres.'],
  [withoutInitdb, 'which is not a folder with the program initdb.'],
  [broken, /whose postgres does not run: .*no libicu/],
])('a setting that does not fit is refused, and not passed over (%#)', async (make, complaint) => {
  await expect(findPostgres({ PATH: ofVersion('18.6'), TIDEWIRE_POSTGRES_BIN: make() })).rejects.toThrow(complaint);
});
