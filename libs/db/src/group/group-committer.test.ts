import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { createTestDatabase, EveryType, EXTREMES } from '@tidewire/fixtures';
import { field, table } from '@tidewire/model';
import * as fc from 'fast-check';
import { createDb, GroupCommitter } from '../index.js';

const tableOf = (name, audit) =>
  table(name, {
    fields: { id: field.int(), code: field.int(), size: field.int() },
    primaryKey: ['id'],
    uniqueIndices: { byCode: ['code'] },
    audit,
  });
const [Audited, Plain, Watched] = [tableOf('AUDITED', true), tableOf('PLAIN', false), tableOf('WATCHED', false)];
const Checked = tableOf('CHECKED', false);
const Made = table('MADE', {
  fields: { madeId: field.sequence('MD'), serial: field.autoIncrement(), token: field.uuid() },
  primaryKey: ['madeId'],
});

let database, committer;
beforeAll(async () => {
  database = await createTestDatabase([Audited, Plain, Watched, Checked, Made, EveryType]);
  await database.pool
    .query(`CREATE FUNCTION seven() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.size := 7; RETURN NEW; END';
    CREATE TRIGGER own BEFORE INSERT ON watched FOR EACH ROW EXECUTE FUNCTION seven(); ALTER TABLE plain ADD CONSTRAINT plain__as_if_our_own CHECK (size <> 13);
    ALTER TABLE checked ADD CHECK (size >= 0)`);
});
afterAll(() => database.close());
const clear = () => database.pool.query('DELETE FROM audited; DELETE FROM plain; DELETE FROM audited_audit');
beforeEach(async () => {
  committer = new GroupCommitter(database.transactions, true);
  await clear();
});

function run(work, user = 'ann') {
  const audit = { user };
  return committer.run({
    kind: {},
    audit,
    timeoutMs: 30_000,
    run: (store) => work(createDb(database.model, store, { audit })),
  });
}

/** The first of several pieces of work runs alone, so one that does nothing goes ahead. */
async function together(works) {
  const [, ...results] = await Promise.allSettled([
    run(async () => {}),
    ...works.map((work, at) => run(work, `user${at}`)),
  ]);
  return results.map(({ value, reason }) => value ?? reason?.code ?? reason?.message);
}

const transactionsOf = async (name) => (await database.pool.query(`SELECT DISTINCT xmin::text FROM ${name}`)).rowCount;

test('work that comes together shares one transaction, and each gets the row that was stored', async () => {
  const made = await together(Array.from({ length: 30 }, () => (db) => db.insert(Made, {})));
  expect(made).toEqual(await database.db.getBulk(Made).toArray());
  expect(await transactionsOf('made')).toBe(1);
  const typed = await together(EXTREMES.map((row) => (db) => db.insert(EveryType, row)));
  expect(typed).toEqual(await database.db.getBulk(EveryType).toArray());
});

test('work on one row takes turns within the batch', async () => {
  await database.db.insert(Audited, { id: 1, code: 1, size: 0 });
  const addOne = async (db) =>
    (await db.modify(Audited, { id: 1, size: (await db.get(Audited, { id: 1 })).size + 1 })).row.size;
  const sizes = await together(Array(40).fill(addOne));
  expect(sizes.toSorted((a, b) => a - b)).toEqual([...Array(40).keys()].map((at) => at + 1));
  const history = (await database.db.getBulk(Audited.audit).toArray()).slice(1);
  expect(history.map(({ size, auditEventUser }) => auditEventUser === `user${sizes.indexOf(size)}`)).toEqual(
    Array(40).fill(true),
  );
  expect(await transactionsOf(`audited_audit WHERE size > 0`)).toBe(1);
});

test('a failure, in a handler or in the database, touches no other work', async () => {
  const insert = (id, code, size) => async (db) => (await db.insert(Plain, { id, code, size })).id;
  const thrower = async (db) => Promise.reject(new Error(String((await insert(9, 9)(db)) && 'thrown')));
  expect(await together([insert(1, 1), thrower, insert(2, 1), insert(4, 4)])).toEqual([
    1,
    'thrown',
    'DUPLICATE_KEY',
    4,
  ]);
  expect(await together([insert(5, 5), insert(6, 6, 13), insert(7, 7)])).toEqual([5, '23514', 7]);
  expect((await database.db.getBulk(Plain).toArray()).map(({ id }) => id)).toEqual([1, 4, 5, 7]);
});

