import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { jetstreamManager } from '@nats-io/jetstream';
import { createTestDatabase, EveryType, EXTREMES, startTestFeed, until } from '@tidewire/fixtures';
import { field, table } from '@tidewire/model';
import { Follower } from './follower.js';
import { Snapshot } from './snapshot.js';

const Item = table('ITEM', { fields: { id: field.int(), size: field.int(), notes: field.text() }, primaryKey: ['id'] });
const Loan = table('LOAN', { fields: { id: field.int() }, primaryKey: ['id'], audit: true });

let database, feed, followers;
beforeEach(async () => {
  database = await createTestDatabase([Item, EveryType, Loan]);
  feed = await startTestFeed(database);
  followers = [];
});
afterEach(async () => {
  await Promise.all(followers.map((follower) => follower.stop()));
  await feed.close();
  await database.close();
});

const sql = (text) => database.pool.query(text);
const insert = (id) => sql(`INSERT INTO item (id) VALUES (${id})`);

/** A replica that counts its loads, and keeps each transaction. */
async function follow(table = Item, duringLoad = async () => {}, restMs = 0) {
  const rows = new Map();
  const replica = {
    tables: [table],
    loads: 0,
    transactions: [],
    async load(snapshot) {
      rows.clear();
      await duringLoad();
      for await (const batch of snapshot) for (const row of batch.rows) rows.set(row.recordId, row);
      replica.loads++;
    },
    apply(changes) {
      replica.transactions.push(changes);
      for (const { recordId, row } of changes) rows[row ? 'set' : 'delete'](recordId, row);
    },
    async agrees() {
      const expected = await database.db.getBulk(table).toArray();
      await until(() => expect(rows.size).toBe(expected.length));
      await until(() => expect([...rows.values()].sort((a, b) => a.id - b.id)).toEqual(expected));
    },
  };
  followers.push(new Follower(feed, replica, restMs));
  await followers.at(-1).start();
  return replica;
}

test('every type arrives as it was stored', async () => {
  const replica = await follow(EveryType);
  await database.db.insertAll(EveryType, [...EXTREMES, { id: 99, notes: '\ufeff' }]);
  await replica.agrees();
  expect(replica.loads).toBe(1);
});

test('transactions come whole, in commit order, and not when they roll back', async () => {
  const replica = await follow();
  const slow = await database.pool.connect();
  await slow.query('BEGIN; INSERT INTO item (id) VALUES (1), (2)');
  await sql('BEGIN; INSERT INTO item (id) VALUES (3); ROLLBACK');
  await insert(4);
  await slow.query('COMMIT');
  slow.release();
  await replica.agrees();
  expect(replica.transactions.map((changes) => changes.map(({ row }) => row.id))).toEqual([[4], [1, 2]]);
});

test('a transaction that is open during the snapshot is applied, and one that the snapshot saw is not', async () => {
  const slow = await database.pool.connect();
  await slow.query('BEGIN; INSERT INTO item (id) VALUES (1)');
  await feed.relay.stop();
  await insert(2);
  const replica = await follow(Item, () => slow.query('COMMIT').then(() => insert(3)));
  slow.release();
  await feed.newRelay().start();
  await replica.agrees();
  expect(replica.transactions.flat().map(({ row }) => row.id)).toEqual([1, 3]);
  expect(replica.loads).toBe(1);
});

test('followers that start among busy writers all end up right', async () => {
  let isWriting = true;
  const write = async (writer) => {
    for (let count = 0; isWriting; count++) {
      await sql(
        `INSERT INTO item (id, size) VALUES (${writer * 1000 + (count % 500)}, 0) ON CONFLICT (id) DO UPDATE SET size = item.size + 1`,
      );
    }
  };
  const writers = [1, 2, 3, 4].map(write);
  const replicas = [];
  for (let count = 0; count < 15; count++) replicas.push(await follow());
  isWriting = false;
  await Promise.all(writers);
  for (const replica of replicas) await replica.agrees();
  expect(replicas.map(({ loads }) => loads)).toEqual(replicas.map(() => 1));
});

test('a follower that may rest does so only after many rows, and stops without waiting it out', async () => {
  const [resting, eager] = [await follow(Item, undefined, 3_600_000), await follow()];
  for (const id of [1, 2, 3]) await insert(id).then(resting.agrees);
  await sql('INSERT INTO item (id) SELECT generate_series(100, 199)');
  await resting.agrees();
  await insert(4);
  await eager.agrees();
  await followers[0].stop();
  expect([resting, eager].map(({ transactions }) => transactions.length)).toEqual([4, 5]);
});

test('a row over the size of a NATS message, an update that leaves it alone, a changed key and a large transaction', async () => {
  const replica = await follow();
  await sql(
    `INSERT INTO item (id, notes) SELECT 0, string_agg(md5(n::text) || '€', '') FROM generate_series(1, 80000) n`,
  );
  await sql('UPDATE item SET id = -1');
  await sql('INSERT INTO item (id, notes) SELECT n, md5(n::text) FROM generate_series(1, 20000) n');
  await replica.agrees();
  expect(replica.transactions.map(({ length }) => length)).toEqual([1, 1, 20000]);
  expect(replica.loads).toBe(1);
});

