import { connect } from '@nats-io/transport-node';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { EXTREMES, until } from '@tidewire/fixtures';
import { startApp, TestClient } from 'tidewire/testing';
import types, { EveryType, Note } from './apps/types/tidewire.config.js';
import { by, http, plainSql } from './support.js';

let app, client, token;
beforeAll(async () => {
  app = await startApp(types, { dir: new URL('apps/types', import.meta.url) });
}, 120_000);
afterAll(() => app.stop());
beforeEach(async () => {
  await app.reset();
  client = await app.as('ann');
  token = client.token;
});

const problems = ({ ERROR }) => ERROR.map(({ CODE, TEXT }) => `${CODE}: ${TEXT}`);
const notes = (...ids) =>
  app.db.insertAll(
    Note,
    ids.map((noteId) => ({ noteId })),
  );
const idsOf = (rows) => rows.map((row) => row.NOTE_ID);

describe('values', () => {
  test('every type goes in by event, and comes out by request and by query, unchanged', async () => {
    const subscription = await client.subscribe('ALL_TYPES');
    const sent = EXTREMES.map((row) =>
      Object.fromEntries(
        Object.entries(row).map(([name, value]) => [name.toUpperCase(), EveryType.column(name).toWire(value)]),
      ),
    );
    for (const DETAILS of sent)
      expect(await http(`${app.url}/event-every-type-insert`, { token, body: { DETAILS } })).toMatchObject({
        status: 200,
      });
    await app.settled();
    expect(await app.db.getBulk(EveryType).toArray()).toMatchObject(EXTREMES);
    expect((await client.request('TYPES')).REPLY).toMatchObject(sent);
    expect(subscription.rows).toMatchObject(sent);
    expect(subscription.rows[0]).toMatchObject({ NAME: null, TIMESTAMP: expect.stringMatching(/^\d{19}$/) });
    expect((await client.subscribe('ALL_TYPES')).rows).toEqual(subscription.rows);
  });

  test('JSON numbers beyond a double lose no digit on their way through the gateway', async () => {
    const body = '{"DETAILS":{"ID":1,"LARGE":9223372036854775807,"AMOUNT":12345678901234567890.0123456789}}';
    await http(`${app.url}/event-every-type-insert`, { token, body });
    expect((await client.request('TYPES')).REPLY).toMatchObject([
      { LARGE: '9223372036854775807', AMOUNT: '12345678901234567890.0123456789' },
    ]);
  });

  test('text beyond the size of a NATS message goes in and out', async () => {
    const subscription = await client.subscribe('ALL_NOTES');
    const BODY = '€a'.repeat(600_000);
    expect((await client.event('NOTE_INSERT', { NOTE_ID: 'big', BODY })).MESSAGE_TYPE).toBe('EVENT_ACK');
    await app.settled();
    expect([subscription.rows[0].BODY === BODY, (await client.request('NOTE')).REPLY[0].BODY === BODY]).toEqual([
      true,
      true,
    ]);
  });
});

test('a plain NATS client gets more than one message can hold, in pages of MAX_BYTES', async () => {
  const body = '€'.repeat(150_000);
  await app.db.insertAll(
    Note,
    ['a', 'b', 'c', 'd', 'e'].map((noteId) => ({ noteId, body })),
  );
  const { host, username, password } = new URL(app.servers.NATS_URL);
  const nats = await connect({ servers: host, user: username, pass: password });
  const ask = async (DETAILS) =>
    (
      await nats.request('types.request.NOTE', JSON.stringify({ SESSION_AUTH_TOKEN: token, DETAILS }), {
        timeout: 20_000,
      })
    ).json();
  const pages = [];
  for (let OFFSET = 0; OFFSET !== undefined; OFFSET = pages.at(-1).NEXT_OFFSET)
    pages.push(await ask({ MAX_BYTES: 1_000_000, OFFSET }));
  const refusals = [await ask({}), await ask({ MAX_BYTES: 4096 })].flatMap(problems);
  await nats.close();
  expect(pages.map(({ REPLY }) => idsOf(REPLY))).toEqual([['a', 'b'], ['c', 'd'], ['e']]);
  expect(refusals).toEqual([
    expect.stringMatching(/^MESSAGE_TOO_LARGE.*MAX_BYTES/),
    expect.stringMatching(/^MESSAGE_TOO_LARGE: One row/),
  ]);
});

