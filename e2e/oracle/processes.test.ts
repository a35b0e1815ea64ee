import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import * as fc from 'fast-check';
import pg from 'pg';
import { startApp } from 'tidewire/testing';
import { findProcess } from '../support.js';
import { COLUMNS, detailsOf, expectToHold, fetchesOf, oracleSql, subscription, USERS, write } from './scenario.js';
import oracle from './tidewire.config.js';

const ROUNDS = Number(process.env.ORACLE_ROUNDS ?? 6);
const SEED = Number(process.env.ORACLE_SEED ?? 1);
const VICTIMS = process.env.ORACLE_KILLS
  ? ['ORACLE_DATA_SERVER', 'ORACLE_RELAY', 'nats-server', 'postgres', 'ORACLE_EVENT_HANDLER']
  : [];

let app, pool;
beforeAll(async () => {
  app = await startApp(oracle, { dir: new URL('.', import.meta.url) });
  pool = new pg.Pool({ connectionString: app.servers.DATABASE_URL, options: '-c search_path=oracle' });
  pool.on('error', () => {});
}, 120_000);
afterAll(async () => {
  await pool.end();
  await app.stop();
});

function sqlOf({ kind, table, id, values, to, user }) {
  const literals = values?.map((value) => (typeof value === 'string' ? `'${value}'` : String(value)));
  return {
    put: () =>
      `INSERT INTO ${table} (id, ${COLUMNS[table]}) VALUES (${id}, ${literals}) ON CONFLICT (id) DO UPDATE SET (${COLUMNS[table]}) = ROW(${COLUMNS[table].map((name) => `excluded.${name}`)})`,
    delete: () => `DELETE FROM ${table} WHERE id = ${id}`,
    rekey: () =>
      `UPDATE ${table} SET id = ${to} WHERE id = ${id} AND NOT EXISTS (SELECT FROM ${table} WHERE id = ${to})`,
    grant: () => `INSERT INTO user_desk_map (user_name, id) VALUES ('${user}', ${id}) ON CONFLICT DO NOTHING`,
    withdraw: () => `DELETE FROM user_desk_map WHERE user_name = '${user}' AND id = ${id}`,
    truncate: () => `TRUNCATE ${table}`,
  }[kind]();
}

async function byEvent(client, { table, id, values }) {
  const details = { ID: id, ...Object.fromEntries(COLUMNS[table].map((name, at) => [name.toUpperCase(), values[at]])) };
  if ((await client.event(`${table.toUpperCase()}_MODIFY`, details)).ERROR)
    await client.event(`${table.toUpperCase()}_INSERT`, details);
}

async function subscribe(client, wanted) {
  const held = await until(() => client.subscribe(`QUERY_${wanted.shape}`, detailsOf(wanted)));
  return { wanted, held, client };
}

test(`in ${ROUNDS} random rounds${VICTIMS.length > 0 ? ' with kills' : ''}, every client holds what SQL gives`, async () => {
  const round = fc.record({
    wanted: fc.array(subscription, { minLength: 20, maxLength: 20 }),
    writers: fc.array(fc.array(fc.array(write, { minLength: 1, maxLength: 3 }), { minLength: 25, maxLength: 25 }), {
      minLength: 3,
      maxLength: 3,
    }),
  });
  const clients = {};
  for (const [name, access] of Object.entries(USERS)) clients[name] = await app.as(name, access);
  let subscribers = [];
  let rowsHeld = 0;
  for (const [at, { wanted, writers }] of (
    await fc.sample(round, { seed: SEED, numRuns: ROUNDS, unbiased: true })
  ).entries()) {
    const victim = VICTIMS.length > 0 && (await findProcess(app.dataDir, VICTIMS[at % VICTIMS.length]));
    // A write that fails, in a deadlock or an outage, is as good as any: only the end state is compared.
    const writing = writers.map(async (transactions, writer) => {
      for (const [count, writes] of transactions.entries()) {
        if (victim && writer === 0 && count === 12) process.kill(victim, 'SIGKILL');
        if (writer === 2 && writes[0].kind === 'put') await byEvent(clients.all, writes[0]);
        else await pool.query(writes.map(sqlOf).join(';')).catch(() => {});
      }
    });
    const opened = [];
    for (const each of wanted) opened.push(await subscribe(clients[each.user], each));
    await Promise.all(writing);
    await until(() => app.settled(), 90_000);
    for (const { wanted, held, client } of opened) {
      for (const details of fetchesOf(wanted)) await until(() => client.more(held, details));
    }
    subscribers = [...subscribers.slice(-40), ...opened];
    for (const { wanted, held } of subscribers) {
      const { rows } = await until(() => pool.query(oracleSql(wanted)));
      rowsHeld +=
        VICTIMS.length > 0 ? await until(() => expectToHold(held, rows, wanted)) : expectToHold(held, rows, wanted);
    }
  }
  expect(rowsHeld).toBeGreaterThan(ROUNDS * 10);
}, 3_600_000);