test('an audit table joins the feed when it is first followed, with the rows of a writer that is under way', async () => {
  const published = async () =>
    (await sql("SELECT FROM pg_publication_tables WHERE tablename = 'loan_audit'")).rowCount;
  expect(await published()).toBe(0);
  const slow = await database.pool.connect();
  await slow.query('BEGIN; INSERT INTO loan (id) VALUES (1)');
  const following = Promise.all([follow(Loan.audit), follow(Loan.audit)]);
  await until(async () =>
    expect((await sql("SELECT FROM pg_locks WHERE relation = 'loan_audit'::regclass AND NOT granted")).rowCount).toBe(
      2,
    ),
  );
  await slow.query('COMMIT');
  slow.release();
  const replicas = await following;
  await sql('INSERT INTO loan (id) VALUES (2)');
  for (const replica of replicas) await replica.agrees();
  expect([await published(), replicas[0].transactions.length]).toEqual([1, 1]);
});

test('a follower reads on without a break, however many bytes have passed', async () => {
  const replica = await follow();
  for (let id = 0; id < 100; id++)
    await sql(`INSERT INTO item (id, notes) VALUES (${id}, repeat('x', 400000 + ${id}))`);
  await until(() => expect(replica.transactions.length).toBe(100));
  expect(feed.lines).toEqual([]);
});

test('a standby relay takes over with nothing lost or repeated', async () => {
  const replica = await follow();
  const standby = feed.newRelay();
  await standby.start();
  expect(standby.state.status).toBe('STANDBY');
  await insert(1);
  await replica.agrees();
  await feed.relay.stop();
  await insert(2);
  await replica.agrees();
  expect([replica.transactions.length, replica.loads, standby.state.status]).toEqual([2, 1, 'RUNNING']);
});

const whileRelayIsDown = (harm) => async () => {
  await feed.relay.stop();
  await insert(2);
  await until(harm);
  await feed.newRelay().start();
};

test.each([
  ['TRUNCATE', () => sql('TRUNCATE item')],
  [
    'a reset message',
    () =>
      sql(
        `ALTER TABLE item ALTER size TYPE int USING 7; SELECT pg_logical_emit_message(true, 'tidewire.reset', '${database.model.name}')`,
      ),
  ],
  ['a new column', () => sql('ALTER TABLE item ADD extra int')],
  [
    'a lost slot',
    whileRelayIsDown(() =>
      sql('SELECT pg_drop_replication_slot(slot_name) FROM pg_replication_slots WHERE database = current_database()'),
    ),
  ],
  [
    'a slot that was moved on',
    whileRelayIsDown(() =>
      sql(
        'SELECT pg_replication_slot_advance(slot_name, pg_current_wal_lsn()) FROM pg_replication_slots WHERE database = current_database()',
      ),
    ),
  ],
  ['a lost stream', async () => (await jetstreamManager(feed.nats)).streams.delete(`${database.model.name}_feed`)],
])('after %s, the follower loads again', async (_, harm) => {
  const replica = await follow();
  await insert(1);
  await replica.agrees();
  await harm();
  await insert(3);
  await replica.agrees();
  await until(() => expect(replica.loads).toBeGreaterThan(1));
});

test('a publication that is dropped is a warning, and what was written without it is loaded once it is back', async () => {
  const replica = await follow();
  const publication = `tidewire_${database.model.name}`;
  await sql(`DROP PUBLICATION ${publication}`);
  await insert(1);
  await until(() =>
    expect(feed.relay.state).toMatchObject({ status: 'WARNING', reason: expect.stringContaining('remap') }),
  );
  await sql(`CREATE PUBLICATION ${publication} FOR TABLE item`);
  await replica.agrees();
  await insert(2);
  await replica.agrees();
});

test('an idle slot advances past writes to other tables', async () => {
  await sql('CREATE TABLE public.other AS SELECT generate_series(1, 1000)');
  const [{ end }] = (await sql('SELECT pg_current_wal_lsn() AS end')).rows;
  await until(async () =>
    expect(
      (
        await sql(
          `SELECT FROM pg_replication_slots WHERE database = current_database() AND confirmed_flush_lsn >= '${end}'`,
        )
      ).rowCount,
    ).toBe(1),
  );
});

test('a 32-bit id is widened to the nearest 64-bit one, across a wraparound', () => {
  const epoch = 2 ** 32;
  const snapshot = new Snapshot(`${epoch - 5}:${epoch + 10}:${epoch - 5},${epoch + 4}`);
  const xids = [epoch - 6, epoch - 5, 3, 4, 10].map((xid) => snapshot.widen(xid));
  expect(xids).toEqual([epoch - 6, epoch - 5, epoch + 3, epoch + 4, epoch + 10]);
  expect(xids.map((xid) => snapshot.sees(xid))).toEqual([true, false, true, false, false]);
});
