import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { startApp, TestClient } from 'tidewire/testing';
import guarded, { Deal, desks, Member, Project } from './apps/guarded/tidewire.config.js';
import { connectNats, findProcess, http, parentOf, plainSql } from './support.js';

let app, nats;
beforeAll(async () => {
  app = await startApp(guarded, { dir: new URL('apps/guarded', import.meta.url) });
  nats = await connectNats(app.servers.NATS_URL);
}, 120_000);
afterAll(async () => {
  await nats.close();
  await app.stop();
});

const sql = (text) => plainSql(app.servers.DATABASE_URL, `SET search_path = guarded; ${text}`);
const ids = (rows) => rows.map(({ ID }) => ID).sort();
const codeOf = ({ ERROR }) => ERROR?.[0].CODE ?? 'ACK';

async function seed() {
  await app.reset();
  await app.db.insertAll(Deal, [
    { id: 1, deskId: 'A', projectId: 1, fee: 10, isPublic: true },
    { id: 2, deskId: 'A', projectId: 2, fee: 30 },
    { id: 3, deskId: 'B', projectId: 1, fee: 20 },
    { id: 4, deskId: null, projectId: 2, fee: 40 },
  ]);
  await app.db.insertAll(Project, [
    { projectId: 1, teamId: 1 },
    { projectId: 2, teamId: 2 },
  ]);
  await app.db.insert(Member, { teamId: 1, userName: 'ann' });
  await app.db.insertAll(
    desks.table,
    ['ann', 'rightless', 'expired'].map((userName) => ({ userName, deskId: 'A' })),
  );
  await app.settled();
}

describe('every way in, with every kind of resource and caller', () => {
  const tokens = {};
  beforeAll(async () => {
    await seed();
    tokens.allowed = (await app.as('ann', { rights: ['DEAL'] })).token;
    tokens['lacking the right'] = (await app.as('rightless', { rights: ['OTHER'] })).token;
    tokens['lacking the entity'] = (await app.as('outsider', { rights: ['DEAL_ADMIN'] })).token;
    tokens.expired = (await app.as('expired', { rights: ['DEAL'] })).token;
    await sql(`UPDATE user_session SET last_used_at = now() - interval '1 day' WHERE user_name = 'expired'`);
    await app.settled();
  });

  // Each message claims to be from ann, which must count for nothing.
  const MESSAGES = {
    event: { MESSAGE_TYPE: 'EVENT_DEAL_MODIFY', USER_NAME: 'ann', DETAILS: { ID: 1, FEE: 11 } },
    request: { MESSAGE_TYPE: 'REQ_DEAL', USER_NAME: 'ann' },
    query: { MESSAGE_TYPE: 'DATA_LOGON', USER_NAME: 'ann', DETAILS: { DATASOURCE_NAME: 'ALL_DEALS' } },
  };
  const subjectOf = (kind, { MESSAGE_TYPE }) => `guarded.${kind}.${MESSAGE_TYPE.replace(/^[A-Z]+_/, '')}`;
  const overNats = async (subject, message) =>
    (await nats.request(subject, JSON.stringify(message), { timeout: 20_000 })).json();
  const WAYS = {
    HTTP: (kind, message) =>
      http(`${app.url}/${message.DETAILS?.DATASOURCE_NAME ?? message.MESSAGE_TYPE}`, {
        body: { ...message, SOURCE_REF: randomUUID() },
      }),
    async WebSocket(kind, message) {
      const client = await TestClient.connect(app.url, message.SESSION_AUTH_TOKEN);
      const subscribe = () =>
        client.subscribe('ALL_DEALS').then(
          ({ messages }) => messages[1],
          (error) => ({ ERROR: [{ CODE: error.message.split(':')[0] }] }),
        );
      return (kind === 'query' ? subscribe() : client.call(message)).finally(() => client.close());
    },
    NATS: (kind, message) => overNats(subjectOf(kind, message), message),
    async inbox(kind, message) {
      const OUTCOME_TO = randomUUID();
      const outcomes = nats.subscribe(`guarded.outcome.${OUTCOME_TO}.*`, { max: 1 });
      await overNats(subjectOf('inbox', message), { ...message, OUTCOME_TO });
      return (await Array.fromAsync(outcomes))[0].json();
    },
  };
  // The inbox takes events only, and queries are reached only through a gateway.
  const KINDS = {
    HTTP: ['event', 'request', 'query'],
    WebSocket: ['event', 'request', 'query'],
    NATS: ['event', 'request'],
    inbox: ['event'],
  };
  const OUTCOMES = {
    none: () => 'SESSION_NOT_FOUND',
    expired: () => 'SESSION_NOT_FOUND',
    'lacking the right': () => 'NOT_AUTHORISED',
    'lacking the entity': (kind) => (kind === 'event' ? 'NOT_AUTHORISED' : []),
    allowed: (kind) => (kind === 'event' ? 'ACK' : [1, 2]),
  };
  const CASES = Object.entries(KINDS).flatMap(([way, kinds]) =>
    kinds.flatMap((kind) => Object.keys(OUTCOMES).map((caller) => [way, kind, caller])),
  );

  test.each(CASES)('%s, %s, %s', async (way, kind, caller) => {
    await app.db.modify(Deal, { id: 1, fee: 10 });
    const reply = await WAYS[way](kind, { ...MESSAGES[kind], SESSION_AUTH_TOKEN: tokens[caller] });
    const rows = reply.REPLY ?? reply.ROW;
    const expected = OUTCOMES[caller](kind);
    expect(rows ? ids(rows) : codeOf(reply)).toEqual(expected);
    expect(reply.ROWS_COUNT ?? rows?.length).toBe(rows?.length);
    expect((await app.db.get(Deal, { id: 1 })).fee).toBe(expected === 'ACK' ? 11 : 10);
  });
});

