import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { entityVisibility } from '@tidewire/access';
import { field, table } from '@tidewire/model';
import * as fc from 'fast-check';
import { collector, createRig } from '../../test/rig.js';
import { completeConfig, notifyHandler, notifySchema } from '../index.js';
import { matchesTopic } from '../route-rules.js';

const Desk = table('DESK', { fields: { deskId: field.int() }, primaryKey: ['deskId'] });
const visibility = entityVisibility(Desk);

let rig, a, b;
beforeAll(async () => {
  rig = await createRig([Desk, visibility.table]);
  await rig.user('ann', { rights: ['INSERT_NOTIFY'] });
  await rig.user('bob', { accessType: 'ALL' });
  await rig.user('gone', { accessType: 'ALL' });
  await rig.sql(`
    UPDATE "user" SET status = 'DISABLED' WHERE user_name = 'gone';
    INSERT INTO profile (name) VALUES ('RISK');
    INSERT INTO profile_user (profile_name, user_name) VALUES ('RISK', 'bob'), ('RISK', 'gone'), ('RISK', 'admin');
    INSERT INTO user_desk_map (user_name, desk_id) VALUES ('ann', 7)`);
});
afterAll(() => rig.close());

async function use(options = {}) {
  [a, b] = [collector(), collector()];
  const gateways = {
    a: { ...a.gateway, labels: { team: 'fx' } },
    b: { ...b.gateway, labels: { team: 'fx', tier: '1' } },
  };
  await rig.use({ gateways, visibility, ...options });
}
const subscribe = async (urn, match, ids, more) =>
  (await rig.ok('POST subscriptions', { urn, match, receivers: ids.map((id) => ({ id })), ...more })).id;
async function payloads() {
  await rig.finished();
  return [a, b].map(({ got }) => got.splice(0).map(({ payload }) => payload));
}
const counts = async () => (await payloads()).map(({ length }) => length);