describe('login', () => {
  test.each(['event-note-insert', 'req-note', 'all-notes', 'no-such-thing'])(
    '/%s is closed without a session',
    async (path) => {
      for (const given of [undefined, 'x'.repeat(32)]) {
        expect(await http(`${app.url}/${path}`, { token: given, body: {} })).toMatchObject({
          status: 401,
          ERROR: [{ CODE: 'SESSION_NOT_FOUND' }],
        });
      }
    },
  );

  test('a WebSocket with no session gets only a heartbeat', async () => {
    const stranger = await TestClient.connect(`${app.url}/gwf`);
    await expect(stranger.subscribe('ALL_NOTES')).rejects.toThrow('SESSION_NOT_FOUND');
    expect(await stranger.call({ MESSAGE_TYPE: 'HEARTBEAT_PING' })).toMatchObject({ MESSAGE_TYPE: 'HEARTBEAT_PONG' });
    stranger.close();
  });

  test('a service checks the token itself, and takes no user name from the message', async () => {
    const { host, username, password } = new URL(app.servers.NATS_URL);
    const nats = await connect({ servers: host, user: username, pass: password });
    const send = async (message) =>
      (await nats.request('types.event.NOTE_INSERT', JSON.stringify(message), { timeout: 10_000 })).json();
    expect((await send({ USER_NAME: 'ann', DETAILS: { NOTE_ID: 'a' } })).ERROR[0].CODE).toBe('SESSION_NOT_FOUND');
    expect((await send({ SESSION_AUTH_TOKEN: token, DETAILS: { NOTE_ID: 'a' } })).GENERATED).toEqual([
      { NOTE_ID: 'a' },
    ]);
    await nats.close();
  });

  test('a wrong password and an unknown user look the same', async () => {
    const attempt = (USER_NAME) =>
      http(`${app.url}/event-login-auth`, { body: { DETAILS: { USER_NAME, PASSWORD: '' } } });
    expect(await attempt('ann')).toMatchObject({ status: 401, MESSAGE_TYPE: 'EVENT_LOGIN_AUTH_NACK' });
    expect(await attempt('nobody')).toEqual(await attempt('ann'));
  });

  test('a token is not stored, and logging out ends it and its subscriptions', async () => {
    expect(JSON.stringify(await plainSql(app.servers.DATABASE_URL, 'SELECT * FROM types.user_session'))).not.toContain(
      token,
    );
    const subscription = await client.subscribe('ALL_NOTES');
    expect(await http(`${app.url}/event-logout`, { token, body: '' })).toMatchObject({ MESSAGE_TYPE: 'LOGOUT_ACK' });
    expect((await client.request('NOTE')).ERROR[0].CODE).toBe('SESSION_NOT_FOUND');
    await until(() =>
      expect(subscription.messages.at(-1)).toMatchObject({
        MESSAGE_TYPE: 'LOGON_NACK',
        ERROR: [{ CODE: 'SESSION_NOT_FOUND' }],
      }),
    );
  });
});

