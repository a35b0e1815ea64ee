import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { startApp } from 'tidewire/testing';
import alpha from '../examples/alpha/tidewire.config.js';
import { ALPHA, plainSql } from './support.js';

let app, admin, jane, john, janes, johns;
beforeAll(async () => {
  app = await startApp(alpha, { dir: ALPHA });
  await app.load(
    ...['COUNTERPARTY', 'INSTRUMENT', 'NOTIFY_ROUTE', 'USER_COUNTERPARTY_MAP'].map((name) => `demo/${name}.csv`),
  );
  [admin, jane, john] = [await app.as('admin'), await app.as('JaneDee'), await app.as('JohnDoe')];
  [janes, johns] = await Promise.all([jane, john].map((user) => user.subscribe('ALL_NOTIFY_ALERT_RECORDS')));
}, 120_000);
afterAll(() => app.stop());

async function headers() {
  await app.settled();
  return [janes, johns].map(({ rows }) => rows.map(({ HEADER }) => HEADER).sort());
}
const codeOf = (reply) => reply.ERROR?.[0].CODE ?? reply.MESSAGE_TYPE;
const dismissAll = () => Promise.all([jane, john].map((user) => user.event('DISMISS_ALL_NOTIFY_ALERT', {})));

test('JaneDee alone hears of a large trade, and of no small or refused one', async () => {
  const trade = { COUNTERPARTY_ID: 'HARBOR', INSTRUMENT_ID: 'AAPL', PRICE: 2, DIRECTION: 'BUY' };
  await john.event('TRADE_INSERT', { ...trade, QUANTITY: 9999 });
  await john.event('TRADE_INSERT', { ...trade, QUANTITY: 20_000 }, { VALIDATE: true });
  await john.event('TRADE_INSERT', { ...trade, QUANTITY: 20_000, INSTRUMENT_ID: 'NONE' });
  const { GENERATED } = await john.event('TRADE_INSERT', { ...trade, QUANTITY: 10_000 });
  expect(await headers()).toEqual([['Large trade in AAPL'], []]);
  const [alert] = janes.rows;
  expect(alert).toMatchObject({
    SENDER: 'JohnDoe',
    NOTIFY_SEVERITY: 'Warning',
    ALERT_STATUS: 'NEW',
    MESSAGE: expect.stringContaining(GENERATED[0].TRADE_ID),
  });
  expect(codeOf(await john.event('DISMISS_NOTIFY_ALERT', { ALERT_ID: alert.ALERT_ID }))).toBe('RECORD_NOT_FOUND');
  expect(codeOf(await jane.event('DISMISS_NOTIFY_ALERT', { ALERT_ID: alert.ALERT_ID }))).toBe('EVENT_ACK');
  expect(await headers()).toEqual([[], []]);
});

test('an announcement needs the right, reaches everyone, and is dismissed by each alone', async () => {
  const announcement = { TOPIC: 'ANNOUNCEMENT', HEADER: 'Early close', BODY: 'At noon' };
  expect(codeOf(await jane.event('NOTIFY_INSERT', announcement))).toBe('NOT_AUTHORISED');
  await admin.event('NOTIFY_INSERT', announcement);
  await plainSql(
    app.servers.DATABASE_URL,
    `INSERT INTO alpha.notify (topic, header) VALUES ('ANNOUNCEMENT', 'From SQL')`,
  );
  expect(await headers()).toEqual(Array(2).fill(['Early close', 'From SQL']));
  await john.event('DISMISS_ALL_NOTIFY_ALERT', {});
  expect(await headers()).toEqual([['Early close', 'From SQL'], []]);
  await dismissAll();
});

test('an alert leaves the screen when it expires', async () => {
  const { GENERATED } = await admin.event('NOTIFY_INSERT', {
    TOPIC: 'ANNOUNCEMENT',
    HEADER: 'Brief',
    EXPIRY: Date.now() + 3_600_000,
  });
  expect([GENERATED, await headers()]).toEqual([[{ NOTIFY_ID: expect.any(String) }], [['Brief'], ['Brief']]]);
  await plainSql(app.servers.DATABASE_URL, `UPDATE alpha.notify_alert SET expiry = now() WHERE header = 'Brief'`);
  await until(() => expect([janes.rows, johns.rows]).toEqual([[], []]));
});

test('a new route holds at once, here for all who see a counterparty, and only administrators see the queue', async () => {
  const route = { GATEWAY_ID: 'screen', TOPIC_MATCH: 'CREDIT.*', ENTITY_ID_TYPE: 'COUNTERPARTY_ID' };
  expect(codeOf(await jane.event('NOTIFY_ROUTE_INSERT', route))).toBe('NOT_AUTHORISED');
  await admin.event('NOTIFY_ROUTE_INSERT', route);
  for (const id of ['HARBOR', 'ALDER'])
    await admin.event('NOTIFY_INSERT', { TOPIC: 'CREDIT.CUT', HEADER: id, TABLE_ENTITY_ID: id });
  expect(await headers()).toEqual([['ALDER', 'HARBOR'], ['HARBOR']]);
  expect((await admin.subscribe('ALL_NOTIFY_ROUTES')).rows).toHaveLength(4);
  expect((await admin.subscribe('ALL_NOTIFY_MESSAGES')).rows.map(({ STATUS }) => STATUS)).toEqual(
    Array(6).fill('PUBLISHED'),
  );
  for (const query of ['ALL_NOTIFY_ROUTES', 'ALL_NOTIFY_MESSAGES'])
    await expect(jane.subscribe(query)).rejects.toThrow('NOT_AUTHORISED');
});

test("the example's rule tells JaneDee of a large position", async () => {
  await app.load('demo/DYNAMIC_RULE.csv');
  await dismissAll();
  await app.settled();
  const trade = { COUNTERPARTY_ID: 'HARBOR', INSTRUMENT_ID: 'AAPL', PRICE: 2, DIRECTION: 'BUY', QUANTITY: 100_000 };
  expect(codeOf(await john.event('TRADE_INSERT', trade))).toBe('EVENT_ACK');
  expect(await headers()).toEqual([['Large position in AAPL', 'Large trade in AAPL'], []]);
});
