import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startNats, startPostgres } from '../../libs/embedded/dist/index.js';
import tearDown from './global-teardown.js';

/** Starts the servers that all test files share, unless TEST_DATABASE_URL or TEST_NATS_URL names one. */
export default async function setUp() {
  // Tests must never reach the user's own servers.
  delete process.env.DATABASE_URL;
  delete process.env.NATS_URL;
  // Far from UTC, off the hour and with summer time, so that code which leans on the local zone fails.
  process.env.TZ = 'Pacific/Chatham';

  const dataDir = await mkdtemp(join(tmpdir(), 'tidewire-test-'));
  const servers = [];
  globalThis.testServers = { dataDir, servers };

  async function provide(variable, start) {
    if (process.env[variable]) return;
    const server = await start({ dataDir, isThrowaway: true });
    servers.push(server);
    process.env[variable] = server.url;
  }

  const results = await Promise.allSettled([
    provide('TEST_DATABASE_URL', startPostgres),
    provide('TEST_NATS_URL', startNats),
  ]);
  const failure = results.find(({ status }) => status === 'rejected');
  if (failure) {
    await tearDown();
    throw failure.reason;
  }
}
