import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { startApp } from 'tidewire/testing';
import alpha from '../examples/alpha/tidewire.config.js';
import { ALPHA, printed } from './support.js';

let app;
beforeAll(async () => {
  app = await startApp(alpha, { dir: ALPHA });
  await app.load('demo');
}, 120_000);
afterAll(() => app.stop());

test("the manual's plain NATS client books two trades, on the publishing login", async () => {
  const page = readFileSync(new URL('../docs/events-over-nats.md', import.meta.url), 'utf8');
  const env = {
    NATS_URL: (await printed('env', app.dataDir)).NATS_PUBLISHER_URL,
    TIDEWIRE_TOKEN: (await app.as('JohnDoe')).token,
  };
  const options = { env, cwd: fileURLToPath(new URL('.', import.meta.url)) };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', /```js\n([^]*?)```/.exec(page)[1]],
    options,
  );
  const ack = { MESSAGE_TYPE: 'EVENT_ACK', GENERATED: [{ TRADE_ID: expect.any(String) }] };
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([ack, { ...ack, SOURCE_REF: 'order-17' }]);
});
