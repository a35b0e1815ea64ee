import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { jetstream, jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { afterTest, isAlive, stopAfterTest, tempFolder, until } from '../../../../tools/test/processes.js';
import { startNats } from './start-nats.js';

async function open(url, pass = new URL(url).password) {
  const { host, username } = new URL(url);
  const connection = await connect({ servers: host, user: username, pass, reconnect: false });
  afterTest(() => connection.close());
  return connection;
}

test('needs its password, which only the owner can read', async () => {
  const dataDir = join(tempFolder(), 'my "data" $HOME');
  const { url, pid } = stopAfterTest(await startNats({ dataDir }));

  expect((await open(url)).info).toMatchObject({ host: '127.0.0.1', jetstream: true });
  await expect(open(url, 'wrong')).rejects.toThrow(/authorization/i);
  expect(readFileSync(`/proc/${pid}/cmdline`, 'utf8')).not.toContain(new URL(url).password);
  for (const file of ['password', 'server.conf'])
    expect(statSync(join(dataDir, 'nats', file)).mode & 0o777).toBe(0o600);
});

test('comes back on the same URL with its streams after kill -9, but not after a stop', async () => {
  const lines: string[] = [];
  const server = stopAfterTest(await startNats({ dataDir: tempFolder(), onProgress: (line) => lines.push(line) }));
  const before = await open(server.url);
  await (await jetstreamManager(before)).streams.add({ name: 'kept', subjects: ['kept'] });
  await jetstream(before).publish('kept', 'seven');

  process.kill(server.pid, 'SIGKILL');
  await until(() => lines.includes('NATS is running again'));
  const { streams } = await jetstreamManager(await open(server.url));
  expect((await streams.getMessage('kept', { seq: 1 }))?.string()).toBe('seven');

  await server.stop();
  expect(isAlive(server.pid)).toBe(false);
  expect(lines.filter((line) => line.includes('restarting'))).toHaveLength(1);
});