describe('HTTP', () => {
  test.each([
    ['/req-note', 'SESSION_AUTH_TOKEN', ''],
    ['/REQ_NOTE/', 'Session-Auth-Token', ''],
    ['/gwf/req-note', 'Authorization', 'Bearer '],
  ])('%s with %s', async (path, header, prefix) => {
    const reply = await http(`${app.url}${path}`, { headers: { [header]: prefix + token, SOURCE_REF: 'r1' } });
    expect(reply).toMatchObject({ status: 200, MESSAGE_TYPE: 'REP_NOTE', SOURCE_REF: 'r1', REPLY: [] });
  });

  test("an event with an input of its own takes the TIMESTAMP among a query's or a request's fields", async () => {
    await notes('a');
    await app.settled();
    const headers = { SESSION_AUTH_TOKEN: token, SOURCE_REF: 'e1' };
    const close = async (DETAILS) => (await http(`${app.url}/EVENT_NOTE_CLOSE`, { headers, body: { DETAILS } })).status;
    const [first] = (await client.subscribe('NOTE_VERSIONS')).rows;
    expect([await close(first), await close(first)]).toEqual([200, 409]);
    expect(await close((await client.request('NOTE_VERSION')).REPLY[0])).toBe(200);
    expect(await app.db.get(Note, { noteId: 'a' })).toMatchObject({ kind: 'CLOSED' });
  });

  test.each([
    ['event-note-insert', '{"DETAILS":', 400, /^INVALID_MESSAGE: The message is not valid JSON/],
    ['event-note-insert', '[]', 400, /must be a JSON object/],
    ['event-note-insert', Buffer.from([0x22, 0xff, 0x22]), 400, /not UTF-8/],
    ['event-note-insert', `{"DETAILS":${'['.repeat(5000)}${']'.repeat(5000)}}`, 400, /nested more than 64/],
    ['event-note-insert', { DETAILS: { NOTE_ID: 'a', BODY: 'x'.repeat(300_000) } }, 413, /^MESSAGE_TOO_LARGE.* 262144/],
    ['event-note-insert', { DETAILS: { NOTE_ID: 'a', KNID: 'b' } }, 400, /^UNKNOWN_FIELD.* KNID. Did you mean KIND/],
    ['event-note-insert', { DETAILS: { NOTE_ID: 5 } }, 400, /^VALIDATION_ERROR: NOTE_ID must be text, not 5/],
    ['event-note-insert', {}, 400, /^MISSING_FIELD: NOTE_ID is required/],
    ['event-note-insert', { DETAILS: { NOTE_ID: 'taken' } }, 409, /^DUPLICATE_KEY/],
    ['event-note-modify', { DETAILS: { NOTE_ID: 'taken', TIMESTAMP: '1' } }, 409, /^OPTIMISTIC_CONCURRENCY_ERROR/],
    ['event-note-delete', { DETAILS: { NOTE_ID: 'none' } }, 404, /^RECORD_NOT_FOUND/],
    ['event-note-insret', {}, 404, /EVENT_NOTE_INSRET.*Did you mean EVENT_NOTE_INSERT/],
    ['event-note-insert', undefined, 405, /takes POST/],
    ['req-note?NOTE_ID=a', undefined, 400, /must start with REQUEST/],
    ['req-note?REQUEST.BODY=a', undefined, 400, /^UNKNOWN_FIELD/],
    ['req-types?REQUEST.ID=one', undefined, 400, /ID must be a whole number/],
    ['req-tagged', undefined, 400, /OTHER_ID is required/],
  ])('a refusal names its cause: %s (%#)', async (path, body, status, cause) => {
    await notes('taken');
    const reply = await http(`${app.url}/${path}`, { token, body });
    expect([reply.status, problems(reply)]).toEqual([status, [expect.stringMatching(cause)]]);
  });

  test('malformed JSON is not quoted back, as it may hold a password', async () => {
    const reply = await http(`${app.url}/event-login-auth`, { body: '{"DETAILS":{"PASSWORD":hunter2}}' });
    expect(problems(reply)).toEqual([expect.not.stringContaining('hunter2')]);
  });
});

