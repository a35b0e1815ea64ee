import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { jetstream } from '@nats-io/jetstream';
import { until } from '@tidewire/fixtures';
import * as fc from 'fast-check';
import { startApp } from 'tidewire/testing';
import { tempFolder } from '../tools/test/processes.js';
import bank, { Account, Claim, Doctor, Order, Transfer } from './apps/bank/tidewire.config.js';
import { connectNats, http, plainSql, printed } from './support.js';

const ACCOUNTS = 6;
const OPENING = 100;

let app, client, nats;
beforeAll(async () => {
  app = await startApp(bank, { dir: new URL('apps/bank', import.meta.url) });
  nats = await connectNats(app.servers.NATS_URL);
}, 120_000);
afterAll(async () => {
  await nats.close();
  await app.stop();
});
beforeEach(async () => {
  await app.reset();
  await app.db.insertAll(
    Account,
    Array.from({ length: ACCOUNTS }, (_, id) => ({ id, balance: OPENING })),
  );
  client = await app.as('ann');
});

const codeOf = ({ ERROR }) => ERROR?.[0].CODE ?? 'ACK';
const all = (table) => app.db.getBulk(table).toArray();
const handlers = async (prefix) =>
  (await printed('mon', app.dataDir))
    .filter(({ name, service }) => service === 'event-handler' && name.startsWith(prefix))
    .map(({ pid }) => pid);
const transferOf = (RECEIPT, more) => ({ FROM: 0, TO: 1, AMOUNT: 1, RECEIPT, ...more });

/** Sends with 48 in flight. */
async function sendAll(messages, send) {
  const replies = [];
  const queue = messages.entries();
  await Promise.all(
    Array.from({ length: 48 }, async () => {
      for (const [at, message] of queue) replies[at] = await send(message, at);
    }),
  );
  return replies;
}

async function expectBooksToBalance() {
  const balances = Array(ACCOUNTS).fill(OPENING);
  for (const { from, to, amount } of await all(Transfer))
    [balances[from], balances[to]] =
      from === to ? [balances[from], balances[to]] : [balances[from] - amount, balances[to] + amount];
  expect((await all(Account)).map(({ balance }) => balance)).toEqual(balances);
  expect((await all(Account.audit)).filter(({ balance }) => balance < 0)).toEqual([]);
}

test('racing events on two replicas give only serialisable outcomes, and no failure touches another event', async () => {
  const rounds = [...Array(40).keys()];
  await app.db.insertAll(
    Doctor,
    rounds.flatMap((ward) => [
      { ward, seat: 0 },
      { ward, seat: 1 },
    ]),
  );
  await app.db.insertAll(
    Order,
    rounds.map((id) => ({ id })),
  );
  const account = fc.nat(ACCOUNTS - 1);
  const drawn = await fc.sample(
    fc.record({ FROM: account, TO: account, AMOUNT: fc.integer({ min: 1, max: 80 }), odd: fc.nat(11) }),
    { seed: 4, numRuns: 600, unbiased: true },
  );
  const transfers = drawn.map(({ odd, ...details }, at) => [
    'TRANSFER',
    { ...details, RECEIPT: odd === 0 ? `shared ${at >> 6}` : `own ${at}`, FAILS: odd === 1 },
  ]);
  const messages = rounds.flatMap((round) => [
    ...transfers.slice(round * 15, round * 15 + 8),
    ...[0, 1].flatMap((side) => [
      ['LEAVE', { WARD: round, SEAT: side }],
      ['CLAIM', { NAME: round }],
      [side ? 'ORDER_SHIPPED' : 'ORDER_CANCELLED', { ID: round }],
    ]),
    ...transfers.slice(round * 15 + 8, round * 15 + 15),
  ]);
  const replies = await sendAll(messages, ([name, details]) => client.event(name, details));
  const sent = messages.map(([name, details], at) => ({
    name,
    details,
    code: codeOf(replies[at]),
    reply: replies[at],
  }));
  const acked = (prefix) => sent.filter(({ name, code }) => name.startsWith(prefix) && code === 'ACK');

  await expectBooksToBalance();
  expect((await all(Transfer)).map(({ transferId }) => transferId)).toEqual(
    acked('TRANSFER')
      .map(({ reply }) => reply.GENERATED[0].TRANSFER_ID)
      .sort(),
  );
  const mayGive = ({ FAILS, RECEIPT = '' }) => [
    'VALIDATION_ERROR',
    FAILS ? 'INTERNAL_ERROR' : 'ACK',
    RECEIPT.startsWith('shared') && 'DUPLICATE_KEY',
  ];
  expect(sent.filter(({ details, code }) => !mayGive(details).includes(code))).toEqual([]);
  expect(new Set(sent.map(({ code }) => code)).size).toBe(4);

  expect([acked('LEAVE').length, acked('CLAIM').length, acked('ORDER').length]).toEqual([40, 40, 40]);
  expect((await all(Doctor)).filter(({ leftAs }) => leftAs).map(({ ward }) => ward)).toEqual(rounds);
  expect((await all(Claim)).map(({ name }) => name).sort((a, b) => a - b)).toEqual(rounds);
  expect((await all(Order)).map(({ state }) => `ORDER_${state}`)).toEqual(acked('ORDER').map(({ name }) => name));
  const [{ shared }] = await plainSql(
    app.servers.DATABASE_URL,
    'SELECT count(*) - count(DISTINCT xmin::text) AS shared FROM bank.transfer',
  );
  expect(Number(shared)).toBeGreaterThan(0);
}, 120_000);