describe('by topic', () => {
  const told = async () =>
    (await rig.sql('DELETE FROM notify_alert RETURNING user_name')).map((row) => row.user_name).sort();

  test.each([
    ['ALL', null, ['admin', 'ann', 'bob']],
    ['SELF', null, ['ann']],
    ['USER_NAME', 'bob', ['bob']],
    ['USER_NAME', 'gone', []],
    ['PROFILE_NAME', 'RISK', ['admin', 'bob']],
    ['DESK_ID', '7', ['ann', 'bob']],
    ['DESK_ID', '8', ['bob']],
    ['DESK_ID', null, ['ann', 'bob']],
  ])('%s %s is %j', async (ENTITY_ID_TYPE, ENTITY_ID, users) => {
    await use();
    await rig.route('screen', 'T', { ENTITY_ID_TYPE, ENTITY_ID });
    await rig.notify({ TOPIC: 'T', TABLE_ENTITY_ID: '7' }, 'ann');
    expect(await told()).toEqual(users);
  });

  test('routes that overlap tell each user once, and a change holds for the very next notification', async () => {
    await use();
    const route = await rig.route('screen', 'T*', { ENTITY_ID_TYPE: 'PROFILE_NAME', ENTITY_ID: 'RISK' });
    await rig.route('screen', 'T1', { ENTITY_ID_TYPE: 'SELF' });
    await rig.notify({ TOPIC: 'T1' });
    expect(await told()).toEqual(['admin', 'bob']);
    const [{ timestamp: TIMESTAMP }] = await rig.sql(`SELECT timestamp FROM notify_route WHERE topic_match = 'T*'`);
    await rig.event('NOTIFY_ROUTE_MODIFY', { ...route, TIMESTAMP, ENTITY_ID_TYPE: 'USER_NAME', ENTITY_ID: 'ann' });
    await rig.notify({ TOPIC: 'T2' });
    expect(await told()).toEqual(['ann']);
  });

  test('a pattern matches as SQL LIKE does', async () => {
    const text = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 });
    const pairs = await fc.sample(fc.tuple(text('ab.**'), text('ab.')), { seed: 12, numRuns: 3000 });
    const rows = await rig.sql(
      `SELECT pair->>1 LIKE replace(pair->>0, '*', '%') AS fits FROM json_array_elements($1) pair`,
      JSON.stringify(pairs),
    );
    expect(pairs.map(([pattern, topic]) => matchesTopic(pattern, topic))).toEqual(rows.map(({ fits }) => fits));
  });

  test('a wrong route or notification is refused with its cause', async () => {
    await use({ gateways: { mail: { type: 'email', host: '127.0.0.1', port: 1, from: 'a@desk.test' } } });
    for (const [gateway, more, cause] of [
      ['constructor', {}, 'no gateway or receiver'],
      ['screen', {}, 'needs an ENTITY_ID_TYPE'],
      ['screen', { ENTITY_ID_TYPE: 'DESK' }, 'PROFILE_NAME, DESK_ID'],
      ['screen', { ENTITY_ID_TYPE: 'USER_NAME' }, 'needs an ENTITY_ID'],
      ['screen', { ENTITY_ID_TYPE: 'ALL', ENTITY_ID: 'x' }, 'takes no ENTITY_ID'],
      ['screen', { ENTITY_ID_TYPE: 'ALL', TEMPLATE_REF: 'x' }, 'no template'],
      ['mail', { EMAIL_TO: 'a@desk.test\nBcc: b' }, 'not an e-mail address'],
      ['mail', { CHANNEL: 'ops' }, 'takes no CHANNEL'],
    ])
      await expect(rig.route(gateway, 'T', more)).rejects.toThrow(cause);
    await expect(rig.event('NOTIFY_INSERT', { HEADER: 'x' })).rejects.toThrow('TOPIC or LABELS');
    await expect(rig.event('NOTIFY_INSERT', { TOPIC: 'T', SENDER: 'bob' }, 'ann')).rejects.toThrow('another name');
  });

  test('a row or route that plain SQL has spoilt fails alone, with its cause', async () => {
    await use();
    await rig.sql(`
      INSERT INTO notify_route (gateway_id, topic_match, template_ref, entity_id_type, entity_id) VALUES
        ('lost', 'T', NULL, NULL, NULL), ('a', 'T', NULL, NULL, NULL), ('b', 'T', 'missing', NULL, NULL), ('screen', 'T', NULL, 'DESK_ID', 'seven');
      INSERT INTO notify_subscription (urn, match, metadata) VALUES ('bad', '[', '{}');
      INSERT INTO notify (topic, labels) VALUES ('T', '{oops'), ('T', '{}'), ('OTHER', NULL)`);
    expect(await counts()).toEqual([1, 0]);
    expect(await rig.sql('SELECT notify_status, routing_note FROM notify ORDER BY record_id')).toEqual([
      { notify_status: 'FAILED', routing_note: 'LABELS is not JSON' },
      { notify_status: 'ROUTED', routing_note: expect.stringMatching(/^(?=.*lost)(?=.*seven)/s) },
      { notify_status: 'UNMATCHED', routing_note: null },
    ]);
    const [{ message_id, last_error }] = await rig.sql(`SELECT * FROM notify_message WHERE status = 'FAILED'`);
    expect(last_error).toContain('no template');
    await expect(rig.event('NOTIFY_MESSAGE_RETRY', { MESSAGE_ID: message_id })).rejects.toThrow(
      'could not be rendered',
    );
  });
});