test('a WebSocket lives on after every kind of bad message', async () => {
  const subscription = await client.subscribe('ALL_NOTES');
  for (const text of ['{"MESSAGE_TYPE":', '7', '{}', '{"MESSAGE_TYPE":"REQ_NOTE"}']) client.socket.send(text);
  await until(() =>
    expect(client.strays.map(({ ERROR }) => ERROR[0].CODE)).toEqual([
      'INVALID_MESSAGE',
      'INVALID_MESSAGE',
      'NO_MESSAGE_TYPE',
      'NO_SOURCE_REF',
    ]),
  );
  expect(await client.event('NOTE_INSERT', { NOTE_ID: 'a', BODY: 'x'.repeat(3_000_000) })).toMatchObject({
    MESSAGE_TYPE: 'EVENT_NACK',
    ERROR: [{ CODE: 'MESSAGE_TOO_LARGE' }],
  });
  expect(await client.call({ MESSAGE_TYPE: 'HELLO' })).toMatchObject({
    MESSAGE_TYPE: 'MSG_NACK',
    ERROR: [{ CODE: 'UNKNOWN_MESSAGE_TYPE' }],
  });
  expect(problems(await client.event('NOTE_INSERT', { NOTE_ID: true, EXTRA: 1 }))).toEqual([
    'UNKNOWN_FIELD: EVENT_NOTE_INSERT has no field EXTRA',
    'VALIDATION_ERROR: NOTE_ID must be text, not true',
  ]);
  await expect(client.subscribe('ALL_NOTE')).rejects.toThrow(
    'INVALID_DS_NAME: There is no query "ALL_NOTE". Did you mean ALL_NOTES?',
  );
  await expect(client.subscribe('ALL_NOTES', { FIELDS: 'BDY' })).rejects.toThrow('UNKNOWN_FIELD');
  await expect(client.subscribe('ALL_NOTES', { MAX_ROWS: -1 })).rejects.toThrow('MAX_ROWS must be');
  await client.event('NOTE_INSERT', { NOTE_ID: 'a' });
  await app.settled();
  expect(idsOf(subscription.rows)).toEqual(['a']);
});

test("a WebSocket's message reaches its service however it is laid out, under the socket's login", async () => {
  await client.event('NOTE_INSERT', { NOTE_ID: 'first' });
  const layouts = {
    spaced: (members) => `\r\n {\n\t${members}\n} \n`,
    'no token': (members) => `{"SESSION_AUTH_TOKEN":null,${members}}`,
    'two tokens': (members) => `{"SESSION_AUTH_TOKEN":"wrong",${members},"SESSION_AUTH_TOKEN":"${token}"}`,
    'odd id': (members) => `{${members},"REQUEST_ID":"\\"}"}`,
  };
  for (const [id, layout] of Object.entries(layouts)) {
    const details = JSON.stringify({ NOTE_ID: id, BODY: '}\n"€' });
    client.socket.send(layout(`"MESSAGE_TYPE":"EVENT_NOTE_INSERT","SOURCE_REF":"${id}","DETAILS":${details}`));
  }
  const ids = Object.keys(layouts).sort();
  await until(() => expect(client.strays).toHaveLength(ids.length));
  expect(client.strays.map(({ SOURCE_REF, MESSAGE_TYPE }) => `${SOURCE_REF} ${MESSAGE_TYPE}`).sort()).toEqual(
    ids.map((id) => `${id} EVENT_ACK`),
  );
  expect((await app.db.getBulk(Note).toArray()).slice(1)).toMatchObject(
    ids.map((noteId) => ({ noteId, body: '}\n"€' })),
  );
});

