import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { jetstreamManager } from '@nats-io/jetstream';
import { headers } from '@nats-io/transport-node';
import { findNatsServer, freePort } from '@tidewire/embedded';
import { connectNats } from '@tidewire/feed';
import { until } from '@tidewire/fixtures';
import { printed, tidewire } from './support.js';
import { codeOf, OFFICE, startOffice } from './user-support.js';

const WAIT = { timeout: 10_000 };
const connections = [];
let app, env;
beforeAll(async () => {
  app = await startOffice();
  env = await printed('env', app.dataDir);
}, 120_000);
afterEach(() => Promise.all(connections.splice(0).map((each) => each.close())));
afterAll(() => app.stop());

async function open(url, inboxPrefix) {
  connections.push(await connectNats(url, 'test', inboxPrefix));
  return connections.at(-1);
}
const asPublisher = () => open(env.NATS_PUBLISHER_URL, '_INBOX.publisher');
const message = (more) => JSON.stringify({ SESSION_AUTH_TOKEN: app.admin.token, ...more });
const memo = (MEMO_ID, more) => message({ DETAILS: { MEMO_ID }, ...more });
const hasMemo = async (MEMO_ID) => (await app.admin.request('MEMO', { MEMO_ID })).REPLY.length === 1;

async function collect(nats, subject) {
  const all = [];
  nats.subscribe(subject, { callback: (error, each) => all.push(error ?? each) });
  await nats.flush();
  return all;
}

test('the publishing login sends events, requests and to the inbox, and hears only its own outcomes', async () => {
  const nats = await asPublisher();
  const outcomes = await collect(nats, 'office.outcome.publisher.>');
  expect(codeOf((await nats.request('office.event.MEMO_INSERT', memo('a'), WAIT)).json())).toBe('EVENT_ACK');
  expect((await nats.request('office.request.MEMO', message(), WAIT)).json().REPLY).toMatchObject([{ MEMO_ID: 'a' }]);
  for (const OUTCOME_TO of ['other', 'publisher']) {
    const ack = await nats.request('office.inbox.MEMO_INSERT', memo(OUTCOME_TO, { OUTCOME_TO }), WAIT);
    expect(ack.json()).toMatchObject({ stream: 'office_inbox' });
  }
  await until(() => expect(outcomes.map((each) => each.json().GENERATED)).toEqual([[{ MEMO_ID: 'publisher' }]]));
});

test.each([
  '>',
  'office.>',
  'office.internal.feed',
  'office.internal.reply.>',
  'office.event.*',
  'office.inbox.*',
  'office.outcome.*.>',
  'office.outcome.other.>',
  '_INBOX.>',
  '_INBOX.other.>',
  '_R_.>',
  '$JS.>',
  '$SYS.>',
])('it cannot subscribe to %s', async (subject) => {
  const heard = await collect(await asPublisher(), subject);
  await until(() => expect(heard[0].message).toMatch(/Permissions Violation for Subscription/));
});

test.each([
  'office.internal.feed',
  'office.internal.query.ALL_MEMOS',
  'office.internal.status.OFFICE_GATEWAY',
  'office.outcome.publisher.MEMO_INSERT',
  'office.event.MEMO_INSERT.more',
  '_INBOX.other.1',
  '$JS.API.STREAM.MSG.GET.office_feed',
  '$JS.API.CONSUMER.CREATE.office_feed',
  '$SYS.REQ.SERVER.PING',
])('it cannot publish on %s', async (subject) => {
  await expect((await asPublisher()).request(subject, '{}', WAIT)).rejects.toThrow(/Permissions Violation for Publish/);
});

