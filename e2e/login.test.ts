import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { freePort } from '@tidewire/embedded';
import { until } from '@tidewire/fixtures';
import { TestClient } from 'tidewire/testing';
import { WebSocket } from 'ws';
import { http } from './support.js';
import { Browser, codeOf, endOf, PASSWORD, startOffice } from './user-support.js';

let app, strict;
beforeAll(async () => {
  const port = await freePort();
  strict = `http://127.0.0.1:${port}`;
  app = await startOffice({ STRICT_PORT: String(port) });
}, 120_000);
afterAll(() => app.stop());

const refresh = (REFRESH_AUTH_TOKEN, options) => app.post('event-login-auth', { REFRESH_AUTH_TOKEN }, options);
const change = (USER_NAME, OLD_PASSWORD, NEW_PASSWORD, options) =>
  app.post('event-change-user-password', { USER_NAME, OLD_PASSWORD, NEW_PASSWORD }, options);
const age = (userName, column, by) =>
  app.sql(`UPDATE office.user_session SET ${column} = now() - $2::interval WHERE user_name = $1`, userName, by);
const auditOf = async (USER_NAME) =>
  (await app.admin.request('USER_LOGIN_AUDIT', { USER_NAME })).REPLY.map((row) => `${row.AUTH_ACTION} ${row.REASON}`);
const times = (count, work) => Promise.all(Array.from({ length: count }, (_, at) => work(at)));
const tally = (replies) =>
  Object.fromEntries(Object.entries(Object.groupBy(replies, codeOf)).map(([code, all]) => [code, all.length]));
const from = (address) => ({ url: strict, headers: { 'x-forwarded-for': address } });