describe('events', () => {
  test.each([
    ['nack', /^VALIDATION_ERROR: Not today$/],
    ['throw', /^INTERNAL_ERROR: [^]*[\da-f-]{36}$/],
    ['sql', /^INTERNAL_ERROR: [^]*[\da-f-]{36}$/],
  ])('a %s leaves no trace, and gives away nothing', async (how, text) => {
    const [problem] = problems(await client.event('MISBEHAVE', { HOW: how }));
    expect(problem).toMatch(text);
    expect(problem).not.toContain('secret');
    await client.event('MISBEHAVE', { HOW: 'nothing' });
    expect(await app.db.getBulk(Note).toArray()).toMatchObject([{ noteId: 'nothing' }]);
    await until(() => expect(app.log).toContain('after nothing'));
    expect(app.log).not.toContain(`after ${how}`);
    if (how !== 'nack') expect(app.log.find((line) => line.includes(problem.slice(-36)))).toContain('secret');
  });

  test('VALIDATE writes nothing', async () => {
    expect((await client.event('NOTE_INSERT', { NOTE_ID: 'a' }, { VALIDATE: true })).MESSAGE_TYPE).toBe('EVENT_ACK');
    expect(await app.db.getBulk(Note).toArray()).toEqual([]);
  });
});

test('a request finds rows by its fields, its wildcards and its parameters, up to its limit', async () => {
  await app.db.insertAll(
    Note,
    ['a%', 'ab', 'b', 'c', 'd', 'e'].map((noteId) => ({ noteId, kind: noteId < 'c' ? 'early' : 'late' })),
  );
  const found = async (request) => idsOf((await client.request('NOTE', request)).REPLY);
  expect(await found({ NOTE_ID: 'b' })).toEqual(['b']);
  expect(await found({ NOTE_ID: '', KIND: 'late' })).toEqual(['c', 'd', 'e']);
  expect([await found({ NOTE_ID: 'a*' }), await found({ NOTE_ID: '*%' })]).toEqual([['a%', 'ab'], ['a%']]);
  expect(await client.request('NOTE')).toMatchObject({ MORE_ROWS: true, REPLY: { length: 5 } });
  expect((await client.request('TAGGED', { NOTE_ID: 'b', OTHER_ID: 'e' })).REPLY).toEqual([
    { NOTE_ID: 'b', OTHER_KIND: 'late' },
  ]);
});

test('a subscription is acknowledged, paged, kept current and ended', async () => {
  await notes('a', 'b', 'c');
  await app.settled();
  const subscription = await client.subscribe('ALL_NOTES', { MAX_ROWS: 2, FIELDS: 'NOTE_ID KIND' });
  const { sourceRef: SOURCE_REF } = subscription;
  const row = (OPERATION, values) => ({ ...values, DETAILS: { OPERATION, ROW_REF: expect.stringMatching(/^\d+$/) } });
  const update = (SEQUENCE_ID, ROW, page) => ({ MESSAGE_TYPE: 'QUERY_UPDATE', SOURCE_REF, SEQUENCE_ID, ROW, ...page });
  await client.call({ MESSAGE_TYPE: 'MORE_ROWS', SOURCE_REF });
  await plainSql(
    app.servers.DATABASE_URL,
    `UPDATE types.note SET body = 'unseen'; UPDATE types.note SET kind = 'k' WHERE note_id = 'a'; DELETE FROM types.note WHERE note_id = 'b'`,
  );
  await app.settled();
  await client.call({ MESSAGE_TYPE: 'DATA_LOGOFF', SOURCE_REF });
  await notes('d');
  await app.settled();
  expect(subscription.messages).toEqual([
    { MESSAGE_TYPE: 'LOGON_ACK', SOURCE_REF, SEQUENCE_ID: 0 },
    update(
      1,
      ['a', 'b'].map((NOTE_ID) => row('INSERT', { NOTE_ID, KIND: null })),
      { ROWS_COUNT: 3, MORE_ROWS: true },
    ),
    update(2, [row('INSERT', { NOTE_ID: 'c', KIND: null })], { ROWS_COUNT: 3, MORE_ROWS: false }),
    update(3, [row('DELETE'), row('MODIFY', { KIND: 'k' })], { ROWS_COUNT: 2, MORE_ROWS: false }),
    { MESSAGE_TYPE: 'LOGOFF_ACK', SOURCE_REF },
  ]);
  expect(idsOf(subscription.rows.sort(by('NOTE_ID')))).toEqual(['a', 'c']);
});
