import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { createTestDatabase, EveryType, EXTREMES } from '@tidewire/fixtures';
import { field, subTable, table } from '@tidewire/model';

const Loan = table('LOAN', {
  fields: {
    loanId: field.sequence('LN'),
    serial: field.autoIncrement(),
    token: field.uuid(),
    reference: field.string(),
    amount: field.int().min(1).max(1000).default(5),
    code: field
      .string(3)
      .minLength(2)
      .pattern(/^[A-Z]+$/),
    pin: field.string(4).sensitive(),
    createdBy: field.string().username().readonly(),
    changedBy: field.string().username(),
    changedAt: field.dateTime().timestamp(),
  },
  primaryKey: ['loanId'],
  uniqueIndices: { byReference: ['reference'] },
  audit: true,
}).derive('doubled', field.int(), (loan) => loan.amount * 2);
const Payment = subTable('PAYMENT', Loan, { fields: { number: field.int() }, primaryKey: ['loanId', 'number'] });

let database, db;
beforeAll(async () => {
  database = await createTestDatabase([Loan, Payment, EveryType]);
  db = database.db;
});
afterAll(() => database.close());
beforeEach(() => database.pool.query('TRUNCATE loan, payment RESTART IDENTITY'));

const references = async () =>
  (await db.getBulk(Loan, { index: 'byReference' }).toArray()).map((loan) => loan.reference);

test('every type comes back as it was written, alone and in bulk, outside UTC', async () => {
  expect(new Date().getTimezoneOffset()).not.toBe(0);
  await db.insertAll(EveryType, EXTREMES);
  for (const row of EXTREMES) await db.insert(EveryType, { ...row, id: row.id + 100 });
  for (const row of EXTREMES) {
    expect(await db.get(EveryType, { id: row.id })).toMatchObject(row);
    expect(await db.get(EveryType, { id: row.id + 100 })).toMatchObject({ ...row, id: row.id + 100 });
  }
  expect(await db.get(EveryType, { id: 0 })).toMatchObject({ name: null, bytes: null, side: 'BUY' });
});

describe('insert', () => {
  test('fills in generated, default and derived fields', async () => {
    const loan = await db.insert(Loan, { reference: 'A' });
    expect(loan).toMatchObject({ loanId: '000000000000001LNLO1', serial: 1n, amount: 5, doubled: 10, code: null });
    expect(loan.token).toMatch(/^[\da-f-]{36}$/);
    expect(loan.timestamp).toBe(loan.recordId);
    expect(Math.abs(Number(loan.timestamp >> 22n) - Date.now())).toBeLessThan(60_000);
  });

  test('moves counters past the ids that it is given', async () => {
    await db.insert(Loan, { reference: 'A', loanId: '000000000000041LNLO1', serial: 1n });
    expect(await db.insert(Loan, { reference: 'B' })).toMatchObject({ loanId: '000000000000042LNLO1', serial: 2n });
  });

  test.each([
    [{}, 'MISSING_FIELD', 'REFERENCE is required'],
    [{ reference: 'A', amount: 0 }, 'VALIDATION_ERROR', 'AMOUNT must be at least 1, not 0'],
    [{ reference: 'A', amount: 1001 }, 'VALIDATION_ERROR', 'AMOUNT must be at most 1000, not 1001'],
    [{ reference: 'A', amount: null }, 'MISSING_FIELD', 'AMOUNT is required'],
    [{ reference: 'A', code: 'A' }, 'VALIDATION_ERROR', 'CODE must be text of at least 2 characters, not "A"'],
    [{ reference: 'A', code: 'ABCD' }, 'VALIDATION_ERROR', 'CODE must be text of at most 3 characters, not "ABCD"'],
    [{ reference: 'A', code: 'ab' }, 'VALIDATION_ERROR', 'CODE must be text that matches /^[A-Z]+$/, not "ab"'],
    [{ reference: 'A', pin: '12345' }, 'VALIDATION_ERROR', 'PIN must be text of at most 4 characters, not ***'],
    [{ reference: 'A', amont: 1 }, 'UNKNOWN_FIELD', 'LOAN has no field amont. Did you mean amount?'],
  ])('refuses %j', async (values, code, message) => {
    await expect(db.insert(Loan, values)).rejects.toMatchObject({ code, message });
  });

  test('names the key that is taken, and writes none of the list', async () => {
    await expect(
      db.insertAll(Loan, [{ reference: 'A' }, { reference: 'B', pin: '1' }, { reference: 'A' }]),
    ).rejects.toMatchObject({
      code: 'DUPLICATE_KEY',
      message: 'LOAN already has a row with this REFERENCE (A)',
    });
    expect(await references()).toEqual([]);
  });

  test('takes an async iterable longer than one statement, and keeps its order', async () => {
    async function* rows() {
      for (let number = 0; number < 5003; number++) yield { loanId: 'L', number };
    }
    expect((await db.insertAll(Payment, rows())).map((row) => row.number)).toEqual([...Array(5003).keys()]);
    expect(await db.getRange(Payment, { index: 'byParent', equals: { loanId: 'L' } }).toArray()).toHaveLength(5003);
  });
});

