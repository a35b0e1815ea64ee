import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { freePort } from '@tidewire/embedded';
import { fromSystemPackage, startRedis, until } from '@tidewire/fixtures';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { startApp } from 'tidewire/testing';
import post, { BATCH_SIZE } from './apps/notify/tidewire.config.js';
import { http, pidOf, plainSql } from './support.js';

const mails = [];
const smtp = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  closeTimeout: 50,
  onData: (stream, { envelope }, done) =>
    simpleParser(stream).then(
      ({ text }) => (mails.push({ text, to: envelope.rcptTo.map(({ address }) => address) }), done()),
    ),
});
const hooks = {};
const receiver = createServer(async (request, response) => hooks[request.url](await json(request), request, response));

let app, admin, redis, keys;
const sql = (text, ...values) => plainSql(app.servers.DATABASE_URL, text, values);
const api = (path, body, key = keys.admin) =>
  http(`${app.url}/v1beta1/${path}`, { body, headers: { authorization: `Bearer ${key}` } });

async function subscribe(name, match, hook) {
  hooks[`/${name}`] = hook;
  const { id } = await api('receivers', {
    name,
    type: 'http',
    configurations: { url: `http://127.0.0.1:${receiver.address().port}/${name}` },
  });
  expect(await api('subscriptions', { urn: name, match, receivers: [{ id }] })).toMatchObject({ status: 200 });
  return id;
}

beforeAll(async () => {
  await Promise.all([smtp, receiver].map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  redis = process.env.NOTIFY_QUEUE === 'redis' ? await startRedis() : undefined;
  const env = { SMTP_PORT: String(smtp.server.address().port), ...(redis && { REDIS_URL: redis.url }) };
  app = await startApp(post, { dir: new URL('apps/notify', import.meta.url), env });
  admin = await app.as('admin');
  await app.as('sender', { rights: ['INSERT_NOTIFY'] });
  await app.as('nobody');
  keys = {};
  for (const USER_NAME of ['admin', 'sender', 'nobody'])
    keys[USER_NAME] = (await admin.event('CREATE_API_KEY', { USER_NAME })).GENERATED[0].API_KEY;
}, 120_000);

afterAll(async () => {
  await app?.stop();
  await redis?.stop();
  receiver.closeAllConnections();
  for (const server of [receiver, smtp]) server.close();
});

test('the API needs a key and the right, and refuses in the form that Siren does', async () => {
  const send = { labels: { team: 'none' } };
  expect(await api('notifications', send, 'wrong')).toMatchObject({ status: 401, code: 16 });
  expect(await api('alerts/prometheus/1', {}, 'wrong')).toMatchObject({ status: 401 });
  expect(await api('notifications', send, keys.nobody)).toMatchObject({ status: 403, code: 7 });
  expect(await api('receivers', undefined, keys.sender)).toMatchObject({ status: 403 });
  expect(await api('notifications', send, keys.sender)).toEqual({
    status: 400,
    code: 3,
    message: expect.stringContaining('No message results'),
    details: [{ reason: 'VALIDATION_ERROR' }],
  });
  expect(await api('notifications', '{"labels": ')).toMatchObject({ status: 400, message: 'The body is not JSON' });
  expect(await api('notifications', { data: { text: 'x'.repeat(5 * 2 ** 20) } })).toMatchObject({ status: 413 });
  expect(await api('receivers/77')).toMatchObject({ status: 404, code: 5 });
  expect(await api('receivers?labels[type]=email')).toMatchObject({ receivers: [{ id: 'mail' }] });
});

const alertmanager = fromSystemPackage('prometheus-alertmanager', 'prometheus-alertmanager');
(alertmanager ? test : test.skip)('Alertmanager fires and resolves an alert', async () => {
  const got = [];
  await subscribe('alerts', { team: 'ops' }, (body, _request, response) => (got.push(body), response.end()));
  const webhook = {
    url: `${app.url}/v1beta1/alerts/prometheus/1`,
    http_config: { authorization: { credentials: keys.sender } },
  };
  const config = {
    route: { receiver: 'tidewire', group_by: ['alertname'], group_wait: '10ms', group_interval: '200ms' },
    receivers: [{ name: 'tidewire', webhook_configs: [webhook] }],
  };
  const [file, address] = [join(app.dataDir, 'alertmanager.yml'), `127.0.0.1:${await freePort()}`];
  writeFileSync(file, JSON.stringify(config));
  const flags = [
    `--config.file=${file}`,
    `--storage.path=${join(app.dataDir, 'alerts')}`,
    `--web.listen-address=${address}`,
    '--cluster.listen-address=',
  ];
  const child = spawn(alertmanager, flags, { stdio: 'ignore' });
  const report = async (more) => {
    const alert = {
      labels: { alertname: 'DiskFull', team: 'ops', severity: 'critical' },
      annotations: { summary: '98% used' },
      ...more,
    };
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify([alert]) };
    expect((await fetch(`http://${address}/api/v2/alerts`, init)).status).toBe(200);
  };
  try {
    // It can take an alert before it has begun to route any.
    await until(async () => (await report(), expect(got).not.toEqual([])));
    await report({ endsAt: new Date().toISOString() });
    await until(() => expect(got.at(-1).status).toBe('resolved'));
  } finally {
    child.kill('SIGKILL');
    await once(child, 'exit');
  }
  const shared = { alertname: 'DiskFull', summary: '98% used', notification_type: 'alert' };
  expect(got).toMatchObject([
    { ...shared, status: 'firing', num_alerts_firing: 1 },
    { ...shared, status: 'resolved', num_alerts_firing: 0 },
  ]);
  const { notifications } = await api('notifications?type=alert');
  expect(notifications.map(({ unique_key }) => unique_key)).toEqual(Array(2).fill(notifications[0].unique_key));
  expect((await api('alerts/prometheus/1')).alerts.map(({ status }) => status).sort()).toEqual(['firing', 'resolved']);
});