test('selectors are ORed, each needs all its pairs, and both limits hold', async () => {
  await use({ maxSelectors: 2 });
  const send = async (...receivers) => [
    (await rig.call('POST notifications', { receivers })).code,
    ...(await counts()),
  ];
  expect(await send({ team: 'fx' }, { id: 'a' })).toEqual([200, 1, 1]);
  expect(await send({ team: 'fx', tier: '1' })).toEqual([200, 0, 1]);
  expect(await send({ team: 'FX' })).toEqual([404, 0, 0]);
  for (const wrong of [[], [{}], [{ id: 'a' }, { id: 'a' }, { id: 'a' }], [{ team: 'fx', config: {} }]])
    expect(await send(...wrong)).toEqual([400, 0, 0]);
  expect((await rig.call('POST notifications', { receivers: [{ id: 'a' }], labels: { x: 'y' } })).code).toBe(400);
  await use({ maxDirectReceivers: 1 });
  expect(await send({ team: 'fx' })).toEqual([400, 0, 0]);
});

test('subscriptions match as JSON containment does, within a namespace, and once for each receiver', async () => {
  await use();
  const labels = fc.dictionary(fc.constantFrom('x', 'y', 'z'), fc.constantFrom('1', 'a', 'A'), { maxKeys: 3 });
  const subscriptions = await fc.sample(
    fc.tuple(
      labels.filter((each) => Object.keys(each).length > 0),
      fc.constantFrom('a', 'b'),
      fc.nat(2),
    ),
    { seed: 3, numRuns: 12 },
  );
  for (const [at, [match, id, namespace]] of subscriptions.entries())
    await subscribe(`s${at}`, match, [id], { namespace });
  const notifications = await fc.sample(fc.record({ labels, namespace_id: fc.nat(2) }), { seed: 4, numRuns: 120 });
  expect((await rig.ok('POST bulk-notifications', { notifications })).notification_ids).toHaveLength(120);
  const expected = await rig.sql(`
    SELECT DISTINCT notify_id, receiver_id FROM notify, notify_subscription s JOIN notify_subscription_receiver USING (subscription_id)
    WHERE notify.labels::jsonb @> match::jsonb AND (notify.namespace_id IS NULL OR notify.namespace_id = s.namespace_id) ORDER BY 1, 2`);
  expect(expected.length).toBeGreaterThan(20);
  expect(await rig.sql('SELECT notify_id, receiver_id FROM notify_message ORDER BY 1, 2')).toEqual(expected);
});

test('an event goes both by its topic and by its labels', async () => {
  await use();
  await subscribe('all', {}, ['a', 'b']);
  await rig.route('b', 'T');
  await rig.notify({ TOPIC: 'T', HEADER: 'H', LABELS: { team_name: 'fx' }, DATA: { lotSize: { inner_key: 1 } } });
  expect(await payloads()).toMatchObject(
    Array(2).fill([{ topic: 'T', header: 'H', team_name: 'fx', lotSize: { inner_key: 1 } }]),
  );
  await rig.notify({ TOPIC: 'T' });
  expect(await counts()).toEqual([0, 1]);
});

test("grouping keeps every notification's data, and happens only by the labels of groupBy", async () => {
  const notifications = [
    ['fx', 'p'],
    ['fx', 'q'],
    ['rates', 'r'],
  ].map(([team, host], n) => ({ labels: { team, host }, data: { n } }));
  await use();
  await subscribe('all', {}, ['a']);
  await rig.ok('POST bulk-notifications', { notifications });
  expect(await counts()).toEqual([3, 0]);

  await use({ groupBy: ['team'] });
  await subscribe('all', {}, ['a']);
  const { notification_ids } = await rig.ok('POST bulk-notifications', { notifications });
  expect((await payloads())[0]).toMatchObject([
    {
      notifications: [
        { n: 0, host: 'p' },
        { n: 1, host: 'q' },
      ],
    },
    { n: 2 },
  ]);
  expect(await rig.messagesOf(notification_ids[1])).toMatchObject([{ notification_ids: notification_ids.slice(0, 2) }]);
  await rig.template('t', {
    sms: 'hosts: {{ MergedLabels.host | join: "+" }}\nall:\n{% for each in Notifications %}- {{ each.Data.n }}\n{% endfor %}',
  });
  await rig.ok('POST bulk-notifications', { notifications: notifications.map((each) => ({ ...each, template: 't' })) });
  expect((await payloads())[0]).toMatchObject([
    { hosts: 'p+q', all: [0, 1] },
    { hosts: 'r', all: [2] },
  ]);
});