describe('a session', () => {
  test('the reply has the whole shape, and no secret is stored or logged in clear', async () => {
    await app.ack('INSERT_PROFILE', { NAME: 'READERS', RIGHT_CODES: ['READ_SECRETS'] });
    await app.addUser('mira', { FIRST_NAME: 'Mira', USER_PROFILES: ['READERS'] });
    expect((await app.login('mira')).DETAILS.LAST_LOGIN_DATE_TIME).toBeNull();
    await app.login('mira', 'wrong');
    const login = await app.login('mira');
    expect(login).toEqual({
      status: 200,
      MESSAGE_TYPE: 'EVENT_LOGIN_AUTH_ACK',
      USER_NAME: 'mira',
      SESSION_AUTH_TOKEN: expect.stringMatching(/^\w{32}$/),
      REFRESH_AUTH_TOKEN: expect.stringMatching(/^\w{32}$/),
      SESSION_ID: expect.any(String),
      PERMISSION: ['READ_SECRETS'],
      PROFILE: ['READERS'],
      USER_DETAILS: { FIRST_NAME: 'Mira', LAST_NAME: null },
      DETAILS: {
        HEARTBEAT_INTERVAL_SECONDS: 30,
        HEARTBEAT_INTERVAL_SECS: 30,
        SESSION_TIMEOUT_MINS: 30,
        REFRESH_TOKEN_EXPIRATION_MINS: 7200,
        FAILED_LOGIN_ATTEMPTS: 1,
        REJECTED_LOGIN_ATTEMPTS: 0,
        LAST_LOGIN_DATE_TIME: expect.any(Number),
        LAST_LOGIN_DATETIME: login.DETAILS.LAST_LOGIN_DATE_TIME,
        DAYS_TO_PASSWORD_EXPIRY: 90,
        NOTIFY_EXPIRY: 7,
        MFA_CODE: null,
        MFA_CODE_EXPIRY_MINS: null,
        SYSTEM: { DATE: expect.stringMatching(/^\w{3} \w{3} \d\d [\d:]{8} UTC \d{4}$/) },
        PRODUCT: [{ NAME: 'office', VERSION: null }],
      },
      METADATA: { IS_EMPTY: true, ALL: {} },
    });
    const { SESSION_AUTH_TOKEN, REFRESH_AUTH_TOKEN, SESSION_ID } = login;
    expect(await app.post('event-login-details', { SESSION_AUTH_TOKEN })).toMatchObject({
      MESSAGE_TYPE: 'EVENT_LOGIN_DETAILS_ACK',
      SESSION_AUTH_TOKEN,
      SESSION_ID,
      DETAILS: { FAILED_LOGIN_ATTEMPTS: 1 },
    });
    const kept = (await app.everything()) + app.log.join();
    expect(kept).toContain('$argon2id$');
    for (const secret of [PASSWORD, SESSION_AUTH_TOKEN, REFRESH_AUTH_TOKEN]) expect(kept).not.toContain(secret);
  });

  test("a refresh replaces both tokens, while subscriptions and a socket's login carry on until the logout", async () => {
    await app.addUser('rolf');
    const socket = await TestClient.connect(app.url);
    const first = await socket.event('LOGIN_AUTH', { USER_NAME: 'rolf', PASSWORD });
    const memos = await socket.subscribe('ALL_MEMOS');
    expect(await app.use(first.SESSION_AUTH_TOKEN, strict)).toBe('REP_MEMO');
    const second = await refresh(first.REFRESH_AUTH_TOKEN);
    for (const key of ['SESSION_AUTH_TOKEN', 'REFRESH_AUTH_TOKEN', 'SESSION_ID'])
      expect(second[key]).not.toBe(first[key]);
    expect(await app.use(first.SESSION_AUTH_TOKEN, strict)).toBe('SESSION_NOT_FOUND');
    expect(await refresh(first.REFRESH_AUTH_TOKEN)).toMatchObject({ status: 401 });
    expect(await app.use(second.SESSION_AUTH_TOKEN)).toBe('REP_MEMO');

    expect(codeOf(await socket.event('MEMO_INSERT', { MEMO_ID: 'a' }))).toBe('EVENT_ACK');
    expect(await socket.event('LOGIN_DETAILS', {})).toMatchObject({
      SESSION_ID: second.SESSION_ID,
      SESSION_AUTH_TOKEN: null,
    });
    await until(() => expect(memos.rows).toMatchObject([{ MEMO_ID: 'a' }]));

    expect(codeOf(await http(`${strict}/event-logout`, { token: second.SESSION_AUTH_TOKEN, body: '' }))).toBe(
      'LOGOUT_ACK',
    );
    expect(await app.use(second.SESSION_AUTH_TOKEN)).toBe('SESSION_NOT_FOUND');
    expect(codeOf(await refresh(second.REFRESH_AUTH_TOKEN))).toBe('SESSION_NOT_FOUND');
    expect(await endOf(memos)).toBe('SESSION_NOT_FOUND');
    expect(codeOf(await socket.request('MEMO'))).toBe('SESSION_NOT_FOUND');
    socket.close();
  });

  test('of refreshes at once one wins, and a spent token that comes back later ends the session', async () => {
    await app.addUser('twice');
    const { REFRESH_AUTH_TOKEN } = await app.login('twice');
    const replies = await times(5, () => refresh(REFRESH_AUTH_TOKEN));
    expect(tally(replies)).toEqual({ EVENT_LOGIN_AUTH_ACK: 1, SESSION_NOT_FOUND: 4 });
    const token = replies.find(({ status }) => status === 200).SESSION_AUTH_TOKEN;
    expect(await app.use(token)).toBe('REP_MEMO');
    await app.sql(`UPDATE office.tidewire_spent_token SET spent_at = now() - interval '1 minute'`);
    await refresh(REFRESH_AUTH_TOKEN);
    expect(await app.use(token)).toBe('SESSION_NOT_FOUND');
    expect((await auditOf('twice')).at(-1)).toBe('REJECTED REFRESH_TOKEN_REUSED');
  });

  test('an idle one ends, and can be refreshed until that expires too', async () => {
    await app.addUser('idle');
    const first = await app.login('idle');
    await age('idle', 'last_used_at', '31 minutes');
    expect(await app.use(first.SESSION_AUTH_TOKEN)).toBe('SESSION_NOT_FOUND');
    const second = await refresh(first.REFRESH_AUTH_TOKEN);
    expect(await app.use(second.SESSION_AUTH_TOKEN)).toBe('REP_MEMO');
    await age('idle', 'started_at', '7201 minutes');
    expect(codeOf(await refresh(second.REFRESH_AUTH_TOKEN))).toBe('SESSION_NOT_FOUND');
  });

  test('a logout with an idle token ends its refresh token too', async () => {
    await app.addUser('late');
    const { SESSION_AUTH_TOKEN: token, REFRESH_AUTH_TOKEN } = await app.login('late');
    await age('late', 'last_used_at', '31 minutes');
    expect(codeOf(await app.post('event-logout', {}, { token }))).toBe('LOGOUT_ACK');
    expect(codeOf(await refresh(REFRESH_AUTH_TOKEN))).toBe('SESSION_NOT_FOUND');
  });

  test('a heartbeat keeps it alive, and a ping needs none', async () => {
    await app.addUser('beat');
    const { SESSION_AUTH_TOKEN: token } = await app.login('beat');
    await age('beat', 'last_used_at', '29 minutes');
    const reply = await app.post('event-heartbeat', {}, { token });
    expect(reply.DETAILS.SERVICE).toContainEqual({ NAME: 'OFFICE_GATEWAY', ENCRYPTED: false, HOST: [] });
    const lately = `SELECT FROM office.user_session WHERE user_name = 'beat' AND last_used_at > now() - interval '1 minute'`;
    expect(await app.sql(lately)).toHaveLength(1);
    expect(await app.post('event-heartbeat', {})).toMatchObject({ status: 401 });
    expect(codeOf(await http(`${app.url}/heartbeat-ping`))).toBe('HEARTBEAT_PONG');
  });
});