test("a pipeline's completion is mailed by its topic's route", async () => {
  await admin.event('NOTIFY_ROUTE_INSERT', { GATEWAY_ID: 'mail', TOPIC_MATCH: 'LOADS', EMAIL_TO: 'ops@desk.test' });
  expect(await admin.event('PIPELINE_EXECUTE', { PIPELINE_NAME: 'COUNT' })).toMatchObject({
    MESSAGE_TYPE: 'EVENT_ACK',
  });
  await until(() => expect(mails).toEqual([{ text: '3 rows\n', to: ['ops@desk.test', 'archive@desk.test'] }]));
});

describe('password reset', () => {
  const event = async (name, DETAILS) => {
    const reply = await http(`${app.url}/event-${name}`, { body: { DETAILS } });
    return reply.ERROR?.[0].CODE ?? 'ACK';
  };
  const ask = (USER_NAME, more) => event('self-service-password-reset', { USER_NAME, ...more });
  const reset = (USER_NAME, RESET_TOKEN, NEW_PASSWORD = 'a new password') =>
    event('password-reset-action', { USER_NAME, RESET_TOKEN, NEW_PASSWORD });
  const linkFor = async (name, more) => {
    const before = mails.length;
    expect(await ask(name, more)).toBe('ACK');
    return new URL(await until(() => /https:\S+/.exec(mails[before].text)[0]));
  };
  const addUser = async (USER_NAME, PASSWORD = 'an old password') => {
    await admin.event('INSERT_USER', { USER_NAME, EMAIL_ADDRESS: `${USER_NAME}@desk.test` });
    if (PASSWORD) await admin.event('SET_USER_PASSWORD', { USER_NAME, PASSWORD });
  };

  test('a mailed link sets a new password once, ends the sessions, and is seen by nobody else', async () => {
    await Promise.all([addUser('mira'), addUser('omar')]);
    await admin.event('NOTIFY_ROUTE_INSERT', { GATEWAY_ID: 'screen', TOPIC_MATCH: '*', ENTITY_ID_TYPE: 'ALL' });
    const login = await http(`${app.url}/event-login-auth`, {
      body: { DETAILS: { USER_NAME: 'mira', PASSWORD: 'an old password' } },
    });
    const link = await linkFor('mira', { RETURN_URL: '/other' });
    const token = link.searchParams.get('resetToken');
    expect([link.origin + link.pathname, mails.at(-1).to]).toEqual(['https://desk.test/other', ['mira@desk.test']]);
    expect(
      (await sql(`SELECT schema_to_xml('post', true, false, '')::text AS text`))[0].text + app.log.join(),
    ).not.toContain(token);
    expect([await reset('omar', token), await reset('mira', 'guess'), await reset('mira', token, 'short')]).toEqual([
      'INCORRECT_CREDENTIALS',
      'INCORRECT_CREDENTIALS',
      'TOO_SHORT',
    ]);
    expect((await Promise.all([reset('mira', token), reset('mira', token)])).sort()).toEqual([
      'ACK',
      'INCORRECT_CREDENTIALS',
    ]);
    expect(await event('login-auth', { USER_NAME: 'mira', PASSWORD: 'a new password' })).toBe('ACK');
    expect((await http(`${app.url}/event-heartbeat`, { body: {}, token: login.SESSION_AUTH_TOKEN })).status).toBe(401);
  });

  test('the reply tells nothing of the user, and a link leads only home, dies early and is not sent without end', async () => {
    await Promise.all([addUser('sso', null), addUser('gone'), addUser('flooded'), addUser('late')]);
    await admin.event('DISABLE_USER', { USER_NAME: 'gone' });
    const names = ['unknown', 'sso', 'gone', ...Array(5).fill('flooded')];
    const before = mails.length;
    expect(await Promise.all(names.map((name) => ask(name)))).toEqual(names.map(() => 'ACK'));
    await until(async () => expect(await sql('SELECT FROM post.notify_message WHERE due_at IS NOT NULL')).toEqual([]));
    expect(mails.slice(before).map(({ to }) => to)).toEqual(Array(3).fill(['flooded@desk.test']));
    for (const RETURN_URL of ['https://other.test/', '//other.test', 'javascript:x'])
      expect(await ask('late', { RETURN_URL })).toBe('INVALID_PARAMETER');
    for (const spoil of [
      () => sql('UPDATE post.tidewire_password_reset SET expires_at = now()'),
      () => admin.event('SET_USER_PASSWORD', { USER_NAME: 'late', PASSWORD: 'set by an administrator' }),
      () => admin.event('AMEND_USER', { USER_NAME: 'late', EMAIL_ADDRESS: 'moved@desk.test' }),
    ]) {
      const token = (await linkFor('late')).searchParams.get('resetToken');
      await spoil();
      expect(await reset('late', token)).toBe('INCORRECT_CREDENTIALS');
    }
  });
});