test('slow work holds up nothing, and counts only if what it read still holds', async () => {
  await database.db.insert(Plain, { id: 1, code: 1, size: 1 });
  const [gate, hasRead] = [Promise.withResolvers(), Promise.withResolvers()];
  const double = async (db) => {
    const { size } = await db.get(Plain, { id: 1 });
    hasRead.resolve();
    await gate.promise;
    return (await db.modify(Plain, { id: 1, size: size * 2 })).row.size;
  };
  const slow = together([double]);
  await hasRead.promise;
  await run((db) => db.modify(Plain, { id: 1, size: 10 }));
  gate.resolve();
  expect(await slow).toEqual([20]);
});

test('a row that another transaction has locked holds up only the work that needs it', async () => {
  await database.db.insert(Plain, { id: 1, code: 1 });
  const other = await database.pool.connect();
  await other.query('BEGIN; UPDATE plain SET size = 1');
  const [, blocked, free] = [
    run(async () => {}),
    run((db) => db.modify(Plain, { id: 1, size: 2 })),
    run((db) => db.insert(Plain, { id: 2, code: 2 })),
  ];
  await free;
  await other.query('COMMIT');
  other.release();
  expect((await blocked).previous.size).toBe(1);
});

test('range reads, raw SQL and tables with triggers work as they do alone', async () => {
  const afterInsert = (id, read) => async (db) => {
    await db.insert(Plain, { id, code: id });
    return read(db).catch(() => 'swallowed');
  };
  const results = await together([
    afterInsert(1, async (db) => (await db.getRange(Plain, { equals: { id: 1 } }).toArray()).length),
    afterInsert(2, async (db) => (await db.sql`SELECT id FROM plain WHERE id = 2`)[0].id),
    async (db) => (await db.insert(Watched, { id: 1, code: 1 })).size,
  ]);
  expect(results).toEqual([1, 2, 7]);
});

test("a constraint of the app's own sees every write, not just the last", async () => {
  await database.db.insert(Checked, { id: 1, code: 1, size: 0 });
  const resize = (size) => async (db) => (await db.modify(Checked, { id: 1, size })).row.size;
  expect(await together([resize(-10), resize(50)])).toEqual(['23514', 50]);
});

// The oracle is PostgreSQL itself: the same work, one transaction each, in the order that the batch chose.
test('random work gives the results, rows and history of running it one by one', async () => {
  const n = fc.integer({ min: 1, max: 4 });
  const step = fc
    .tuple(fc.constantFrom(Audited, Plain), n, n, fc.nat(6))
    .map(
      ([into, id, code, kind]) =>
        [
          (db) => db.insert(into, { id, code, size: 0 }),
          (db) => db.upsert(into, { id, code }),
          (db) => db.modify(into, { code, id }, { index: 'byCode' }),
          (db) => db.delete(into, { code }),
          async (db) => db.modify(into, { id, size: (((await db.get(into, { code }))?.size ?? 0) % 5) + 1 }),
          (db) => db.deleteAll(into, [{ id }, { id: code }]).catch(() => 'undone'),
          (db) => db.get(into, { id }),
        ][kind],
    );
  const unstamped = (value) =>
    JSON.stringify(value, (key, each) => (/recordId|timestamp|AuditId|Datetime/i.test(key) ? undefined : each));
  const state = async () =>
    unstamped([
      await database.db.getBulk(Audited).toArray(),
      await database.db.getBulk(Plain).toArray(),
      await database.db.getBulk(Audited.audit, { index: 'byUnderlyingId' }).toArray(),
    ]);
  let committed = 0;
  for (const jobs of await fc.sample(
    fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 12, maxLength: 12 }),
    { seed: 9, numRuns: 25 },
  )) {
    const perform = async (steps, db) => unstamped(await Array.fromAsync(steps, (each) => each(db)));
    const reset = () =>
      clear().then(() =>
        database.pool.query(
          'INSERT INTO audited (id, code, size) VALUES (0, 0, 0), (1, 2, 0), (2, 3, 0); INSERT INTO plain (id, code) VALUES (1, 2), (2, 3)',
        ),
      );
    // Each job takes a number, which tells its place in the serial order.
    const numbered = (steps) => async (db) => [
      (await db.modify(Audited, { id: 0, size: (await db.get(Audited, { id: 0 })).size + 1 })).row.size,
      await perform(steps, db),
    ];
    await reset();
    const results = await together(jobs.map(numbered));
    const grouped = await state();
    await reset();
    for (const at of [...jobs.keys()]
      .filter((at) => Array.isArray(results[at]))
      .sort((a, b) => results[a][0] - results[b][0])) {
      expect(await database.db.withAudit({ user: `user${at}` }).writeTransaction(numbered(jobs[at]))).toEqual(
        results[at],
      );
      committed++;
    }
    expect(await state()).toEqual(grouped);
  }
  expect(committed).toBeGreaterThan(50);
});
