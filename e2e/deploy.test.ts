import { expect, test } from '@jest/globals';
import { ROOT } from '../tools/bootstrap/paths.js';
import { tempFolder } from '../tools/test/processes.js';
import { ALPHA, tidewire } from './support.js';

test('the checked-in files are what "tidewire deploy" writes for the example ("npm run regenerate")', async () => {
  const { stdout, code } = await tidewire(['deploy', '--app', ALPHA, '--out', ROOT, '--check', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ stale: [], kept: [] });
  expect(code).toBe(0);
});

test('--check fails where the files are missing', async () => {
  const { stderr, code } = await tidewire(['deploy', '--app', ALPHA, '--out', tempFolder(), '--check']);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/out of date: Dockerfile, .*Run "tidewire deploy"/)]);
});
