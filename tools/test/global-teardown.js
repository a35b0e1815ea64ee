import { rm } from 'node:fs/promises';

export default async function tearDown() {
  const { dataDir, servers } = globalThis.testServers;
  await Promise.all(servers.map((server) => server.stop()));
  await rm(dataDir, { recursive: true, force: true });
}
