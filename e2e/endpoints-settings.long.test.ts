import { once } from 'node:events';
import { request } from 'node:http';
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

test('a body that is still coming after receiveTimeoutSeconds is a 408', async () => {
  const statusOf = async (path) => {
    const sent = request(`${app.url}/${path}`, { method: 'POST', headers: { 'content-length': 100 }, agent: false });
    sent.on('error', () => {}).write('{');
    const [response] = await once(sent, 'response');
    sent.destroy();
    return response.statusCode;
  };
  expect(await Promise.all(['closed/echo', 'event-login-auth'].map(statusOf))).toEqual([408, 408]);
}, 25_000);