test('a bulk request is all or nothing, and a repeated key sends nothing', async () => {
  await use();
  await subscribe('fx', { team: 'fx' }, ['a']);
  const item = { labels: { team: 'fx' } };
  for (const notifications of [
    [],
    [{ labels: { team: 'none' } }],
    [item, { ...item, template: 'missing' }],
    [{ ...item, valid_duration: '5 days' }],
  ])
    expect((await rig.call('POST bulk-notifications', { notifications })).code).toBe(400);
  expect(await rig.sql('SELECT FROM notify')).toEqual([]);
  const send = (headers) =>
    rig.ok(
      'POST bulk-notifications',
      { notifications: [item, {}, item] },
      { headers: { 'idempotency-key': 'k', ...headers } },
    );
  const replies = await Promise.all([send(), send(), send({ 'idempotency-scope': 'notification_api' })]);
  expect([replies, await counts()]).toEqual([Array(3).fill(replies[0]), [2, 0]]);
  expect(await send({ 'idempotency-scope': 'other' })).not.toEqual(replies[0]);
  expect(await counts()).toEqual([2, 0]);
});

test('a silence mutes until it ends, is noted, and lets resolves through', async () => {
  await use();
  const target_id = await subscribe('fx', { team: 'fx' }, ['a', 'b']);
  const send = async (labels) => (await rig.ok('POST notifications', { labels: { team: 'fx', ...labels } }), counts());
  const { id } = await rig.ok('POST silences', { type: 'Matchers', target_expression: { host: 'p' } });
  expect([await send({ host: 'p' }), await send({ host: 'q' })]).toEqual([
    [0, 0],
    [1, 1],
  ]);
  expect((await rig.ok('GET notifications?labels[host]=p')).notifications).toMatchObject([
    { status: 'muted', routing_note: expect.stringContaining(id) },
  ]);
  for (const status of ['firing', 'resolved'])
    await rig.ok('POST alerts/prometheus/1', { alerts: [{ status, labels: { team: 'fx', host: 'p' } }] });
  expect((await payloads())[0]).toMatchObject([{ status: 'resolved' }]);
  await rig.ok(`DELETE silences/${id}`);
  expect([await send({ host: 'p' }), (await rig.ok('GET silences')).silences]).toEqual([[1, 1], []]);

  const ends_at = new Date(Date.now() + 3_600_000).toISOString();
  await rig.ok('POST silences', {
    type: 'subscription',
    target_id,
    target_expression: { rule: "NAME == 'b'" },
    ends_at,
  });
  expect(await send()).toEqual([1, 0]);
  await rig.ok('POST silences', { type: 'subscription', target_id, target_expression: { rule: true } });
  expect(await send()).toEqual([0, 0]);
  await rig.sql(`UPDATE notify_silence SET ends_at = now() - interval '1 s'`);
  expect(await send()).toEqual([1, 1]);
  for (const wrong of [
    { type: 'Matchers' },
    { type: 'subscription' },
    { type: 'subscription', target_id, target_expression: { rule: 'COLOUR ==' } },
  ])
    expect((await rig.call('POST silences', wrong)).code).toBe(400);
});