describe('limits', () => {
  test('by default one user can log in hundreds of times at once', async () => {
    await app.addUser('busy');
    expect(tally(await times(250, () => app.login('busy')))).toEqual({ EVENT_LOGIN_AUTH_ACK: 250 });
  }, 120_000);

  test('a cap holds for logins at once, lists the sessions, and one can be logged out by its id', async () => {
    await app.addUser('cap');
    const replies = await times(5, () => app.login('cap', PASSWORD, from('192.0.2.1')));
    expect(tally(replies)).toEqual({ EVENT_LOGIN_AUTH_ACK: 2, MAX_ACTIVE_SESSIONS_REACHED: 3 });
    const { SESSION } = replies.find(({ status }) => status === 403).ERROR[0].DETAILS;
    expect(SESSION[0]).toEqual({
      SESSION_ID: expect.any(String),
      HOST: '192.0.2.1',
      LAST_ACCESS_TIME: expect.any(Number),
    });
    const { SESSION_ID } = SESSION[0];
    expect(codeOf(await app.post('event-logout', { SESSION_ID }, { token: app.admin.token }))).toBe(
      'SESSION_NOT_FOUND',
    );
    expect(await auditOf('admin')).toEqual(['FAILED_LOGOUT SESSION_NOT_FOUND']);
    expect(codeOf(await app.post('event-logout', { USER_NAME: 'cap', SESSION_ID }))).toBe('LOGOUT_ACK');
    expect(await app.login('cap', PASSWORD, from('192.0.2.1'))).toMatchObject({ status: 200 });
  });

  test('guesses at once cannot outrun the lockout, and an unknown name looks the same throughout', async () => {
    await app.addUser('target');
    const guesses = async (name) =>
      (await times(14, (at) => app.login(name, `guess ${at}`))).map((reply) => JSON.stringify(reply)).sort();
    const known = await guesses('target');
    expect(tally(known.map((text) => JSON.parse(text)))).toEqual({ INCORRECT_CREDENTIALS: 10, LOCKED_ACCOUNT: 4 });
    expect(await guesses('typed-my-secret')).toEqual(known);
    expect(await app.login('target')).toEqual(await app.login('typed-my-secret'));
    expect(codeOf(await change('target', PASSWORD, 'another one 2'))).toBe('LOCKED_ACCOUNT');
    expect(await app.everything()).not.toContain('typed-my-secret');
    expect(new Set(await auditOf('target'))).toEqual(
      new Set(['FAILED_LOGIN INCORRECT_CREDENTIALS', 'REJECTED LOCKED_ACCOUNT']),
    );
  });

  test.each([
    ['time', () => app.sql(`UPDATE office.user_login_attempt SET last_attempt_at = now() - interval '5 minutes'`)],
    ['deleting its row', () => app.sql('DELETE FROM office.user_login_attempt')],
    ['ENABLE_USER', (USER_NAME) => app.ack('ENABLE_USER', { USER_NAME })],
  ])('a lockout is ended by %s', async (name, unlock) => {
    await app.addUser(name);
    await app.sql('INSERT INTO office.user_login_attempt VALUES ($1, 10, now())', name);
    expect(codeOf(await app.login(name))).toBe('LOCKED_ACCOUNT');
    await unlock(name);
    expect(await app.login(name)).toMatchObject({ status: 200 });
  });

  test("an address's failures are limited, and only a trusted proxy can name the address", async () => {
    for (let at = 0; at < 4; at++)
      expect(await app.login(`name ${at}`, 'wrong', from('192.0.2.7'))).toMatchObject({ status: 401 });
    expect(await app.login('name', 'wrong', from('192.0.2.8, 192.0.2.7'))).toMatchObject({ status: 429 });
    expect(await app.login('name', 'wrong', from('192.0.2.8'))).toMatchObject({ status: 401 });
    await app.addUser('direct');
    await app.login('direct', PASSWORD, { ...from('192.0.2.9'), url: app.url });
    expect((await app.admin.request('USER_LOGIN_AUDIT', { USER_NAME: 'direct' })).REPLY).toMatchObject([
      { IP_ADDRESS: '127.0.0.1' },
    ]);
  });

  test.each([
    [{}, 'MISSING_FIELD'],
    [{ USER_NAME: 'a' }, 'MISSING_FIELD'],
    [{ USER_NAME: ['a'], PASSWORD }, 'INVALID_PARAMETER'],
    [{ USER_NAME: 'a\0', PASSWORD }, 'INVALID_PARAMETER'],
    [{ USER_NAME: 'a'.repeat(100_000), PASSWORD: 'b'.repeat(100_000) }, 'INCORRECT_CREDENTIALS'],
    [{ USER_NAME: 'admin', PASSWORD: '' }, 'INCORRECT_CREDENTIALS'],
    [{ REFRESH_AUTH_TOKEN: '' }, 'SESSION_NOT_FOUND'],
  ])('a bad login is refused plainly: %#', async (details, code) => {
    expect(codeOf(await app.post('event-login-auth', details))).toBe(code);
  });
});

