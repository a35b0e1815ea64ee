import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from '@jest/globals';
import { assertPortFree, PlainError } from './index.js';

test('a taken port is refused plainly, and a free one stays free', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await expect(assertPortFree(port)).rejects.toThrow(`Port ${port} is already in use.`);
  await once(server.close(), 'close');
  await assertPortFree(port);
  await assertPortFree(port);
});

test.each([-1, 65536, 1.5, NaN])('%d is no port', async (port) => {
  await expect(assertPortFree(port)).rejects.toThrow(PlainError);
});