describe('modify', () => {
  test('changes the given fields, and reports both versions', async () => {
    const loan = await db.insert(Loan, { reference: 'A', code: 'AB', pin: '1' });
    const { row, previous, changed } = await db.modify(Loan, {
      loanId: loan.loanId,
      amount: 6,
      code: null,
      pin: undefined,
    });
    expect(previous).toEqual(loan);
    expect(row).toMatchObject({ amount: 6, doubled: 12, code: null, pin: '1', recordId: loan.recordId });
    expect(changed.filter((name) => name !== 'changedAt')).toEqual(['amount', 'code']);
  });

  test('renews TIMESTAMP even when nothing changes', async () => {
    const payment = await db.insert(Payment, { loanId: 'L', number: 1 });
    const { row, changed } = await db.modify(Payment, payment);
    expect(changed).toEqual([]);
    expect(row.timestamp).toBeGreaterThan(payment.timestamp);
  });

  test('finds the row by another index, and keeps to the listed fields', async () => {
    await db.insert(Loan, { reference: 'A' });
    const { row } = await db.modify(
      Loan,
      { reference: 'A', loanId: 'NEW', amount: 9 },
      { index: 'byReference', fields: ['loanId'] },
    );
    expect(row).toMatchObject({ loanId: 'NEW', amount: 5 });
  });

  test('applies two changes to one row in order', async () => {
    const { loanId } = await db.insert(Loan, { reference: 'A' });
    const results = await db.modifyAll(Loan, [
      { loanId, amount: 6 },
      { loanId, amount: 7 },
    ]);
    expect(results.map(({ previous, row }) => [previous.amount, row.amount])).toEqual([
      [5, 6],
      [6, 7],
    ]);
  });

  test('stamps the user, and a read-only stamp only once', async () => {
    const { loanId } = await db.withAudit({ user: 'ann' }).insert(Loan, { reference: 'A' });
    const { row } = await db.withAudit({ user: 'bob' }).modify(Loan, { loanId });
    expect(row).toMatchObject({ createdBy: 'ann', changedBy: 'bob', changedAt: expect.any(Date) });
  });
});

test('upsert inserts or modifies, also for a key that comes twice', async () => {
  await db.insert(Loan, { reference: 'A', code: 'AB' });
  const rows = [{ reference: 'B' }, { reference: 'A', amount: 7 }, { reference: 'B', amount: 8 }];
  expect(await db.upsertAll(Loan, rows, { index: 'byReference' })).toMatchObject([
    { operation: 'INSERT', row: { reference: 'B' } },
    { operation: 'MODIFY', row: { amount: 7, code: 'AB' } },
    { operation: 'MODIFY', row: { amount: 8 }, previous: { amount: 5 } },
  ]);
});

test('of 20 simultaneous upserts of a new key, one inserts and the rest modify', async () => {
  const results = await Promise.all(Array.from({ length: 20 }, () => db.upsert(Payment, { loanId: 'L', number: 1 })));
  expect(results.filter(({ operation }) => operation === 'INSERT')).toHaveLength(1);
});

