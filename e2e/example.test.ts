// The example's notifications, job, rule and price files. They share one start, as that takes the most time.
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { startApp } from 'tidewire/testing';
import alpha from '../examples/alpha/tidewire.config.js';
import { ALPHA, plainSql, printed, tidewire } from './support.js';

let app, admin;
beforeAll(async () => {
  app = await startApp(alpha, { dir: ALPHA });
}, 120_000);
afterAll(() => app.stop());

async function startWith(...files) {
  await app.reset();
  admin = await app.as('admin');
  await app.load(...files);
  await app.settled();
}

describe('notifications', () => {
  let jane, john, janes, johns;
  beforeAll(async () => {
    await startWith(
      ...['COUNTERPARTY', 'INSTRUMENT', 'NOTIFY_ROUTE', 'USER_COUNTERPARTY_MAP'].map((name) => `demo/${name}.csv`),
    );
    [jane, john] = [await app.as('JaneDee'), await app.as('JohnDoe')];
    [janes, johns] = await Promise.all([jane, john].map((user) => user.subscribe('ALL_NOTIFY_ALERT_RECORDS')));
  });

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
});

describe('the scheduler', () => {
  beforeAll(() => startWith('demo/DYNAMIC_RULE.csv'));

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
});

describe('with the demo data', () => {
  beforeAll(() => startWith('demo'));

  test('a price file moves positions, and its bad line is kept', async () => {
    const [positions, skips] = [await admin.subscribe('ALL_POSITIONS'), await admin.subscribe('ALL_PIPELINE_SKIPS')];
    const { INSTRUMENT_ID, QUANTITY } = await until(
      () => positions.rows.find((row) => row.QUANTITY) ?? Promise.reject(new Error('No position')),
    );
    writeFileSync(
      join(app.dataDir, 'inbox/prices/today.csv'),
      `INSTRUMENT_ID,LAST_PRICE\nGLD,dear\n${INSTRUMENT_ID},12.5\n`,
    );
    await until(() =>
      expect(positions.rows).toContainEqual(expect.objectContaining({ INSTRUMENT_ID, NOTIONAL: QUANTITY * 12.5 })),
    );
    await until(() =>
      expect(skips.rows).toMatchObject([{ POSITION: 'today.csv', LINE: 2, ELEMENT: '["GLD","dear"]' }]),
    );
    await admin.event('PIPELINE_SKIP_DELETE', { SKIP_ID: skips.rows[0].SKIP_ID });
    await until(() => expect(skips.rows).toEqual([]));
  });

  test("the manual's plain NATS client books two trades, on the publishing login", async () => {
    const page = readFileSync(new URL('../docs/events-over-nats.md', import.meta.url), 'utf8');
    const env = {
      NATS_URL: (await printed('env', app.dataDir)).NATS_PUBLISHER_URL,
      TIDEWIRE_TOKEN: (await app.as('JohnDoe')).token,
    };
    const options = { env, cwd: fileURLToPath(new URL('.', import.meta.url)) };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--input-type=module', '-e', /```js\n([^]*?)```/.exec(page)[1]],
      options,
    );
    const ack = { MESSAGE_TYPE: 'EVENT_ACK', GENERATED: [{ TRADE_ID: expect.any(String) }] };
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([ack, { ...ack, SOURCE_REF: 'order-17' }]);
  });
});