describe('passwords', () => {
  test('a one-time password must be changed first', async () => {
    await app.ack('INSERT_USER', { USER_NAME: 'new', ONE_TIME_PASSWORD: 'just this 1ce' });
    expect(codeOf(await app.login('new', 'wrong'))).toBe('INCORRECT_CREDENTIALS');
    expect(codeOf(await app.login('new', 'just this 1ce'))).toBe('PASSWORD_EXPIRED');
    expect(codeOf(await change('new', 'wrong', PASSWORD))).toBe('INCORRECT_CREDENTIALS');
    expect(codeOf(await change('new', 'just this 1ce', 'just this 1ce'))).toBe('ILLEGAL_MATCH');
    expect(codeOf(await change('new', 'just this 1ce', PASSWORD))).toBe('EVENT_CHANGE_USER_PASSWORD_ACK');
    expect(codeOf(await app.login('new', 'just this 1ce'))).toBe('INCORRECT_CREDENTIALS');
    expect(await app.login('new')).toMatchObject({ status: 200 });
  });

  test('a change follows the policy and its history, and ends the other sessions', async () => {
    await app.addUser('cher');
    const [token, other] = (await times(2, () => app.login('cher'))).map((reply) => reply.SESSION_AUTH_TOKEN);
    expect(await change('cher', PASSWORD, 'short')).toMatchObject({
      MESSAGE_TYPE: 'CHANGE_USER_PASSWORD_NACK',
      ERROR: [{ CODE: 'TOO_SHORT' }, { CODE: 'INSUFFICIENT_CHARACTERS' }],
    });
    await change(undefined, PASSWORD, 'password 2', { token });
    expect([await app.use(token), await app.use(other)]).toEqual(['REP_MEMO', 'SESSION_NOT_FOUND']);
    await change('cher', 'password 2', 'password 3');
    expect(codeOf(await change('cher', 'password 3', PASSWORD))).toBe('ILLEGAL_MATCH');
    await change('cher', 'password 3', 'password 4');
    expect(await change('cher', 'password 4', PASSWORD)).toMatchObject({ status: 200 });
  });

  test.each([
    [
      'age',
      (name) =>
        app.sql(
          `UPDATE office.tidewire_password SET changed_at = now() - interval '91 days' WHERE user_name = $1`,
          name,
        ),
    ],
    ['an event', (USER_NAME) => app.ack('EXPIRE_USER_PASSWORD', { USER_NAME })],
  ])('one expires by %s', async (name, expire) => {
    await app.addUser(name);
    await expire(name);
    expect(await app.login(name)).toMatchObject({ status: 403, ERROR: [{ CODE: 'PASSWORD_EXPIRED' }] });
    await change(name, PASSWORD, 'password 2');
    expect(await app.login(name, 'password 2')).toMatchObject({
      DETAILS: { DAYS_TO_PASSWORD_EXPIRY: 90, REJECTED_LOGIN_ATTEMPTS: 1 },
    });
  });
});