test('kill -9 under load loses no acknowledged event, and repeats across the crash write once', async () => {
  const victims = await handlers('TELLER');
  const messages = Array.from({ length: 400 }, (_, at) =>
    transferOf(`r${at}`, { FROM: at % ACCOUNTS, TO: (at + 1) % ACCOUNTS }),
  );
  const send = (details) => client.event('TRANSFER', details, { IDEMPOTENCY_KEY: details.RECEIPT });
  const first = await sendAll(messages, (details, at) => {
    if (at === 200) for (const pid of victims) process.kill(pid, 'SIGKILL');
    return send(details);
  });
  expect(new Set(first.map(codeOf))).toEqual(new Set(['ACK', 'UNAVAILABLE']));
  const stored = new Set((await all(Transfer)).map(({ transferId }) => transferId));
  expect(first.filter(({ GENERATED }) => GENERATED && !stored.has(GENERATED[0].TRANSFER_ID))).toEqual([]);

  await app.settled();
  const second = await sendAll(messages, send);
  expect(second.map(({ GENERATED }) => GENERATED)).toEqual(
    first.map(({ GENERATED }) => GENERATED ?? [expect.anything()]),
  );
  expect(await all(Transfer)).toHaveLength(400);
  await expectBooksToBalance();
}, 120_000);

test('twenty simultaneous repeats over HTTP, across two replicas, write once and get the same reply', async () => {
  const post = (DETAILS) =>
    http(`${app.url}/event-transfer`, {
      token: client.token,
      body: { DETAILS },
      headers: { 'Idempotency-Key': 'once' },
    });
  const replies = await Promise.all(Array.from({ length: 20 }, () => post(transferOf('r'))));
  expect(replies).toEqual(replies.map(() => ({ ...replies[0], status: 200 })));
  expect(await all(Transfer)).toHaveLength(1);
  expect(await post(transferOf('other'))).toMatchObject({ status: 422, ERROR: [{ CODE: 'IDEMPOTENCY_KEY_REUSED' }] });
});

test('past its bound the queue answers UNAVAILABLE, and what it took is finished', async () => {
  const file = join(tempFolder(), 'go');
  const replies = [];
  const sending = Array.from({ length: 12 }, () =>
    client.event('WAIT', { FILE: file }).then((reply) => replies.push(codeOf(reply))),
  );
  await until(() => expect(replies).toEqual(Array(7).fill('UNAVAILABLE')));
  writeFileSync(file, '');
  await Promise.all(sending);
  expect(replies.slice(7)).toEqual(Array(5).fill('ACK'));
});