describe('a permission block', () => {
  let ann;
  beforeEach(async () => {
    await seed();
    ann = await app.as('ann', { rights: ['DEAL'] });
    await app.settled();
  });

  test.each([
    ['EITHER', [1, 2, 3]],
    ['BOTH', [1]],
    ['PUBLIC', [1]],
    ['CUSTOM', [1, 2, 3, 4]],
  ])('%s gives the same verdict on events, queries and requests', async (name, visible) => {
    const codes = await Promise.all([1, 2, 3, 4].map(async (ID) => codeOf(await ann.event(name, { ID }))));
    expect(codes).toEqual([1, 2, 3, 4].map((id) => (visible.includes(id) ? 'ACK' : 'NOT_AUTHORISED')));
    expect([ids((await ann.subscribe(name)).rows), ids((await ann.request(name)).REPLY)]).toEqual([visible, visible]);
  });

  test('a custom predicate refuses on all three', async () => {
    const bob = await app.as('bob', { rights: ['DEAL'] });
    expect([codeOf(await bob.event('CUSTOM', { ID: 1 })), codeOf(await bob.request('CUSTOM'))]).toEqual([
      'NOT_AUTHORISED',
      'NOT_AUTHORISED',
    ]);
    await expect(bob.subscribe('CUSTOM')).rejects.toThrow('NOT_AUTHORISED');
  });

  test.each([
    ['DEAL_MODIFY', { ID: 3, DESK_ID: 'A' }],
    ['DEAL_MODIFY', { ID: 1, DESK_ID: 'B' }],
    ['DEAL_MODIFY', { ID: 1, DESK_ID: null }],
    ['DEAL_MODIFY', { ID: 99 }],
    ['DEAL_DELETE', { ID: 3 }],
    ['DEAL_TOUCH', { ID: 3 }],
    ['DEAL_INSERT', { ID: 5, DESK_ID: 'B' }],
  ])('%s %j is checked against the stored row and the new one', async (name, details) => {
    expect(codeOf(await ann.event(name, details))).toBe('NOT_AUTHORISED');
  });

  test('a hidden field is null, and cannot be found out by filtering or sorting on it', async () => {
    const shown = async (details) => [
      (await ann.subscribe('HIDING', details)).rows,
      (await ann.request('HIDING', {}, details)).REPLY,
    ];
    for (const rows of await shown({})) expect(rows.map(({ FEE }) => FEE)).toEqual([10, null, null, null]);
    for (const rows of await shown({ CRITERIA_MATCH: 'FEE > 15 || FEE == 30' })) expect(rows).toEqual([]);
    expect((await ann.subscribe('HIDING', { CRITERIA_MATCH: 'FEE == 30' })).rows).toEqual([]);
    expect((await ann.subscribe('HIDING', { ORDER_BY: 'FEE' })).rows.map(({ ID }) => ID)).toEqual([1, 2, 3, 4]);
    const admin = await app.as('boss', { rights: ['DEAL_ADMIN'] });
    await app.settled();
    expect((await admin.subscribe('HIDING', { ORDER_BY: 'FEE' })).rows.map(({ ID }) => ID)).toEqual([1, 3, 2, 4]);
  });

  test("a deleted user's grants go with them", async () => {
    await app.as('leaver');
    await app.db.insert(desks.table, { userName: 'leaver', deskId: 'A' });
    expect(
      codeOf(await (await app.as('hr', { rights: ['DELETE_USER'] })).event('DELETE_USER', { USER_NAME: 'leaver' })),
    ).toBe('ACK');
    expect((await app.db.getBulk(desks.table).toArray()).map(({ userName }) => userName)).toEqual([
      'ann',
      'expired',
      'rightless',
    ]);
  });

  test('a hidden primary key breaks no ties', async () => {
    await app.db.insert(Deal, { id: 0, deskId: 'A', fee: 50 });
    await app.settled();
    const { rows } = await ann.subscribe('NAMELESS', { ORDER_BY: 'DESK_ID', CRITERIA_MATCH: "DESK_ID == 'A'" });
    expect(rows.map(({ FEE }) => FEE)).toEqual([10, 30, 50]);
  });

  test('an approval is seen and decided only by those who may see its record', async () => {
    const [outsider, boss] = [
      await app.as('outsider', { rights: ['DEAL'] }),
      await app.as('boss', { rights: ['DEAL'], accessType: 'ALL' }),
    ];
    const [{ APPROVAL_ID }] = (await ann.event('DEAL_MODIFY', { ID: 1, FEE: 99 }, { REQUIRES_APPROVAL: true }))
      .GENERATED;
    await app.settled();
    const seen = await Promise.all(
      [ann, outsider, boss].map(async (client) => (await client.subscribe('ALL_APPROVAL_ALERTS')).rows.length),
    );
    expect(seen).toEqual([1, 0, 1]);
    expect(codeOf(await outsider.event('PENDING_APPROVAL_ACCEPT', { APPROVAL_ID }))).toBe('NOT_AUTHORISED');
    expect(codeOf(await boss.event('PENDING_APPROVAL_ACCEPT', { APPROVAL_ID }))).toBe('ACK');
    expect((await app.db.get(Deal, { id: 1 })).fee).toBe(99);
  });

  describe('rights are live, on every replica', () => {
    // Enough of them that both data servers have some.
    const subscribeAll = (name) => Promise.all(Array.from({ length: 16 }, () => ann.subscribe(name)));
    async function expectAll(subscriptions, expected) {
      await app.settled();
      expect(subscriptions.map(({ rows, messages }) => [ids(rows), messages.at(-1).ROWS_COUNT])).toEqual(
        subscriptions.map(() => [expected, expected.length]),
      );
    }

    test('a grant inserts rows, and a withdrawal deletes them and stops events at once', async () => {
      const subscriptions = await subscribeAll('ALL_DEALS');
      await app.db.insert(desks.table, { userName: 'ann', deskId: 'B' });
      await expectAll(subscriptions, [1, 2, 3]);
      await sql(`INSERT INTO deal (id, desk_id) VALUES (5, 'A'); DELETE FROM user_desk_map WHERE desk_id = 'A'`);
      expect(codeOf(await ann.event('DEAL_MODIFY', { ID: 1 }))).toBe('NOT_AUTHORISED');
      await expectAll(subscriptions, [3]);
      expect(
        subscriptions.flatMap(({ messages }) => messages.flatMap(({ ROW = [] }) => ROW)).filter(({ ID }) => ID === 5),
      ).toEqual([]);
      await sql(`UPDATE user_attributes SET access_type = 'ALL' WHERE user_name = 'ann'`);
      await expectAll(subscriptions, [1, 2, 3, 4, 5]);
    });

    test('subscriptions move to the other replica when theirs dies, with the same limits', async () => {
      const subscriptions = await subscribeAll('ALL_DEALS');
      const victim = await findProcess(app.dataDir, 'GUARDED_DATA_SERVER');
      // With its supervisor paused, the dead one cannot be restarted.
      const supervisor = parentOf(victim);
      process.kill(supervisor, 'SIGSTOP');
      try {
        process.kill(victim, 'SIGKILL');
        await sql(`INSERT INTO deal (id, desk_id) VALUES (5, 'A'), (6, 'B')`);
        await until(() =>
          expect(subscriptions.map(({ rows }) => ids(rows))).toEqual(subscriptions.map(() => [1, 2, 5])),
        );
      } finally {
        process.kill(supervisor, 'SIGCONT');
      }
    });

    test('a custom map follows every table of its view', async () => {
      const subscriptions = await subscribeAll('BOTH');
      await app.db.insert(Member, { teamId: 2, userName: 'ann' });
      await expectAll(subscriptions, [1, 2]);
      await app.db.modify(Project, { projectId: 1, teamId: 3 });
      await expectAll(subscriptions, [2]);
    });

    test.each([
      ['losing the right', 'ALL_DEALS', () => sql(`DELETE FROM profile_right WHERE right_code = 'DEAL'`)],
      ['failing the predicate', 'CUSTOM', () => sql(`DELETE FROM profile_right WHERE right_code = 'DEAL'`)],
      ['logging out', 'ALL_DEALS', () => ann.call({ MESSAGE_TYPE: 'EVENT_LOGOUT' })],
      ['being disabled', 'ALL_DEALS', () => sql(`UPDATE "user" SET status = 'DISABLED' WHERE user_name = 'ann'`)],
    ])('%s ends the subscriptions', async (_, name, lose) => {
      const subscriptions = await subscribeAll(name);
      await lose();
      await until(() =>
        expect(subscriptions.map(({ messages }) => messages.at(-1).MESSAGE_TYPE)).toEqual(
          subscriptions.map(() => 'LOGON_NACK'),
        ),
      );
      await sql(`UPDATE "user" SET status = 'ENABLED'`);
    });
  });
});