describe('browsers', () => {
  const FOREIGN = ['https://other.example.com', 'null', 'http://127.0.0.1:1'];
  const browser = new Browser();
  const upgrade = async (origin) => {
    const socket = new WebSocket(app.url.replace('http', 'ws'), { origin, headers: { cookie: browser.cookie } });
    await once(socket, 'open');
    socket.send(JSON.stringify({ MESSAGE_TYPE: 'REQ_MEMO', SOURCE_REF: '1' }));
    return codeOf(JSON.parse((await once(socket, 'message').finally(() => socket.close()))[0]));
  };
  beforeAll(async () => {
    await app.addUser('web');
    await browser.post(`${app.url}/event-login-auth`, { USER_NAME: 'web', PASSWORD });
  });

  test('HttpOnly cookies carry a session, whose tokens no script can then get', async () => {
    const own = new Browser();
    const login = await own.post(`${app.url}/event-login-auth`, { USER_NAME: 'web', PASSWORD });
    const isGuarded = expect.stringMatching(/; Path=\/; HttpOnly; SameSite=Lax$/);
    expect(login.headers.getSetCookie()).toEqual([isGuarded, isGuarded]);
    const before = own.cookie;
    for (const path of ['event-login-details', 'event-login-auth']) {
      const reply = await (await own.post(`${app.url}/${path}`)).json();
      expect(reply).toMatchObject({ USER_NAME: 'web', SESSION_AUTH_TOKEN: null, REFRESH_AUTH_TOKEN: null });
    }
    expect(own.cookie).not.toBe(before);
    expect((await own.post(`${app.url}/event-memo-insert`, { MEMO_ID: 'web' })).status).toBe(200);
    await own.post(`${app.url}/event-logout`);
    expect(own.cookie).toBe('');
    expect(await auditOf('web')).toEqual(['LOGIN PASSWORD', 'LOGIN PASSWORD', 'LOGIN REFRESH', 'LOGOUT LOGOUT']);
  });

  test('behind https they are Secure, and the public URL is the only own origin', async () => {
    const login = (origin) => new Browser().post(`${strict}/event-login-auth`, { USER_NAME: 'web', PASSWORD }, origin);
    expect((await login('http://office.example.com')).status).toBe(403);
    expect((await login('https://office.example.com')).headers.getSetCookie()[0]).toContain('; Secure');
  });

  test.each(FOREIGN)('a page of %s can neither write, open a WebSocket nor pass a preflight', async (origin) => {
    const write = await browser.post(`${app.url}/event-memo-insert`, { MEMO_ID: 'forged' }, origin);
    const preflight = await browser.fetch(`${app.url}/event-memo-insert`, { method: 'OPTIONS', headers: { origin } });
    for (const response of [write, preflight]) {
      expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([403, null]);
      expect(codeOf(await response.json())).toBe('NOT_AUTHORISED');
    }
    expect((await app.admin.request('MEMO', { MEMO_ID: 'forged' })).REPLY).toEqual([]);
    await expect(upgrade(origin)).rejects.toThrow('403');
  });

  test('its own pages and a listed origin can', async () => {
    const origin = 'https://desk.example.com';
    expect([await upgrade(app.url), await upgrade(origin)]).toEqual(['REP_MEMO', 'REP_MEMO']);
    const headers = { origin, 'access-control-request-method': 'POST', 'access-control-request-headers': 'source_ref' };
    const preflight = await browser.fetch(`${app.url}/event-memo-insert`, { method: 'OPTIONS', headers });
    const write = await browser.post(`${app.url}/event-memo-insert`, { MEMO_ID: 'desk' }, origin);
    expect([preflight.status, preflight.headers.get('access-control-allow-headers'), write.status]).toEqual([
      204,
      'source_ref',
      200,
    ]);
    expect(Object.fromEntries(write.headers)).toMatchObject({
      'access-control-allow-origin': origin,
      'access-control-allow-credentials': 'true',
    });
  });
});
