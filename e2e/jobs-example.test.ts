import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { startApp } from 'tidewire/testing';
import alpha from '../examples/alpha/tidewire.config.js';
import { ALPHA, plainSql, tidewire } from './support.js';

let app, admin;
beforeAll(async () => {
  app = await startApp(alpha, { dir: ALPHA });
  admin = await app.as('admin');
  await app.load('demo/DYNAMIC_RULE.csv');
}, 120_000);
afterAll(() => app.stop());

const rows = (text) => plainSql(app.servers.DATABASE_URL, text);
const book = (values) =>
  rows(`INSERT INTO alpha.trade (counterparty_id, instrument_id, quantity, price, trade_date, trade_status)
    SELECT 'M', id, quantity, price, day::date, status FROM (VALUES ${values}) AS given (id, quantity, price, day, status)`);
const notices = (topic) => rows(`SELECT header, body FROM alpha.notify WHERE topic = '${topic}'`);

test("the daily job sums yesterday's trades", async () => {
  await book(`('A', 1, 9, '2024-06-02', 'NEW'), ('A', 2, 10, '2024-06-03', 'NEW'), ('A', 3, 20, '2024-06-03', 'ALLOCATED'),
    ('A', 4, 9, '2024-06-03', 'CANCELLED'), ('A', 5, 9, '2024-06-04', 'NEW')`);
  const flags = ['--at', '2024-06-04T00:30', '--app', ALPHA, '--data', app.dataDir];
  expect(await tidewire(['job', 'run', 'DAILY_TRADE_SUMMARY', ...flags])).toMatchObject({ code: 0 });
  expect(await rows('SELECT trade_date::text, trade_count, volume, turnover FROM alpha.trade_summary')).toEqual([
    { trade_date: '2024-06-03', trade_count: 2, volume: '5', turnover: 80 },
  ]);
});

test('the rule tells of a position once, when it first becomes large', async () => {
  for (const quantity of [99_999, 1, 1]) {
    await book(`('B', ${quantity}, 1, NULL, 'NEW')`);
    await app.settled();
  }
  expect(await notices('LARGE_POSITION')).toEqual([
    { header: 'Large position in B', body: 'The position is now 100000' },
  ]);
});

test('a rule that is stopped is reported in a notification', async () => {
  await admin.event('DYNAMIC_RULE_INSERT', {
    NAME: 'GROW',
    RULE_TABLE: 'COUNTERPARTY',
    MESSAGE_TYPE: 'EVENT_COUNTERPARTY_INSERT',
    RESULT_EXPRESSION: "COUNTERPARTY_ID = COUNTERPARTY_ID + 'x'",
  });
  await app.settled();
  await admin.event('COUNTERPARTY_INSERT', { COUNTERPARTY_ID: 'C' });
  await until(async () =>
    expect(await notices('RULE_STOPPED')).toMatchObject([{ header: 'The rule GROW was stopped' }]),
  );
});
