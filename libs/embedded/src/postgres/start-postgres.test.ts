import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import pg from 'pg';
import { descendantsOf, isAlive, stopAfterTest, tempFolder, until } from '../../../../tools/test/processes.js';
import { PlainError } from '../plain-error.js';
import { startPostgres } from './start-postgres.js';

const start = async (dataDir, onProgress?) => stopAfterTest(await startPostgres({ dataDir, onProgress }));

async function query(url, sql) {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

test('serves on loopback, behind a private password, from below a private folder with an awkward name', async () => {
  const home = tempFolder();
  const dataDir = join(home, `my "data" $HOME's é`);
  const { url, pid } = await start(dataDir);

  const settings = await query(url, 'select name, setting from pg_settings');
  expect(Object.fromEntries(settings.map(({ name, setting }) => [name, setting]))).toMatchObject({
    data_directory: join(dataDir, 'postgres/cluster'),
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    server_encoding: 'UTF8',
    wal_level: 'logical',
    max_slot_wal_keep_size: '2048',
    fsync: 'on',
    synchronous_commit: 'on',
  });
  expect(await query(url, 'select distinct auth_method from pg_hba_file_rules')).toEqual([
    { auth_method: 'scram-sha-256' },
  ]);
  const { password } = new URL(url);
  await expect(query(url.replace(password, 'wrong'), 'select 1')).rejects.toThrow('password authentication failed');
  for (const id of [pid, ...descendantsOf(pid)].filter(isAlive)) {
    expect(readFileSync(`/proc/${id}/cmdline`, 'utf8')).not.toContain(password);
  }
  expect(statSync(join(dataDir, 'postgres/password')).mode & 0o777).toBe(0o600);
  expect(statSync(home).mode & 0o777).toBe(0o700);
});

test('keeps its data across a stop and a copy, despite a pid file that names a live stranger', async () => {
  const dataDir = tempFolder();
  const first = await start(dataDir);
  await query(first.url, 'create table kept as select 7 as n');
  const pidFile = readFileSync(join(dataDir, 'postgres/cluster/postmaster.pid'), 'utf8');
  await first.stop();
  expect(isAlive(first.pid)).toBe(false);

  const copy = join(tempFolder(), 'copy');
  execFileSync('cp', ['-r', dataDir, copy]);
  const stranger = await start(dataDir);
  writeFileSync(join(copy, 'postgres/cluster/postmaster.pid'), pidFile.replace(/^\d+/, String(stranger.pid)));

  expect(await query((await start(copy)).url, 'select n from kept')).toEqual([{ n: 7 }]);
  expect(await query(stranger.url, 'select n from kept')).toEqual([{ n: 7 }]);
});

test('comes back on the same URL after kill -9, even with a backend busy in a query', async () => {
  const lines: string[] = [];
  const server = await start(tempFolder(), (line) => lines.push(line));
  await query(server.url, 'create table kept as select 7 as n');
  const busy = query(server.url, 'do $$ begin loop end loop; end $$').catch(() => 'ended');
  await until(async () => (await query(server.url, "select from pg_stat_activity where query like 'do %'")).length);

  const killed = server.pid;
  process.kill(killed, 'SIGKILL');
  await until(() => lines.includes('PostgreSQL is running again'));

  expect(lines).toContainEqual(expect.stringContaining('PostgreSQL was ended by SIGKILL; restarting in 0.25 s'));
  expect(server.pid).not.toBe(killed);
  expect(await query(server.url, 'select n from kept')).toEqual([{ n: 7 }]);
  expect(await busy).toBe('ended');
});

test('recovers from an interrupted first start, and says plainly what it cannot recover from', async () => {
  const dataDir = tempFolder();
  mkdirSync(join(dataDir, 'postgres/cluster.new/base'), { recursive: true });
  await (await start(dataDir)).stop();

  writeFileSync(join(dataDir, 'postgres/cluster/PG_VERSION'), '12\n');
  await expect(start(dataDir)).rejects.toThrow(/PostgreSQL exited with code 1 while starting:.*incompatible/s);
  rmSync(join(dataDir, 'postgres/password'));
  await expect(start(dataDir)).rejects.toThrow('password is missing');
  await expect(start(join(dataDir, 'postgres/server.log'))).rejects.toThrow(PlainError);
});
