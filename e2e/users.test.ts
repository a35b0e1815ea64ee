import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { connectNats } from '@tidewire/feed';
import { until } from '@tidewire/fixtures';
import { TestClient } from 'tidewire/testing';
import { CLI } from './support.js';
import { codeOf, endOf, OFFICE, PASSWORD, startOffice } from './user-support.js';

let app;
beforeAll(async () => void (app = await startOffice()), 120_000);
afterAll(() => app.stop());

const rowsOf = async (query, USER_NAME) => {
  await app.settled();
  return (await app.admin.subscribe(query, { CRITERIA_MATCH: `USER_NAME == '${USER_NAME}'` })).rows;
};
const rightsOf = async (name) => (await rowsOf('ALL_USER_RIGHTS', name)).map((row) => row.RIGHT_CODE).sort();

describe('admin events', () => {
  test('users get rights through profiles, and amendments replace whole lists', async () => {
    await app.ack('INSERT_PROFILE', { NAME: 'A', RIGHT_CODES: ['READ_SECRETS', 'READ_SECRETS'] });
    await app.ack('INSERT_USER', {
      USER_NAME: 'una',
      FIRST_NAME: 'Una',
      ACCESS_TYPE: 'ALL',
      CITY: 'Oslo',
      USER_PROFILES: ['A'],
    });
    await app.ack('INSERT_PROFILE', { NAME: 'B', RIGHT_CODES: ['EXPIRE_PWD'], USER_NAMES: ['una'] });
    expect(await rightsOf('una')).toEqual(['EXPIRE_PWD', 'READ_SECRETS']);
    await app.ack('AMEND_USER', { USER_NAME: 'una', LAST_NAME: 'Berg', CITY: null, USER_PROFILES: ['B'] });
    expect(await rightsOf('una')).toEqual(['EXPIRE_PWD']);
    expect(await rowsOf('ALL_USERS', 'una')).toMatchObject([
      { FIRST_NAME: 'Una', LAST_NAME: 'Berg', STATUS: 'ENABLED' },
    ]);
    expect(await rowsOf('ALL_USER_ATTRIBUTES', 'una')).toMatchObject([{ ACCESS_TYPE: 'ALL', CITY: null }]);
    await app.ack('AMEND_PROFILE', { NAME: 'B', STATUS: 'DISABLED' });
    expect(await rightsOf('una')).toEqual([]);
    await app.ack('AMEND_PROFILE', { NAME: 'B', STATUS: 'ENABLED', RIGHT_CODES: ['CHANGE_PWD'] });
    expect(await rightsOf('una')).toEqual(['CHANGE_PWD']);
    await app.ack('DELETE_PROFILE', { NAME: 'B' });
    expect(await rowsOf('ALL_PROFILE_USERS', 'una')).toEqual([]);
    const audit = `SELECT audit_event_user || ' ' || audit_event_type AS line FROM office.profile_user_audit WHERE user_name = 'una' ORDER BY record_id`;
    expect((await app.sql(audit)).map(({ line }) => line)).toEqual(
      ['INSERT_USER', 'INSERT_PROFILE', 'AMEND_USER', 'DELETE_PROFILE'].map((name) => `admin EVENT_${name}`),
    );
  });

  test.each([
    ['INSERT_USER', { USER_NAME: 'x', USER_PROFILES: ['NONE'] }, 'RECORD_NOT_FOUND'],
    ['INSERT_USER', { USER_NAME: 'x', ONE_TIME_PASSWORD: 'a1' }, 'TOO_SHORT'],
    ['INSERT_USER', { USER_NAME: 'admin', ONE_TIME_PASSWORD: PASSWORD }, 'DUPLICATE_KEY'],
    ['AMEND_USER', { USER_NAME: 'x' }, 'RECORD_NOT_FOUND'],
    ['AMEND_USER', { USER_NAME: 'admin', TIMESTAMP: '1' }, 'OPTIMISTIC_CONCURRENCY_ERROR'],
    ['AMEND_USER', { USER_NAME: 'admin', STATUS: 'DISABLED' }, 'VALIDATION_ERROR'],
    ['DISABLE_USER', { USER_NAME: 'admin' }, 'VALIDATION_ERROR'],
    ['DELETE_USER', { USER_NAME: 'admin' }, 'VALIDATION_ERROR'],
    ['INSERT_PROFILE', { NAME: 'x', USER_NAMES: ['x'] }, 'RECORD_NOT_FOUND'],
    ['CREATE_API_KEY', { USER_NAME: 'admin', EXPIRES_AT: 1 }, 'VALIDATION_ERROR'],
    ['REVOKE_API_KEY', { KEY_ID: 'x' }, 'RECORD_NOT_FOUND'],
  ])('%s refuses %j', async (name, details, code) => {
    expect(codeOf(await app.admin.event(name, details))).toBe(code);
    expect(
      await app.sql(
        `SELECT FROM office."user" WHERE user_name = 'x' UNION ALL SELECT FROM office.profile WHERE name = 'x'`,
      ),
    ).toEqual([]);
  });

  test('a right that nothing asks for is a warning', async () => {
    const details = { NAME: 'TYPO', RIGHT_CODES: ['READ_SECRET'] };
    expect((await app.admin.event('INSERT_PROFILE', details)).WARNING[0].TEXT).toContain('Did you mean READ_SECRETS?');
    expect(codeOf(await app.admin.event('INSERT_PROFILE', details, { IGNORE_WARNINGS: true }))).toBe('EVENT_ACK');
  });

  test('each needs its right, as do the queries, and others see only their own rights', async () => {
    const plain = await app.as('plain', { rights: ['READ_SECRETS'] });
    const user = { USER_NAME: 'admin' };
    const events = {
      ...Object.fromEntries(['INSERT', 'AMEND', 'DELETE', 'ENABLE', 'DISABLE'].map((verb) => [`${verb}_USER`, user])),
      ...Object.fromEntries(['INSERT', 'AMEND', 'DELETE'].map((verb) => [`${verb}_PROFILE`, { NAME: 'A' }])),
      EXPIRE_USER_PASSWORD: user,
      SET_USER_PASSWORD: { ...user, PASSWORD },
      CREATE_API_KEY: user,
      REVOKE_API_KEY: { KEY_ID: 'x' },
    };
    for (const [name, details] of Object.entries(events))
      expect(codeOf(await plain.event(name, details))).toBe('NOT_AUTHORISED');
    for (const name of [
      'USERS',
      'USER_ATTRIBUTES',
      'USER_ACTIVITY',
      'API_KEYS',
      'PROFILES',
      'PROFILE_USERS',
      'PROFILE_RIGHTS',
      'RIGHTS',
    ]) {
      await expect(plain.subscribe(`ALL_${name}`)).rejects.toThrow('NOT_AUTHORISED');
    }
    expect(codeOf(await plain.request('USER_LOGIN_AUDIT'))).toBe('NOT_AUTHORISED');
    expect((await plain.subscribe('ALL_USER_RIGHTS')).rows).toMatchObject([
      { USER_NAME: 'plain', RIGHT_CODE: 'READ_SECRETS' },
    ]);
  });

  test('AMEND_USER is no way round the rights to disable, enable and expire', async () => {
    const clerk = await app.as('clerk', { rights: ['AMEND_USER'] });
    await app.ack('INSERT_USER', { USER_NAME: 'on' });
    await app.ack('INSERT_USER', { USER_NAME: 'off', STATUS: 'DISABLED' });
    const amend = async (USER_NAME, STATUS) => codeOf(await clerk.event('AMEND_USER', { USER_NAME, STATUS }));
    const refused = [
      await amend('on', 'DISABLED'),
      await amend('on', 'PASSWORD_EXPIRED'),
      await amend('off', 'ENABLED'),
    ];
    expect(refused).toEqual(Array(3).fill('NOT_AUTHORISED'));
    expect(await amend('off', 'DISABLED')).toBe('EVENT_ACK');
  });

  test('a password is kept out of approvals and repeats, and setting one is audited', async () => {
    await app.ack('INSERT_USER', { USER_NAME: 'shy' });
    const secret = 'never stored 1';
    for (const [name, details] of [
      ['INSERT_USER', { USER_NAME: 'shyer', ONE_TIME_PASSWORD: secret }],
      ['SET_USER_PASSWORD', { USER_NAME: 'shy', PASSWORD: secret }],
      ['EXPIRE_USER_PASSWORD', { USER_NAME: 'shy', PASSWORD: secret }],
    ]) {
      for (const flags of [{ REQUIRES_APPROVAL: true, APPROVAL_MESSAGE: 'Please' }, { IDEMPOTENCY_KEY: name }]) {
        expect((await app.admin.event(name, details, flags)).MESSAGE_TYPE).toBe('EVENT_NACK');
      }
    }
    await app.ack('SET_USER_PASSWORD', { USER_NAME: 'shy', PASSWORD: secret });
    expect(await app.everything()).not.toContain(secret);
    expect(
      await app.sql(
        `SELECT FROM office.user_audit WHERE user_name = 'shy' AND audit_event_type = 'EVENT_SET_USER_PASSWORD'`,
      ),
    ).toHaveLength(1);
  });

  test.each([
    ['DISABLE_USER', (USER_NAME) => app.ack('DISABLE_USER', { USER_NAME }), 'LOCKED_ACCOUNT'],
    [
      'plain SQL',
      (name) => app.sql(`UPDATE office."user" SET status = 'DISABLED' WHERE user_name = $1`, name),
      'LOCKED_ACCOUNT',
    ],
    ['DELETE_USER', (USER_NAME) => app.ack('DELETE_USER', { USER_NAME }), 'INCORRECT_CREDENTIALS'],
  ])("%s shuts out a user's sessions, keys and password", async (name, shutOut, code) => {
    await app.addUser(name);
    const tokens = [
      (await app.login(name)).SESSION_AUTH_TOKEN,
      (await app.ack('CREATE_API_KEY', { USER_NAME: name })).API_KEY,
    ];
    const useAll = () => Promise.all(tokens.map((token) => app.use(token)));
    expect(await useAll()).toEqual(['REP_MEMO', 'REP_MEMO']);
    await shutOut(name);
    await until(async () => expect(await useAll()).toEqual(['SESSION_NOT_FOUND', 'SESSION_NOT_FOUND']));
    expect([codeOf(await app.login(name)), codeOf(await app.login(name, 'wrong'))]).toEqual([
      code,
      'INCORRECT_CREDENTIALS',
    ]);
    if (name === 'DELETE_USER') return;
    await app.ack('ENABLE_USER', { USER_NAME: name });
    expect(await useAll()).toEqual(['SESSION_NOT_FOUND', 'REP_MEMO']);
  });
});