test('alerts are grouped by their labels, kept however bare, and a resolve never expires', async () => {
  await use({ alertGroupBy: ['alertname'], groupBy: ['team'], validSeconds: 3600 });
  await subscribe('ops', { team: 'ops' }, ['a'], { namespace: 5 });
  const alert = (alertname, host, status = 'firing') => ({
    status,
    labels: { alertname, host, team: 'ops' },
    annotations: { resource: host, hint: 'Look' },
    startsAt: '2026-01-02T03:04:05.123456789Z',
  });
  const alerts = [
    alert('Disk', 'p'),
    alert('Disk', 'q'),
    alert('Disk', 'r', 'resolved'),
    alert('Cpu', 'p', 'resolved'),
    { status: 'firing', labels: {} },
  ];
  expect((await rig.ok('POST alerts/cortex/1/5', { groupKey: 'g', alerts })).alerts).toHaveLength(5);
  await rig.ok('POST alerts/cortex/1/6', { groupKey: 'g', alerts });
  const sent = (await payloads())[0].sort((left, right) => left.alertname.localeCompare(right.alertname));
  expect(sent).toMatchObject([
    { alertname: 'Cpu', status: 'resolved' },
    {
      status: 'firing',
      resource: 'p\nq',
      hint: 'Look',
      num_alerts_firing: 2,
      triggered_at: '2026-01-02T03:04:05.123Z',
    },
  ]);
  expect(await rig.sql('SELECT expires_at IS NULL AS lasts FROM notify_message ORDER BY record_id')).toEqual([
    { lasts: false },
    { lasts: true },
  ]);
  expect(
    (await rig.ok('GET alerts/cortex/1?resource_name=p&namespace_id=5&start_time=1&end_time=4000000000')).alerts,
  ).toHaveLength(2);
  expect((await rig.ok('GET alerts/cortex/1?end_time=1')).alerts).toEqual([]);
});

test('large notifications are routed and listed a few at a time, and cut for screens', async () => {
  await rig.use({}, { starts: false });
  await rig.route('screen', 'T', { ENTITY_ID_TYPE: 'USER_NAME', ENTITY_ID: 'ann' });
  await rig.sql(`INSERT INTO notify (topic, body) SELECT 'T', repeat('x', 1000000) FROM generate_series(1, 18)`);
  await rig.dispatcher().routeWaiting();
  expect(await rig.sql(`SELECT FROM notify WHERE notify_status = 'NEW'`)).toHaveLength(2);
  await rig.startService();
  await rig.finished();
  expect(await rig.sql('SELECT length(message) FROM notify_alert')).toEqual(Array(18).fill({ length: 10_000 }));
  const { notifications } = await rig.ok('GET notifications');
  const rest = (await rig.ok(`GET notifications?before=${notifications.at(-1).id}`)).notifications;
  expect([notifications.length, rest.length]).toEqual([16, 2]);
});

test('a request that would give too many messages is refused whole', async () => {
  const ids = Array.from({ length: 101 }, (_, n) => `g${n}`);
  await rig.use({ gateways: Object.fromEntries(ids.map((id) => [id, collector().gateway])) });
  await subscribe('all', {}, ids);
  expect(await rig.call('POST bulk-notifications', { notifications: Array(1000).fill({}) })).toMatchObject({
    code: 400,
    message: expect.stringContaining('up to 100000 messages'),
  });
});

test('wrong options stop start-up and name the mistake', async () => {
  const define = (options) => () => completeConfig(notifySchema.parse(options));
  expect(define({ gateways: { chat: { type: 'slak' } } })).toThrow('Did you mean slack?');
  expect(define({ handlers: [notifyHandler('H', { receiverTypes: ['emial'] })] })).toThrow('Did you mean email?');
  expect(define({ passwordReset: { gateway: 'screen', url: 'https://desk.test' } })).toThrow('needs an email gateway');
  await expect(rig.use({ gateways: { chat: { type: 'slack' } } })).rejects.toThrow('The gateway chat is wrong. token');
  await expect(rig.use({ queue: 'redis' })).rejects.toThrow('REDIS_URL');
  await expect(rig.use({ allowedHosts: ['https://desk.test'] })).rejects.toThrow('The allowed host');
});