test('delete gives the row, and recover puts it back with its stamps', async () => {
  const { loanId } = await db.insert(Loan, { reference: 'A' });
  const { row } = await db.modify(Loan, { loanId, amount: 6 });
  expect(await db.delete(Loan, { reference: 'A' })).toEqual(row);
  await expect(db.delete(Loan, { loanId })).rejects.toMatchObject({ code: 'RECORD_NOT_FOUND' });
  expect(await db.recover(Loan, row)).toEqual(row);
  await db.modify(Loan, { loanId, amount: 7 });
  await db.recoverAll(Loan, [row]);
  expect(await db.get(Loan, { loanId })).toEqual(row);
});

test('an audit table takes no writes', async () => {
  await expect(db.insert(Loan.audit, {})).rejects.toThrow('LOAN_AUDIT is written by Tidewire alone');
});

describe('optimistic concurrency', () => {
  test.each([
    ['STRICT', 'current', undefined],
    ['STRICT', 'stale', 'OPTIMISTIC_CONCURRENCY_ERROR'],
    ['STRICT', 'no', 'MISSING_FIELD'],
    ['LAX', 'current', undefined],
    ['LAX', 'stale', 'OPTIMISTIC_CONCURRENCY_ERROR'],
    ['LAX', 'no', undefined],
    ['NONE', 'stale', undefined],
  ])('%s with %s TIMESTAMP gives %s', async (mode, which, code) => {
    const checked = database.dbWith({ optimisticConcurrency: mode });
    for (const write of ['modify', 'upsert', 'delete']) {
      const { loanId, reference, timestamp: stale } = await db.insert(Loan, { reference: write });
      const timestamp = { stale, current: (await db.modify(Loan, { loanId })).row.timestamp }[which];
      expect(
        await checked[write](Loan, { loanId, reference, timestamp }).then(
          () => undefined,
          (error) => error.code,
        ),
      ).toBe(code);
    }
  });

  test('of 20 writers that hold one TIMESTAMP, exactly one wins', async () => {
    const { loanId, timestamp } = await db.insert(Loan, { reference: 'A' });
    const lax = database.dbWith({ optimisticConcurrency: 'LAX' });
    const outcomes = await Promise.allSettled(
      Array.from({ length: 20 }, (_, at) => lax.modify(Loan, { loanId, timestamp, amount: at + 1 })),
    );
    expect(outcomes.filter(({ reason }) => reason?.code === 'OPTIMISTIC_CONCURRENCY_ERROR')).toHaveLength(19);
    expect((await db.get(Loan, { loanId })).amount).toBe(outcomes.findIndex(({ value }) => value) + 1);
  });
});

