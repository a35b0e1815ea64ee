import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { LiveRights } from '@tidewire/access';
import { Mirror } from '@tidewire/live';
import * as fc from 'fast-check';
import pg from 'pg';
import { ServedQuery } from '../../apps/data-server/src/served-query.js';
import { subscriptionOptions } from '../../apps/data-server/src/subscription-options.js';
import { Subscription } from '../../apps/data-server/src/subscription.js';
import { UpdateSender } from '../../apps/data-server/src/update-sender.js';
import { TestSubscription } from '../../libs/testing/src/test-client.js';
import { COLUMNS, detailsOf, expectToHold, fetchesOf, oracleSql, subscription, USERS, write } from './scenario.js';
import app, { visibility } from './tidewire.config.js';

const RUNS = Number(process.env.ORACLE_RUNS ?? 2000);
const SEED = Number(process.env.ORACLE_SEED ?? 1);

const client = new pg.Client(process.env.TEST_DATABASE_URL);
beforeAll(() => client.connect());
afterAll(() => client.end());

/** The tables as plain objects, whose changes go to a mirror and whose state goes to SQL. */
class World {
  mirror = new Mirror();
  rights = new LiveRights(this.mirror, [visibility]);
  tables = new Map(app.model.tables.map(({ sqlName }) => [sqlName, new Map()]));
  stamp = 10n ** 18n;
  changes = [];
  needsLoad = false;

  set(name, key, values) {
    const table = app.model.table(name.toUpperCase());
    const rows = this.tables.get(name);
    const recordId = values?.record_id ?? rows.get(key)?.record_id ?? ++this.stamp;
    if (values) rows.set(key, { ...values, record_id: recordId, timestamp: ++this.stamp });
    else if (!rows.delete(key)) return;
    this.changes.push({ table, recordId, row: values && this.rowOf(table, rows.get(key)) });
  }

  rowOf(table, values) {
    return table.rowFromSql(table.stored.map(({ sqlName }) => values[sqlName]?.toString() ?? null));
  }

  write({ kind, table, id, values, to, user }) {
    const rows = this.tables.get(table);
    if (kind === 'put')
      this.set(table, id, { id, ...Object.fromEntries(COLUMNS[table].map((name, at) => [name, values[at]])) });
    if (kind === 'delete') this.set(table, id, null);
    if (kind === 'grant' || kind === 'withdraw')
      this.set('user_desk_map', `${user} ${id}`, kind === 'grant' ? { user_name: user, id } : null);
    if (kind === 'rekey' && rows.has(id) && !rows.has(to)) {
      this.set(table, to, { ...rows.get(id), id: to });
      rows.delete(id);
    }
    if (kind === 'truncate') [, this.needsLoad] = [rows.clear(), true];
  }

  async commit() {
    const changes = this.changes.splice(0).filter(({ table }) => this.mirror.tables.includes(table));
    const snapshot = () =>
      this.mirror.tables.map((table) => ({
        table,
        rows: [...this.tables.get(table.sqlName).values()].map((values) => this.rowOf(table, values)),
      }));
    if (this.needsLoad) await this.mirror.load(snapshot());
    else this.mirror.apply(changes);
    this.needsLoad = false;
  }

  async select(sql) {
    const names = [...Object.keys(COLUMNS), 'user_desk_map'];
    const typed = (name) =>
      ['id', 'record_id', ...(COLUMNS[name] ?? ['user_name'])].map(
        (column) => `${column} ${/label|name/.test(column) ? 'text' : column === 'record_id' ? 'bigint' : 'int'}`,
      );
    const tables = names.map(
      (name, at) => `${name} AS (SELECT * FROM json_to_recordset($${at + 1}) AS given(${typed(name)}))`,
    );
    const json = names.map((name) =>
      JSON.stringify([...this.tables.get(name).values()], (_, value) =>
        typeof value === 'bigint' ? String(value) : value,
      ),
    );
    return (await client.query(`WITH ${tables} ${sql}`, json)).rows;
  }
}

function open(world, query, wanted) {
  const held = new TestSubscription('');
  const send = ({ counts, rows }) => held.take({ ...counts, ROW: JSON.parse(`[${rows.text}]`) });
  const { definition } = query;
  const sender = new UpdateSender(0, send, definition.name, definition.presentation.columns);
  const live = new Subscription(
    query,
    subscriptionOptions(definition, detailsOf(wanted), 'UTC'),
    sender,
    undefined,
    (error) => expect(error).toBeUndefined(),
  );
  const show = () => live.show(world.rights.of(wanted.user), undefined);
  show();
  return { wanted, held, live, show, fetches: fetchesOf(wanted) };
}

const step = fc.record({
  writes: fc.array(write, { minLength: 1, maxLength: 4 }),
  sends: fc.boolean(),
  opens: fc.boolean(),
  fetches: fc.boolean(),
});
const scenario = fc.record({
  first: fc.array(write, { maxLength: 30, size: 'max' }),
  // Subscribers of one view, some of them equal, so that they share selections and windows.
  wanted: fc
    .tuple(subscription, fc.array(fc.tuple(subscription, fc.boolean()), { maxLength: 3 }))
    .map(([one, others]) => [
      one,
      ...others.map(([other, isSame]) => ({
        ...other,
        shape: one.shape,
        ...(isSame && { criteria: one.criteria, order: one.order }),
      })),
    ]),
  steps: fc.array(step, { maxLength: 12, size: 'max' }),
});

test(`in ${RUNS} random cases, every subscriber of the engine holds what SQL gives`, async () => {
  let rowsHeld = 0;
  const property = fc.asyncProperty(scenario, async ({ first, wanted, steps }) => {
    const world = new World();
    const query = new ServedQuery(app.queries[wanted[0].shape], world.mirror);
    const waiting = [...wanted];
    const subscribers = [];
    world.mirror.onApplied = () => {
      query.live.settle();
      const changed = world.rights.takeChanged();
      for (const each of subscribers) if (changed.has(each.wanted.user)) each.show();
    };
    for (const [name, { accessType, rights }] of Object.entries(USERS)) {
      world.set('user', name, { user_name: name, status: 'ENABLED' });
      world.set('user_attributes', name, { user_name: name, access_type: accessType });
      for (const code of rights) world.set('right_summary', name, { user_name: name, right_code: code });
    }
    const fetchMore = (each) => each.fetches.length > 0 && each.live.moreRows(each.fetches.shift());
    for (const { writes, sends, opens, fetches } of [{ writes: first, opens: true }, ...steps]) {
      for (const each of writes) world.write(each);
      await world.commit();
      if (opens && waiting.length > 0) subscribers.push(open(world, query, waiting.shift()));
      if (fetches) subscribers.forEach(fetchMore);
      if (sends) await nextTurn();
    }
    for (const each of subscribers) while (each.fetches.length > 0) fetchMore(each);
    await nextTurn();
    for (const each of subscribers) {
      rowsHeld += expectToHold(each.held, await world.select(oracleSql(each.wanted)), each.wanted);
      each.live.close();
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, includeErrorInReport: true });
  expect(rowsHeld).toBeGreaterThan(RUNS);
}, 3_600_000);
