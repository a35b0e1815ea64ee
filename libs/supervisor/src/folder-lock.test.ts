import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { tempFolder, until } from '../../../tools/test/processes.js';
import { openSupervisor, spec } from '../test/open-supervisor.js';
import { readStatus } from './index.js';

const URLS = { DATABASE_URL: 'postgres://given', NATS_URL: 'nats://given' };

test('of many simultaneous users of a folder one wins, and the others get its pid', async () => {
  const dataDir = tempFolder();
  const results = await Promise.allSettled(Array.from({ length: 6 }, () => openSupervisor({ dataDir })));
  expect(results.filter(({ status }) => status === 'rejected').map(({ reason }) => reason.message)).toEqual(
    Array(5).fill(expect.stringContaining(`${dataDir} is in use by another Tidewire (pid ${process.pid})`)),
  );
});

test('a start waits for a supervisor that is stopping', async () => {
  const dataDir = tempFolder();
  const { supervisor } = await openSupervisor({ dataDir, graceMs: 1500 });
  await supervisor.run([spec('A', 'stuck')]);
  await supervisor.whenReady();
  void supervisor.stop();
  await expect(readStatus(dataDir)).rejects.toThrow('is stopping');
  await openSupervisor({ dataDir });
  expect(supervisor.list()).toEqual([]);
});

test('other commands get live facts through a very long path, which only the owner can enter', async () => {
  const dataDir = join(tempFolder(), ...Array(4).fill('long'.repeat(50)));
  await expect(readStatus(dataDir)).rejects.toThrow(`Nothing is running on the data folder ${dataDir}.`);
  const { supervisor } = await openSupervisor({ dataDir, graceMs: 100 });
  await expect(readStatus(dataDir)).rejects.toThrow('is starting');

  await supervisor.provideServers(URLS);
  await supervisor.run([spec('A', 'slow')]);
  expect(await readStatus(dataDir)).toEqual({ pid: process.pid, env: URLS, processes: supervisor.list() });
  process.kill(supervisor.list()[0].pid, 'SIGKILL');
  await until(async () => (await readStatus(dataDir)).processes[0].restarts === 1);
  expect(readdirSync(dataDir)).toEqual(['run']);
  expect(statSync(join(dataDir, 'run')).mode & 0o777).toBe(0o700);

  await supervisor.stop();
  await expect(readStatus(dataDir)).rejects.toThrow('Nothing is running');
});

test('a file in place of the folder is refused plainly', async () => {
  const dataDir = join(tempFolder(), 'file');
  writeFileSync(dataDir, '');
  await expect(openSupervisor({ dataDir })).rejects.toThrow(`Cannot use the data folder ${dataDir}`);
  await expect(readStatus(dataDir)).rejects.toThrow(`Cannot read the data folder ${dataDir}`);
});
