import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { startApp } from 'tidewire/testing';
import closed from './apps/endpoints-closed/tidewire.config.js';
import { call } from './endpoints-support.js';

let app;
beforeAll(async () => {
  app = await startApp(closed, { dir: new URL('apps/endpoints-closed', import.meta.url) });
}, 120_000);
afterAll(() => app.stop());

test('with openApi OFF there is no document and no page, and endpoints still answer', async () => {
  const { token } = await app.as('ann');
  for (const path of ['open-api', 'open-api/spec', 'gwf/open-api/spec/', 'open-api/spec/CLOSED_GATEWAY'])
    expect(await call(`${app.url}/${path}`, { token })).toMatchObject({
      status: 404,
      error: 'The setting openApi is OFF',
    });
  expect((await call(`${app.url}/closed/echo`, { body: 'hello' })).text).toBe('hello');
});