test("no reply subject of its choice reaches the services' account, from a service or from JetStream", async () => {
  const [nats, services] = [await asPublisher(), await open(env.NATS_URL)];
  const replies = ['office.internal.reply.x.1', '$JS.API.STREAM.INFO.none', '_INBOX.victim', 'anything'];
  const heard = await Promise.all(replies.map((subject) => collect(services, subject)));
  replies.forEach((reply, at) => {
    for (const way of ['event', 'inbox']) nats.publish(`office.${way}.MEMO_INSERT`, memo(`${way} ${at}`), { reply });
  });
  await until(async () => expect(await Promise.all([hasMemo('event 3'), hasMemo('inbox 3')])).toEqual([true, true]));
  await nats.request('office.event.MEMO_INSERT', memo('last'), WAIT);
  await services.flush();
  expect(heard.flat()).toEqual([]);
});

test("a service drops a message with a reserved reply subject, even from the services' own login", async () => {
  const nats = await open(env.NATS_URL);
  const replies = [
    'office.internal.feed',
    'office.inbox.MEMO_INSERT',
    '$JS.API.STREAM.INFO.none',
    'x'.repeat(600),
    'é',
  ];
  for (const reply of replies) nats.publish('office.event.MEMO_INSERT', memo('dropped'), { reply });
  expect(codeOf((await nats.request('office.event.MEMO_INSERT', memo('default inbox'), WAIT)).json())).toBe(
    'EVENT_ACK',
  );
  expect(await hasMemo('dropped')).toBe(false);
  await until(() => expect(app.log.join()).toContain('its reply subject is reserved'));
});

test("Tidewire's own headers do nothing for a caller, and JetStream's cannot empty the inbox", async () => {
  const nats = await asPublisher();
  const send = async (subject, name, value) => {
    const all = headers();
    all.set(name, value);
    return (await nats.request(subject, memo(name), { ...WAIT, headers: all })).json();
  };
  expect(codeOf(await send('office.event.MEMO_INSERT', 'Tidewire-Signal', 'probe'))).toBe('EVENT_ACK');
  expect(codeOf(await send('office.event.MEMO_INSERT', 'Tidewire-Part', 'a 0 1000'))).toBe('EVENT_ACK');
  expect((await send('office.inbox.MEMO_INSERT', 'Nats-Rollup', 'all')).error.description).toMatch(
    /rollup not permitted/,
  );
});

test('nats-config prints what the embedded server runs, and keeps two publishing logins apart', async () => {
  const print = async (...logins) => (await tidewire(['nats-config', ...logins, '--app', OFFICE])).stdout;
  const blank = (text) => text.replace(/password: [^\s,]+/g, '');
  expect(blank(await print())).toBe(blank(readFileSync(join(app.dataDir, 'nats/server.conf'), 'utf8')));
  expect(await tidewire(['nats-config', 'a.>', '--app', OFFICE])).toMatchObject({ code: 1, stdout: '' });

  const [config, port] = [join(app.dataDir, 'production.conf'), await freePort()];
  writeFileSync(config, await print('one', 'two'));
  const flags = ['-c', config, '-a', '127.0.0.1', '-p', String(port), '-js', '-sd', join(app.dataDir, 'production')];
  const passwords = { NATS_TIDEWIRE_PASSWORD: 'secret', NATS_ONE_PASSWORD: 'secret', NATS_TWO_PASSWORD: 'secret' };
  const server = spawn(await findNatsServer(process.env), flags, { env: passwords, stdio: 'ignore' });
  try {
    const login = (name) => open(`nats://${name}:secret@127.0.0.1:${port}`, `_INBOX.${name}`);
    const [services, one, two] = [await until(() => login('tidewire')), await login('one'), await login('two')];
    await (await jetstreamManager(services)).streams.add({ name: 'inbox', subjects: ['office.inbox.*'] });
    const heard = await collect(two, '_INBOX.two.>');
    one.publish('office.inbox.X', '', { reply: '_INBOX.two.1' });
    expect((await one.request('office.inbox.X', '', WAIT)).json()).toMatchObject({ seq: 2 });
    await two.flush();
    expect(heard).toEqual([]);
  } finally {
    server.kill();
    await once(server, 'close');
  }
}, 60_000);
