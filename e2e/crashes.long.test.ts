import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { startApp } from 'tidewire/testing';
import alpha from '../examples/alpha/tidewire.config.js';
import { ALPHA, by, findProcess, http, pidOf, plainSql } from './support.js';

const TRADES = `SELECT trade_id AS "TRADE_ID", instrument_name AS "INSTRUMENT_NAME", quantity AS "QUANTITY"
  FROM alpha.trade LEFT JOIN alpha.instrument USING (instrument_id) ORDER BY 1`;
const POSITIONS = `SELECT instrument_id AS "INSTRUMENT_ID", sum(CASE direction WHEN 'BUY' THEN quantity ELSE -quantity END)::int AS "QUANTITY"
  FROM alpha.trade WHERE trade_status <> 'CANCELLED' GROUP BY 1 ORDER BY 1`;

let app, client, trades, positions;
beforeAll(async () => {
  app = await startApp(alpha, { dir: ALPHA });
  await app.load('demo');
  client = await app.as('admin');
  [trades, positions] = [
    await client.subscribe('ALL_TRADES', { MAX_VIEW: 0 }),
    await client.subscribe('ALL_POSITIONS'),
  ];
}, 120_000);
afterAll(() => app.stop());

const sql = (text) => plainSql(app.servers.DATABASE_URL, text);
const book = (QUANTITY) =>
  client.event('TRADE_INSERT', {
    COUNTERPARTY_ID: 'ALDER',
    INSTRUMENT_ID: ['GLD', 'SPY'][QUANTITY % 2],
    QUANTITY,
    PRICE: 1,
    DIRECTION: 'BUY',
  });

test.each(['ALPHA_RELAY', 'ALPHA_DATA_SERVER', 'ALPHA_CONSOLIDATOR', 'ALPHA_EVENT_HANDLER', 'nats-server', 'postgres'])(
  'after kill -9 of %s under load, no acknowledged trade is lost and every screen is right',
  async (victim) => {
    const pid = await findProcess(app.dataDir, victim);
    const acknowledged = [];
    const codes = new Set();
    for (let count = 1; count <= 60; count++) {
      const replies = Promise.all([book(count), book(count + 1)]);
      if (count === 20) process.kill(pid, 'SIGKILL');
      for (const { GENERATED, ERROR } of await replies) {
        if (GENERATED) acknowledged.push(GENERATED[0].TRADE_ID);
        else codes.add(ERROR[0].CODE);
      }
    }
    await until(() =>
      sql(`UPDATE alpha.instrument SET instrument_name = '${victim}'; DELETE FROM alpha.trade WHERE quantity = 7`),
    );
    await until(async () => expect((await http(`${app.url}/health`)).status).toBe(200));
    const expected = await sql(TRADES);
    await until(() => expect(trades.rows.sort(by('TRADE_ID'))).toMatchObject(expected));
    await until(async () => expect(positions.rows.sort(by('INSTRUMENT_ID'))).toMatchObject(await sql(POSITIONS)));
    const audited = new Set((await sql('SELECT trade_id FROM alpha.trade_audit')).map((row) => row.trade_id));
    expect(acknowledged.filter((id) => !audited.has(id))).toEqual([]);
    expect(acknowledged.length).toBeGreaterThan(35);
    expect([...codes].filter((code) => code !== 'UNAVAILABLE')).toEqual([]);
  },
  120_000,
);

test('a service that is down gives UNAVAILABLE, and fails the health check until it is back', async () => {
  process.kill(await pidOf(app.dataDir, 'ALPHA_REQUEST_SERVER'), 'SIGKILL');
  const [reply, health] = await Promise.all([
    http(`${app.url}/req-trade`, { token: client.token }),
    http(`${app.url}/health`),
  ]);
  expect(reply).toMatchObject({
    status: 503,
    ERROR: [{ CODE: 'UNAVAILABLE', TEXT: expect.stringContaining('The request server for TRADE') }],
  });
  expect(health.status).toBe(503);
  await until(async () => expect((await client.request('TRADE')).MESSAGE_TYPE).toBe('REP_TRADE'));
});

test('a service that has frozen gives UNAVAILABLE too', async () => {
  const pid = await pidOf(app.dataDir, 'ALPHA_REQUEST_SERVER');
  process.kill(pid, 'SIGSTOP');
  const reply = await client.request('TRADE').finally(() => process.kill(pid, 'SIGCONT'));
  expect(reply.ERROR[0]).toMatchObject({ CODE: 'UNAVAILABLE', TEXT: expect.stringContaining('stopped answering') });
});