// `npm run test:notify-load` sends 10,000.
const COUNT = process.env.LONG_TESTS ? 10_000 : 1000;
test(`${COUNT} messages all end, with one of two workers killed and a third of the calls failing`, async () => {
  const calls = new Map();
  const held = [];
  let [total, isHolding] = [0, false];
  const id = await subscribe('flaky', { load: 'yes' }, ({ n }, { headers, socket }, response) => {
    const call = { id: headers['webhook-id'], status: ++total % 3 === 0 ? 503 : 200 };
    calls.set(n, [...(calls.get(n) ?? []), call]);
    isHolding ||= total === COUNT / 2;
    if (isHolding) held.push({ call, socket, response });
    else response.writeHead(call.status).end();
  });
  const victim = await pidOf(app.dataDir, 'WORKER_A');
  for (let from = 0; from < COUNT; from += 500) {
    const notifications = Array.from({ length: 500 }, (_, at) => ({
      labels: { load: 'yes' },
      data: { n: from + at },
    }));
    expect((await api('bulk-notifications', { notifications })).status).toBe(200);
  }

  // With the answers held back, it is known exactly which messages the kill catches between sending and recording.
  await until(async () => {
    const open = await sql(
      `SELECT message_id, status FROM post.notify_message
        WHERE status = 'PENDING' OR status = 'FAILED' AND due_at IS NOT NULL ORDER BY 1`,
    );
    const pending = open.filter(({ status }) => status === 'PENDING');
    // A retry that is yet to be taken could be claimed, and not sent, just before the kill.
    if (held.length < 4 * BATCH_SIZE) expect(open).toEqual(pending);
    expect(held.filter(({ call }) => [...calls.values()].some(([first]) => first === call))).toHaveLength(
      2 * BATCH_SIZE,
    );
    expect(pending.map((row) => row.message_id)).toEqual(held.map(({ call }) => call.id).sort());
  }, 120_000);
  process.kill(victim, 'SIGKILL');
  // The sockets close one by one, so which were the victim's is certain only once its leases have run out.
  const caught = await until(async () => {
    const lost = await sql(`SELECT message_id FROM post.notify_message WHERE last_error LIKE '%worker stopped%'`);
    const cutOff = held.filter(({ socket }) => socket.destroyed).map(({ call }) => call);
    expect(cutOff.length).toBeGreaterThanOrEqual(BATCH_SIZE);
    expect(lost.map((row) => row.message_id).sort()).toEqual(cutOff.map((call) => call.id).sort());
    return cutOff;
  });
  isHolding = false;
  for (const { call, response } of held) response.writeHead(call.status).end();
  await until(
    async () => expect(await sql('SELECT FROM post.notify_message WHERE due_at IS NOT NULL LIMIT 1')).toEqual([]),
    120_000,
  );

  const rows = new Map(
    (await sql('SELECT * FROM post.notify_message WHERE receiver_id = $1', id)).map((row) => [row.message_id, row]),
  );
  const wrong = [...calls.values()].filter((tries) => {
    const { status, try_count, last_error } = rows.get(tries[0].id);
    const isHeard = (call) => call.status === 200 && !caught.includes(call);
    const isOneDelivery =
      tries.every((call) => call.id === tries[0].id) && try_count === tries.length && !tries.slice(0, -1).some(isHeard);
    const hasCause = caught.includes(tries.at(-1)) ? /worker stopped/.test(last_error) : /503/.test(last_error);
    return (
      !isOneDelivery ||
      !(isHeard(tries.at(-1)) ? status === 'PUBLISHED' : status === 'FAILED' && try_count === 3 && hasCause)
    );
  });
  expect({ stored: rows.size, sent: calls.size, wrong }).toEqual({ stored: COUNT, sent: COUNT, wrong: [] });
  expect(caught.length).toBeLessThanOrEqual(2 * BATCH_SIZE);
}, 300_000);
