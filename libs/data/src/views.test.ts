import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createTestDatabase, startTestFeed, until } from '@tidewire/fixtures';
import { field, prefixed, table, view } from '@tidewire/model';
import * as fc from 'fast-check';
import { connect } from './index.js';

const Loan = table('LOAN', {
  fields: { id: field.int(), deskId: field.int(), otherId: field.int(), kind: field.enum('A', 'B') },
  primaryKey: ['id'],
}).derive('next', field.int(), ({ id }) => id + 1);
const Desk = table('DESK', {
  fields: { id: field.int(), parentId: field.int(), size: field.int() },
  primaryKey: ['id'],
});
const Code = table('CODE', {
  fields: { id: field.int(), kind: field.enum('A', 'B'), size: field.int() },
  primaryKey: ['id', 'kind'],
});

const onDesk = ({ root }) => ({ id: root.deskId });
const sizes = ({ root, x, y }) => ({ id: root.id, ...prefixed('x', { size: x.size }), ySize: y.size });
const from = (joins) => `SELECT l.id, x.size AS "xSize", y.size AS "ySize" FROM loan l ${joins}`;
const loans = () => view('V', Loan);

const CASES = [
  [
    'the same table twice',
    loans()
      .join('x', Desk, onDesk)
      .innerJoin('y', Desk, ({ root }) => ({ id: root.otherId }))
      .select(sizes),
    from('LEFT JOIN desk x ON x.id = l.desk_id JOIN desk y ON y.id = l.other_id'),
  ],
  [
    'nested',
    loans()
      .join('x', Desk, onDesk)
      .join('y', Desk, ({ x }) => ({ id: x.parentId }))
      .select(sizes),
    from('LEFT JOIN desk x ON x.id = l.desk_id LEFT JOIN desk y ON y.id = x.parent_id'),
  ],
  [
    'several fields, and a literal',
    loans()
      .join('x', Code, ({ root }) => ({ id: root.deskId, kind: root.kind }))
      .join('y', Code, ({ root }) => ({ id: root.otherId, kind: 'B' }))
      .select(sizes),
    from(
      `LEFT JOIN code x ON (x.id, x.kind) = (l.desk_id, l.kind) LEFT JOIN code y ON y.id = l.other_id AND y.kind = 'B'`,
    ),
  ],
  [
    'one to many, twice',
    loans()
      .join('x', Code, onDesk)
      .join('y', Desk, ({ x }) => ({ parentId: x.size }))
      .select(sizes),
    from('LEFT JOIN code x ON x.id = l.desk_id LEFT JOIN desk y ON y.parent_id = x.size'),
  ],
  [
    'parameterised',
    loans()
      .parameter('kind', field.string())
      .innerJoin('x', Code, ({ root, params }) => ({ id: root.deskId, kind: params.kind }))
      .join('y', Desk, onDesk)
      .select(sizes)
      .bind({ kind: 'B' }),
    from(`JOIN code x ON x.id = l.desk_id AND x.kind = 'B' LEFT JOIN desk y ON y.id = l.desk_id`),
  ],
  [
    'dynamic, with a further condition and a join after it',
    loans()
      .dynamicJoin('x', Desk, {
        key: ({ root }) => (root.kind === 'A' ? { id: root.next % 4 } : null),
        and: () => ({ size: 1 }),
      })
      .join('y', Code, ({ x }) => ({ id: x.parentId }))
      .select(sizes),
    from(
      `LEFT JOIN desk x ON l.kind = 'A' AND x.id = (l.id + 1) % 4 AND x.size = 1 LEFT JOIN code y ON y.id = x.parent_id`,
    ),
  ],
  [
    'the root joined to itself, with derived fields',
    loans()
      .dynamicJoin('x', Loan, { key: ({ root }) => ({ id: root.otherId }), inner: true })
      .select(({ root, x }) => ({ id: root.id, xSize: x.next }))
      .derive('ySize', field.int(), (row, { x }) => (x.deskId === null ? null : row.id * x.deskId)),
    'SELECT l.id, x.id + 1 AS "xSize", l.id * x.desk_id AS "ySize" FROM loan l JOIN loan x ON x.id = l.other_id',
  ],
];

