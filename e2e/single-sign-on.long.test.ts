import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import Provider from 'oidc-provider';
import { tidewire } from './support.js';
import { Browser, codeOf, OFFICE, startOffice } from './user-support.js';

const SECRET = 'the secret of the client';
const server = createServer();
const accounts = {};
let app, issuer, whileDown;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  issuer = `http://127.0.0.1:${server.address().port}`;
  app = await startOffice({ ISSUER: issuer, TIDEWIRE_OIDC_CLIENT_SECRET: SECRET });
  server.once('request', (_request, response) => response.writeHead(503).end());
  whileDown = await new Browser().fetch(`${app.url}/sso/login`);
  // It warns of each of its quick-start defaults.
  jest.spyOn(console, 'warn').mockImplementation(() => {});
  const provider = new Provider(issuer, {
    clients: [{ client_id: 'office', client_secret: SECRET, redirect_uris: [`${app.url}/sso/callback`] }],
    pkce: { required: () => true },
    claims: { profile: ['preferred_username', 'given_name', 'groups'], email: ['email'] },
    ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
    findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId, ...accounts[accountId] }) }),
  });
  server.on('request', provider.callback());
  for (const NAME of ['TRADERS', 'RISK', 'LOCAL'])
    await app.ack('INSERT_PROFILE', { NAME, RIGHT_CODES: NAME === 'RISK' ? ['READ_SECRETS'] : [] });
}, 120_000);
afterAll(async () => {
  server.close().closeAllConnections();
  await app.stop();
});

/** Fills in the provider's forms, and gives the URL to which it sends the browser back. */
async function visitProvider(browser, subject, query = '', alter = (_url) => {}) {
  let url = new URL((await browser.fetch(`${app.url}/sso/login${query}`)).headers.get('location'));
  alter(url);
  while (url.origin === issuer) {
    let response = await browser.fetch(url);
    if (response.status === 200) {
      const [, prompt] = /name="prompt" value="(\w+)"/.exec(await response.text());
      response = await browser.fetch(url, {
        method: 'POST',
        body: new URLSearchParams({ prompt, login: subject, password: 'any' }),
      });
    }
    url = new URL(response.headers.get('location'), url);
  }
  return url;
}

const detailsOf = async (browser) => (await browser.post(`${app.url}/event-login-details`)).json();

/** The login's details, or the refusal. */
async function signIn(subject, claims) {
  accounts[subject] = claims;
  const browser = new Browser();
  const response = await browser.fetch(await visitProvider(browser, subject));
  return response.status === 303 ? detailsOf(browser) : response.json();
}

test('a provider that is down is reported, and then tried again', async () => {
  expect(codeOf(await whileDown.json())).toBe('UNAVAILABLE');
  const { searchParams } = new URL((await new Browser().fetch(`${app.url}/sso/login`)).headers.get('location'));
  expect(Object.fromEntries(searchParams)).toMatchObject({ response_type: 'code', code_challenge_method: 'S256' });
});

test('the first login makes the user, and each one maps the claim to profiles', async () => {
  const claims = { preferred_username: 'sam', given_name: 'Sam', groups: ['desk', 'risk', 'LOCAL', 'constructor'] };
  expect(await signIn('s1', claims)).toMatchObject({
    USER_NAME: 'sam',
    USER_DETAILS: { FIRST_NAME: 'Sam' },
    PROFILE: ['RISK', 'TRADERS'],
    PERMISSION: ['READ_SECRETS'],
  });
  await app.ack('AMEND_PROFILE', { NAME: 'LOCAL', USER_NAMES: ['sam'] });
  expect(await signIn('s1', { preferred_username: 'renamed', groups: 'desk' })).toMatchObject({
    USER_NAME: 'sam',
    PROFILE: ['LOCAL', 'TRADERS'],
    PERMISSION: [],
  });
  await app.ack('DISABLE_USER', { USER_NAME: 'sam' });
  expect(codeOf(await signIn('s1', claims))).toBe('LOCKED_ACCOUNT');
  expect((await app.everything()) + app.log.join()).not.toContain(SECRET);
});

test("an identity cannot take over a user's name, until an administrator links them", async () => {
  await app.addUser('boss');
  for (const name of ['boss', 'BOSS', 'boss ', 'bo\u200bss', 'x'.repeat(65), undefined]) {
    expect(codeOf(await signIn('s2', { preferred_username: name, groups: ['risk'] }))).toBe('LOGIN_FAIL');
  }
  expect(await app.login('boss')).toMatchObject({ PROFILE: [] });
  const linked = await tidewire(['user', 'link', 'boss', 's2', '--app', OFFICE, '--data', app.dataDir], {
    ISSUER: issuer,
  });
  expect(linked).toMatchObject({ code: 0 });
  expect(await signIn('s2', { preferred_username: 'boss' })).toMatchObject({ USER_NAME: 'boss' });
});

test.each(['state', 'nonce', 'code_challenge'])('a login with another %s is refused', async (name) => {
  accounts.s3 = { preferred_username: 'tess' };
  const browser = new Browser();
  const answer = await visitProvider(browser, 's3', '', (url) => url.searchParams.set(name, 'a'.repeat(43)));
  expect(answer.searchParams.has('code')).toBe(true);
  expect(codeOf(await (await browser.fetch(answer)).json())).toBe('LOGIN_FAIL');
  expect(codeOf(await detailsOf(browser))).toBe('SESSION_NOT_FOUND');
});

test('an answer serves once, only in the browser that asked, and leads back to the page', async () => {
  accounts.s4 = { preferred_username: 'uma' };
  const browser = new Browser();
  const answer = await visitProvider(browser, 's4', '?returnTo=/console%3Ftab%3D2');
  const { cookie } = browser;
  expect((await new Browser().fetch(answer)).status).toBe(401);
  expect((await browser.fetch(answer)).headers.get('location')).toBe(`${app.url}/console?tab=2`);
  expect((await new Browser().fetch(answer, { headers: { cookie } })).status).toBe(401);
});

test.each(['https://other.example.com', '//other.example.com', '/\\other.example.com', 'javascript:1'])(
  'returnTo cannot be %s',
  async (returnTo) => {
    const response = await new Browser().fetch(`${app.url}/sso/login?${new URLSearchParams({ returnTo })}`);
    expect(codeOf(await response.json())).toBe('INVALID_PARAMETER');
  },
);