describe('transactions', () => {
  test('a throw undoes every write', async () => {
    const work = async (tx) => {
      await tx.insert(Loan, { reference: 'A' });
      throw new Error('no');
    };
    await expect(db.writeTransaction(work)).rejects.toThrow('no');
    expect(await references()).toEqual([]);
  });

  test('simultaneous read-then-write transactions lose no update', async () => {
    const { loanId } = await db.insert(Loan, { reference: 'A' });
    const addOne = async (tx) => tx.modify(Loan, { loanId, amount: (await tx.get(Loan, { loanId })).amount + 1 });
    await Promise.all(Array.from({ length: 20 }, () => db.writeTransaction(addOne)));
    expect((await db.get(Loan, { loanId })).amount).toBe(25);
  });

  test('a database failure that the work swallows still fails the transaction', async () => {
    const work = async (tx) => {
      await tx.insert(Loan, { reference: 'A' });
      await tx.insert(Loan, { reference: 'A' }).catch(() => {});
    };
    await expect(db.writeTransaction(work)).rejects.toMatchObject({ code: 'DUPLICATE_KEY' });
    expect(await references()).toEqual([]);
  });

  test('a nested transaction or an All write that fails undoes only itself', async () => {
    await db.writeTransaction(async (tx) => {
      const { loanId } = await tx.insert(Loan, { reference: 'A' });
      await expect(
        tx.writeTransaction((inner) => inner.insertAll(Loan, [{ reference: 'B' }, { reference: 'A' }])),
      ).rejects.toThrow();
      await expect(tx.deleteAll(Loan, [{ loanId }, { loanId: 'none' }])).rejects.toThrow(
        'LOAN has no row with LOAN_ID "none"',
      );
      await tx.insert(Loan, { reference: 'C' });
    });
    expect(await references()).toEqual(['A', 'C']);
  });

  test('All writes that are started together run in turn', async () => {
    await db.writeTransaction((tx) =>
      Promise.allSettled([
        tx.insertAll(Loan, [{ reference: 'A' }]),
        tx.insertAll(Loan, [{ reference: 'B' }, { reference: 'B' }]),
        tx.insertAll(Loan, [{ reference: 'C' }]),
        tx.insert(Loan, { reference: 'D' }),
      ]),
    );
    expect(await references()).toEqual(['A', 'C', 'D']);
  });

  test('the outer db refuses to write inside a nested transaction, where it would wait for ever', async () => {
    const work = (tx) => tx.writeTransaction(() => tx.insert(Loan, { reference: 'A' }));
    await expect(db.writeTransaction(work)).rejects.toThrow('use the db that it was given');
  });

  test('a read transaction does not see later writes', async () => {
    await db.readTransaction(async (tx) => {
      expect(await tx.get(Loan, { reference: 'A' })).toBeNull();
      await db.insert(Loan, { reference: 'A' });
      expect(await tx.getBulk(Loan).toArray()).toEqual([]);
      expect(tx.insert).toBeUndefined();
    });
  });

  test('a db that outlives its transaction refuses to work', async () => {
    const leaked = await db.writeTransaction(async (tx) => ({ tx }));
    await expect(leaked.tx.insert(Loan, { reference: 'A' })).rejects.toThrow('The transaction has ended');
  });
});

describe('SQL', () => {
  test('a plain insert gets its id and stamps, and a plain update renews TIMESTAMP alone', async () => {
    await database.pool.query(`INSERT INTO ${database.model.name}.loan (reference) VALUES ('A')`);
    const before = await db.get(Loan, { reference: 'A' });
    expect(before).toMatchObject({ loanId: '000000000000001LNLO1', amount: 5, timestamp: before.recordId });
    await database.pool.query('UPDATE loan SET record_id = 1');
    const after = await db.get(Loan, { reference: 'A' });
    expect(after.recordId).toBe(before.recordId);
    expect(after.timestamp).toBeGreaterThan(before.timestamp);
  });

  test.each([
    "ratio = 'NaN'",
    "ratio = '-Infinity'",
    "amount = 'NaN'",
    "day = 'infinity'",
    "moment = '10000-01-01'",
    "side = 'HOLD'",
  ])('plain SQL cannot store %s, which no client could be sent', async (assignment) => {
    await db.upsert(EveryType, { id: -1 });
    await expect(database.pool.query(`UPDATE every_type SET ${assignment}`)).rejects.toThrow(
      'violates check constraint',
    );
  });

  test('the sql tag sends values as parameters, and reads results without loss', async () => {
    const { large, amount, day, moment, notes, bytes } = EXTREMES[2];
    await db.sql`INSERT INTO ${EveryType} (id, large, amount, day, moment, notes, bytes) VALUES (900, ${large}, ${amount}, ${day}, ${moment}, ${notes}, ${bytes})`;
    const rows =
      await db.sql`SELECT large AS the_long, amount, day, moment, notes, bytes FROM every_type WHERE id = ANY(${[900]})`;
    expect(rows).toEqual([{ theLong: large, amount, day, moment, notes, bytes }]);
  });

  test('the sql tag takes no plain string, and writes nothing in a read transaction', async () => {
    await expect(db.sql('SELECT 1')).rejects.toThrow('sql is a tag');
    await expect(db.readTransaction((tx) => tx.sql`DELETE FROM loan`)).rejects.toThrow('read-only transaction');
  });
});