let database, feed, db;
beforeAll(async () => {
  database = await createTestDatabase([Loan, Desk, Code]);
  feed = await startTestFeed(database);
  db = connect(database, { databaseUrl: database.url, natsUrl: process.env.TEST_NATS_URL });
});
afterAll(async () => {
  await db.close();
  await feed.close();
  await database.close();
});

const canonical = (rows) => rows.map(({ id, xSize, ySize }) => JSON.stringify([id, xSize, ySize])).sort();

/** Applies a subscription's items to a bag of rows. Taking out a row that is not there is a fault. */
function hold(subscription) {
  const rows = [];
  let fault;
  const take = (row) => {
    const at = rows.findIndex((held) => JSON.stringify(held) === JSON.stringify(row));
    if (at < 0) fault ??= new Error(`${JSON.stringify(row)} was not held`);
    rows.splice(at, 1);
  };
  void (async () => {
    for await (const { operation, row, previous } of subscription) {
      if (operation === 'DELETE' || operation === 'MODIFY') take(previous ?? row);
      if (row && operation !== 'DELETE') rows.push(row);
    }
  })();
  return () => fault ?? canonical(rows);
}

test('every kind of view, read or followed, equals its SQL after any writes', async () => {
  const id = fc.integer({ min: 0, max: 3 });
  const maybe = fc.option(id, { nil: 'NULL', freq: 6 });
  const kind = fc.constantFrom("'A'", "'B'");
  const name = fc.constantFrom('loan', 'desk', 'code');
  const upsert = (into, key, set, ...values) =>
    fc
      .tuple(...values)
      .map(
        (all) =>
          `INSERT INTO ${into} (${key}, ${set}) VALUES (${all}) ON CONFLICT (${key}) DO UPDATE SET (${set}) = ROW(${set.replace(/\w+/g, 'excluded.$&')})`,
      );
  const write = fc.oneof(
    { weight: 12, arbitrary: upsert('loan', 'id', 'desk_id, other_id, kind', id, maybe, maybe, kind) },
    { weight: 12, arbitrary: upsert('desk', 'id', 'parent_id, size', id, maybe, fc.integer({ min: 0, max: 1 })) },
    { weight: 12, arbitrary: upsert('code', 'id, kind', 'size', id, kind, maybe) },
    { weight: 4, arbitrary: fc.tuple(name, id).map(([into, key]) => `DELETE FROM ${into} WHERE id = ${key}`) },
    { weight: 4, arbitrary: name.map((into) => `UPDATE ${into} SET id = id + 10; UPDATE ${into} SET id = 13 - id`) },
    { weight: 1, arbitrary: name.map((into) => `TRUNCATE ${into}`) },
  );
  const transactions = await fc.sample(fc.array(write, { minLength: 1, maxLength: 5 }), { seed: 11, numRuns: 100 });
  const held = [];
  const seen = CASES.map(() => new Set());
  for (const [step, statements] of transactions.entries()) {
    await database.pool.query(statements.join(';'));
    if (step === 5) {
      for (const [, source] of CASES)
        held.push([
          hold(await db.bulkSubscribe(source)),
          hold(await db.rangeSubscribe(source, { from: { id: 1 }, to: { id: 2 } })),
        ]);
    }
    for (const [at, [title, source, sql]] of CASES.entries()) {
      const { rows } = await database.pool.query(sql);
      const [all, some] = [canonical(rows), canonical(rows.filter((row) => row.id === 1 || row.id === 2))];
      seen[at].add(all.join());
      expect([title, canonical(await db.getBulk(source).toArray())]).toEqual([title, all]);
      expect([title, canonical(await db.getRange(source, { from: { id: 1 }, to: { id: 2 } }).toArray())]).toEqual([
        title,
        some,
      ]);
      if (held[at])
        await until(() => expect([title, ...held[at].map((rowsOf) => rowsOf())]).toEqual([title, all, some]), 10_000);
    }
  }
  expect(Math.min(...seen.map(({ size }) => size))).toBeGreaterThan(15);
});