describe('the inbox', () => {
  let outcomes, listening;
  beforeEach(() => {
    listening?.unsubscribe();
    outcomes = [];
    listening = nats.subscribe('bank.outcome.me.*', { callback: (_, message) => outcomes.push(message.json()) });
  });
  const publish = (name, DETAILS, more) =>
    jetstream(nats).publish(
      `bank.inbox.${name}`,
      JSON.stringify({ SESSION_AUTH_TOKEN: client.token, OUTCOME_TO: 'me', DETAILS, ...more }),
    );
  const failed = () =>
    plainSql(
      app.servers.DATABASE_URL,
      'SELECT message_type, user_name, event_message, cause FROM bank.failed_event ORDER BY record_id',
    );

  test('keeps events while the handlers are down, and each takes effect once and in order through crashes', async () => {
    const killAll = async () => (await handlers('')).forEach((pid) => pid && process.kill(pid, 'SIGKILL'));
    await killAll();
    const refs = Array.from({ length: 90 }, (_, at) => `r${at}`);
    for (const SOURCE_REF of refs) await publish('TRANSFER', transferOf(SOURCE_REF), { SOURCE_REF });
    await app.settled();
    const victims = await handlers('');
    for (const SOURCE_REF of refs)
      await publish('TRANSFER', transferOf(`back ${SOURCE_REF}`, { FROM: 1, TO: 0 }), {
        SOURCE_REF: `back ${SOURCE_REF}`,
      });
    for (const pid of victims) process.kill(pid, 'SIGKILL');

    const expected = [...refs, ...refs.map((ref) => `back ${ref}`)];
    await until(() => expect([...new Set(outcomes.map(({ SOURCE_REF }) => SOURCE_REF))]).toEqual(expected), 90_000);
    expect(new Set(outcomes.map(codeOf))).toEqual(new Set(['ACK']));
    expect((await all(Transfer)).map(({ receipt }) => receipt)).toEqual(expected);
    await expectBooksToBalance();
  }, 150_000);

  test('publishes a refusal, sets aside what keeps failing or cannot be judged, and goes on', async () => {
    await publish('TRANSFER', transferOf('a', { AMOUNT: 999 }));
    await publish('TRANSFER', transferOf('b', { FAILS: true }));
    await publish('TRANSFER', transferOf('c'), { SESSION_AUTH_TOKEN: 'dead', USER_NAME: 'ann' });
    await publish('NO_SUCH', { NAME: 'kept', NEW_PASSWORD: 'dropped' });
    await jetstream(nats).publish('bank.inbox.TRANSFER', '{');
    await publish('TRANSFER', transferOf('d'));
    await until(() =>
      expect(outcomes.map(codeOf)).toEqual([
        'VALIDATION_ERROR',
        'INTERNAL_ERROR',
        'SESSION_NOT_FOUND',
        'FEATURE_NOT_FOUND',
        'ACK',
      ]),
    );
    const rows = await failed();
    expect(rows.map((row) => [row.message_type, row.user_name, row.cause.split(':')[0]])).toEqual([
      ['EVENT_TRANSFER', 'ann', 'INTERNAL_ERROR'],
      ['EVENT_TRANSFER', null, 'SESSION_NOT_FOUND'],
      ['EVENT_NO_SUCH', 'ann', 'FEATURE_NOT_FOUND'],
    ]);
    expect(JSON.parse(rows[0].event_message)).toEqual({ OUTCOME_TO: 'me', DETAILS: transferOf('b', { FAILS: true }) });
    expect(JSON.parse(rows[2].event_message).DETAILS).toEqual({ NAME: 'kept' });
    expect(await all(Transfer)).toMatchObject([{ receipt: 'd' }]);
  });
});