describe('tidewire user', () => {
  const run = (line, options = {}) =>
    spawnSync(process.execPath, [CLI, 'user', ...line.split(' '), '--app', OFFICE, '--data', app.dataDir], {
      encoding: 'utf8',
      ...options,
    });
  const json = (line, options) => JSON.parse(run(`${line} --json`, options).stdout);

  test('makes an administrator, whose password comes from standard input or the environment', async () => {
    expect(run('add root --admin')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('No password was given'),
    });
    expect(run('add root', { input: 'short1\n' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('at least 8'),
    });
    const root = { userName: 'root', status: 'ENABLED', accessType: 'ENTITY', profiles: ['USER_ADMIN'] };
    expect(json('add root --admin', { input: `${PASSWORD}\r\n` })).toEqual(root);
    const { SESSION_AUTH_TOKEN: token } = await app.login('root');
    await app.settled();
    expect(await app.post('event-insert-user', { USER_NAME: 'second' }, { token })).toMatchObject({ status: 200 });
    run('password root', { env: { ...process.env, TIDEWIRE_USER_PASSWORD: 'password 2' } });
    expect(await app.login('root', 'password 2')).toMatchObject({ status: 200 });
    expect(json('disable root')).toEqual({ ...root, status: 'DISABLED' });
    expect(run('list').stdout).toMatch(/^root +DISABLED +ENTITY +USER_ADMIN$/m);
  }, 60_000);

  test('makes a key that acts as its user over HTTP, WebSocket and NATS, until it is revoked', async () => {
    run('add feeder --no-password');
    const { keyId, apiKey } = json('key create feeder --name prices --expires 2999-01-01T00:00:00Z');
    const socket = await TestClient.connect(app.url, apiKey);
    const nats = await connectNats(app.servers.NATS_PUBLISHER_URL, 'test', '_INBOX.publisher');
    const insertAll = async (round) => {
      const details = (way) => ({ MEMO_ID: `${way} ${round}` });
      const text = JSON.stringify({ SESSION_AUTH_TOKEN: apiKey, DETAILS: details('nats') });
      return [
        await app.post('event-memo-insert', details('http'), { headers: { authorization: `Bearer ${apiKey}` } }),
        await socket.event('MEMO_INSERT', details('socket')),
        (await nats.request('office.event.MEMO_INSERT', text, { timeout: 10_000 })).json(),
      ].map(codeOf);
    };
    expect(await insertAll(1)).toEqual(Array(3).fill('EVENT_ACK'));
    expect(await app.sql(`SELECT FROM office.memo_audit WHERE audit_event_user = 'feeder'`)).toHaveLength(3);
    expect(json('key list feeder')).toEqual([
      {
        keyId,
        userName: 'feeder',
        name: 'prices',
        createdAt: expect.any(String),
        expiresAt: '2999-01-01T00:00:00.000Z',
      },
    ]);
    expect(await app.everything()).not.toContain(apiKey);

    const memos = await socket.subscribe('ALL_MEMOS');
    expect(run(`key revoke ${keyId}`).status).toBe(0);
    expect(await insertAll(2)).toEqual(Array(3).fill('SESSION_NOT_FOUND'));
    expect(await endOf(memos)).toBe('SESSION_NOT_FOUND');
    socket.close();
    await nats.close();
  }, 60_000);
});
