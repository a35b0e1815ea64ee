import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { connect, DbRecord, RxDb } from '@tidewire/data';
import { createTestDatabase, startTestFeed } from '@tidewire/fixtures';
import { field, table, upperSnake } from '@tidewire/model';
import { lastValueFrom } from 'rxjs';
import { stateMachine } from './index.js';

const Trade = table('TRADE', {
  fields: {
    tradeId: field.sequence('TR'),
    price: field.double().notNull(),
    enteredBy: field.string(),
    tradeStatus: field.enum('NEW', 'ALLOCATED', 'CANCELLED'),
  },
  primaryKey: ['tradeId'],
  audit: true,
});
const trades = stateMachine(Trade, 'tradeStatus', {
  NEW: {
    mutable: true,
    initial: {
      effect: 'New',
      onValidate: ({ row: { tradeId }, verify }) => tradeId && verify.hasNoEntry(Trade, { tradeId }),
    },
    onEvent({ row }) {
      if (row.enteredBy === 'TestUser') row.price = 10;
    },
    to: { ALLOCATED: { effect: 'Allocated' }, CANCELLED: { effect: 'Cancelled' } },
  },
  ALLOCATED: { to: { NEW: { effect: 'Cancelled' }, CANCELLED: { effect: 'Cancelled' } } },
  CANCELLED: { onEvent: ({ row }) => (row.enteredBy = '') },
});

const Claim = table('CLAIM', {
  fields: {
    id: field.int(),
    code: field.string(),
    amount: field.int(),
    state: field.enum('OPEN', 'HELD', 'PAID', 'VOID'),
  },
  primaryKey: ['id'],
  uniqueIndices: { byCode: ['code'] },
});
const Payment = table('PAYMENT', { fields: { id: field.int(), amount: field.int() }, primaryKey: ['id'] });
const claims = stateMachine(Claim, 'state', {
  OPEN: {
    initial: true,
    mutable: true,
    to: {
      VOID: {},
      HELD: { priority: 1, effect: 'Hold' },
      PAID: {
        priority: 2,
        onValidate: ({ row, nack }) => row.amount > 100 && nack('Too much', { field: 'amount' }),
        async onCommit({ row: { id, amount }, db, nack }) {
          await db.insert(Payment, { id, amount });
          if (amount === 13) nack('Unlucky');
        },
      },
    },
  },
  HELD: { to: ['OPEN', 'HELD'] },
  VOID: { deletable: true },
});

let database, feed, db;
beforeAll(async () => {
  database = await createTestDatabase([Trade, Claim, Payment]);
  feed = await startTestFeed(database);
  db = connect(database, { databaseUrl: database.url, natsUrl: process.env.TEST_NATS_URL });
});
afterAll(async () => {
  await db.close();
  await feed.close();
  await database.close();
});
beforeEach(() =>
  database.pool.query(`DELETE FROM trade; DELETE FROM payment; DELETE FROM claim;
    INSERT INTO claim (id, code, amount, state) VALUES (1, 'a', 1, 'OPEN'), (2, 'b', 2, 'HELD'), (3, 'c', 3, 'PAID'), (4, 'd', 4, 'VOID')`),
);

const refusal = (text) => ({ code: 'VALIDATION_ERROR', message: expect.stringContaining(text) });
const snapshot = async () => (await database.pool.query('SELECT * FROM claim ORDER BY id')).rows;

describe('a trade', () => {
  const STATES = ['NEW', 'ALLOCATED', 'CANCELLED'];
  const EFFECTS = {
    NEW: [null, 'Allocated', 'Cancelled'],
    ALLOCATED: ['Cancelled', undefined, 'Cancelled'],
    CANCELLED: [],
  };

  test('starts as NEW, with the hooks of the step and of the state', async () => {
    const created = await trades.create(db, { price: 5, enteredBy: 'TestUser' });
    expect(created).toMatchObject({ from: null, to: 'NEW', effect: 'New', previous: null, row: { price: 10 } });
    const { tradeId } = created.row;
    expect(await db.get(Trade, { tradeId })).toEqual(created.row);
    await expect(trades.create(db, { tradeId, price: 1 })).rejects.toMatchObject(refusal('already has a row'));
    await expect(trades.create(db, { price: 1, tradeStatus: 'ALLOCATED' })).rejects.toMatchObject(
      refusal('A row of TRADE cannot start as ALLOCATED, only as NEW'),
    );
    await trades.update(db, { tradeId }, (trade) => (trade.tradeStatus = 'CANCELLED'));
    expect(await db.get(Trade, { tradeId })).toMatchObject({ enteredBy: '', price: 10, tradeStatus: 'CANCELLED' });
  });

  test.each(STATES.flatMap((from) => STATES.map((to) => [from, to])))('from %s to %s', async (from, to) => {
    await db.sql`INSERT INTO ${Trade} (trade_id, price, trade_status) VALUES ('T', 1, ${from})`;
    const effect = EFFECTS[from][STATES.indexOf(to)];
    const outcome = await trades.update(db, { tradeId: 'T', tradeStatus: to, price: 2 }).catch((error) => error);
    if (effect === undefined) expect(outcome).toMatchObject(refusal(`is ${from}, and can`));
    else if (effect === null) expect(outcome).toBeNull();
    else expect(outcome).toMatchObject({ from, to, effect, row: { price: 2 }, previous: { price: 1 } });
    const stored = effect === undefined ? { tradeStatus: from, price: 1 } : { tradeStatus: to, price: 2 };
    expect(await db.get(Trade, { tradeId: 'T' })).toMatchObject(stored);
  });

  test("is written in its caller's transaction, and audited as the caller", async () => {
    const book = (fails) =>
      trades.withTransaction(db.withAudit({ user: 'ann' }), async (machine, inner) => {
        const { tradeId } = (await machine.create({ price: 1 })).row;
        await machine.update({ tradeId, tradeStatus: 'ALLOCATED' });
        expect([await trades.currentState(inner, { tradeId }), await trades.currentState(db, { tradeId })]).toEqual([
          'ALLOCATED',
          null,
        ]);
        if (fails) throw new Error('Undo');
        return tradeId;
      });
    await expect(book(true)).rejects.toThrow('Undo');
    expect(await db.getBulk(Trade).toArray()).toEqual([]);
    const history = db.getRange(Trade.audit, { index: 'byUnderlyingId', equals: { tradeId: await book(false) } });
    expect((await history.toArray()).map((row) => `${row.tradeStatus} ${row.auditEventUser}`)).toEqual([
      'NEW ann',
      'ALLOCATED ann',
    ]);
  });
});

describe('the calls', () => {
  test.each([
    [
      { id: 2, state: 'PAID' },
      'The row of CLAIM with ID 2 is HELD, and can become PAID only from OPEN. It can become OPEN or HELD',
    ],
    [{ id: 3, state: 'OPEN' }, 'The row of CLAIM with ID 3 is PAID, and can become OPEN only from HELD. PAID is final'],
    [{ id: 2, amount: 0 }, 'The row of CLAIM with ID 2 is HELD, and can be modified only while OPEN'],
    [{ id: 1, state: 'PAID', amount: 101 }, 'Too much'],
  ])('update and validate refuse %j, and say why', async (changes, message) => {
    for (const call of ['update', 'validate']) {
      await expect(claims[call](db, changes)).rejects.toMatchObject({ code: 'VALIDATION_ERROR', message });
    }
  });

  test('validation foresees a step, and writes nothing', async () => {
    const before = await snapshot();
    expect(await claims.validate(db, { code: 'a', state: 'PAID' })).toMatchObject({ from: 'OPEN', to: 'PAID' });
    expect(await claims.validate(db, { code: 'a', amount: 9 })).toBeNull();
    expect(await claims.validateCreate(db, { id: 9, code: 'z' })).toMatchObject({ row: { state: 'OPEN' } });
    await expect(claims.validateCreate(db, { id: 9 })).rejects.toMatchObject({ code: 'MISSING_FIELD' });
    expect([await snapshot(), await db.getBulk(Payment).toArray()]).toEqual([before, []]);
  });

  test('a missing row is a refusal for update, and null for updateIfExists', async () => {
    await expect(claims.update(db, { code: 'z' })).rejects.toMatchObject({ code: 'RECORD_NOT_FOUND' });
    expect(await claims.updateIfExists(db, { id: 9, state: 'VOID' })).toBeNull();
    expect(await claims.updateIfExists(db, { id: 1, state: 'VOID' })).toMatchObject({ to: 'VOID' });
  });

  test('a state may follow itself', async () => {
    expect(await claims.update(db, { id: 2, state: 'HELD', amount: 7 })).toMatchObject({
      from: 'HELD',
      to: 'HELD',
      row: { amount: 7 },
    });
  });

  test('an update checks its fields, its key and its TIMESTAMP', async () => {
    await expect(claims.update(db, { id: 1, amuont: 1 })).rejects.toMatchObject({ code: 'UNKNOWN_FIELD' });
    await expect(claims.update(db, { id: 1 }, (row) => (row.id = 3))).rejects.toMatchObject(refusal('primary key'));
    const lax = database.dbWith({ optimisticConcurrency: 'LAX' });
    const { timestamp } = await db.get(Claim, { id: 1 });
    await claims.update(lax, { id: 1, amount: 5, timestamp });
    await expect(claims.update(lax, { id: 1, amount: 6, timestamp })).rejects.toMatchObject({
      code: 'OPTIMISTIC_CONCURRENCY_ERROR',
    });
  });

  test('the highest priority goes to the first transition that its hooks allow', async () => {
    expect(await claims.highestPriorityTransition(db, { id: 1 })).toMatchObject({ to: 'PAID' });
    await claims.update(db, { id: 1, amount: 101 });
    expect(await claims.highestPriorityTransition(db, { id: 1 })).toMatchObject({ to: 'HELD', effect: 'Hold' });
    expect(await claims.highestPriorityTransition(db, { id: 3 })).toBeNull();
    expect(await claims.currentState(db, { id: 1 })).toBe('OPEN');
  });

  test('a failure after the write undoes the step, even if the caller carries on', async () => {
    await db.writeTransaction(async (inner) => {
      await expect(claims.update(inner, { id: 1, state: 'PAID', amount: 13 })).rejects.toMatchObject(
        refusal('Unlucky'),
      );
    });
    expect([await claims.currentState(db, { id: 1 }), await db.get(Payment, { id: 1 })]).toEqual(['OPEN', null]);
  });

  test('a subscriber hears of committed steps alone', async () => {
    const steps = await claims.subscribe(db);
    await claims.update(db, { id: 1, state: 'PAID', amount: 13 }).catch(() => {});
    await claims.update(db, { id: 1, amount: 5 });
    await db.delete(Claim, { id: 4 });
    await claims.update(db, { id: 1, state: 'HELD' });
    await claims.create(db, { id: 9, code: 'z' });
    const heard = [];
    for await (const { from, to, effect, row } of steps) if (heard.push([row.id, from, to, effect]) === 2) break;
    expect(heard).toEqual([
      [1, 'OPEN', 'HELD', 'Hold'],
      [9, null, 'OPEN', undefined],
    ]);
  });

  test('of two transitions that both saw the row OPEN, one wins', async () => {
    const bothRead = Promise.withResolvers();
    let reads = 0;
    const meet = () => (++reads >= 2 ? bothRead.resolve() : bothRead.promise);
    const outcomes = await Promise.allSettled(
      ['PAID', 'VOID'].map((state) => claims.update(db, { id: 1, state }, meet)),
    );
    const [won, lost] = outcomes.sort((left, right) => left.status.localeCompare(right.status));
    expect(lost.reason).toMatchObject(refusal(`is ${won.value.to}, and`));
    expect(await claims.currentState(db, { id: 1 })).toBe(won.value.to);
    expect(await db.getBulk(Payment).toArray()).toHaveLength(won.value.to === 'PAID' ? 1 : 0);
  });
});

describe('a plain write', () => {
  const stamps = { recordId: 5n, timestamp: 5n };

  test.each([
    ['insert', { id: 9, code: 'z', state: 'HELD' }, 'cannot start as HELD'],
    ['upsert', { id: 9, code: 'z', state: 'HELD' }, 'cannot start as HELD'],
    ['recover', { id: 9, code: 'z', state: 'PAID', ...stamps }, 'cannot start as PAID'],
    ['modify', { id: 3, amount: 0 }, 'is PAID, and can be modified only while OPEN'],
    ['upsert', { id: 3, code: 'c', state: 'OPEN' }, 'PAID is final'],
    ['modify', { id: 1, state: 'PAID' }, 'which a plain write would skip: use its update'],
    ['delete', { code: 'c' }, 'is PAID, and can be deleted only while OPEN or VOID'],
    ['recover', { id: 3, code: 'c', ...stamps }, 'is PAID, and can be deleted only'],
  ])('is refused: %s %p', async (call, row, text) => {
    const before = await snapshot();
    await expect(db[call](Claim, row)).rejects.toMatchObject(refusal(text));
    await db.writeTransaction((inner) => expect(inner[call](Claim, row)).rejects.toMatchObject(refusal(text)));
    const harmless = call === 'insert' ? { id: 8, code: 'y' } : { id: 1, code: 'a', amount: 0, ...stamps };
    await expect(db[`${call}All`](Claim, [harmless, row])).rejects.toMatchObject(refusal(text));
    const record = new DbRecord(
      'CLAIM',
      Object.fromEntries(Object.entries(row).map(([name, value]) => [upperSnake(name), value])),
    );
    const viaRx = new RxDb(db)[call](call === 'modify' || call === 'upsert' ? { record } : record);
    await expect(lastValueFrom(viaRx)).rejects.toMatchObject(refusal(text));
    expect(await snapshot()).toEqual(before);
  });

  test('cannot pass through a final state within one list', async () => {
    const twice = [
      { id: 1, code: 'a', state: 'VOID' },
      { id: 1, code: 'a', amount: 0 },
    ];
    await expect(db.modifyAll(Claim, twice)).rejects.toMatchObject(refusal('is VOID'));
    await expect(db.upsertAll(Claim, twice)).rejects.toMatchObject(refusal('is VOID'));
  });

  test('cannot skip the hooks of an initial state', async () => {
    await expect(db.insert(Trade, { price: 1 })).rejects.toMatchObject(refusal('use its create'));
  });

  test('passes where the machine would do just the same', async () => {
    await db.insert(Claim, { id: 9, code: 'z' });
    await db.modifyAll(Claim, [
      { id: 2, state: 'OPEN' },
      { id: 2, amount: 0 },
    ]);
    await db.deleteAll(Claim, [{ id: 1 }, { id: 4 }]);
    expect(await snapshot()).toMatchObject([{ id: 2, state: 'OPEN', amount: 0 }, { id: 3 }, { id: 9, state: 'OPEN' }]);
    await expect(db.modify(Claim, { id: 1, amount: 0 })).rejects.toMatchObject({ code: 'RECORD_NOT_FOUND' });
  });
});

describe('a definition', () => {
  const fresh = () => table('T', { fields: { id: field.int(), state: field.enum('A', 'B', 'C') }, primaryKey: ['id'] });

  test.each([
    [{ A: { initial: true, to: ['B'] } }, 'The state machine of T cannot reach C from an initial state'],
    [{ A: { initial: true }, B: { to: ['C'] }, C: { to: ['B'] } }, 'cannot reach B or C'],
    [{ A: { to: ['B', 'C'] } }, 'needs an initial state'],
    [{ A: { initial: true, to: ['B', 'C', 'D'] } }, 'names the state D, which is not a value of state'],
    [{ A: { initial: true, to: 'B' } }, 'to be a list of states'],
    [{ A: { initial: true, isMutable: true } }, 'in A, has no option isMutable. Did you mean mutable?'],
    [{ A: { initial: true, to: { B: { priority: 'high' } } } }, 'needs a number as the priority from A to B'],
  ])('is refused: %j', (states, text) => {
    expect(() => stateMachine(fresh(), 'state', states)).toThrow(text);
  });

  test('needs an enum field, on a table with no other machine', () => {
    expect(() => stateMachine(fresh(), 'id', {})).toThrow('needs a stored enum field');
    expect(() =>
      stateMachine(Trade, 'tradeStatus', { NEW: { initial: true, to: ['ALLOCATED', 'CANCELLED'] } }),
    ).toThrow('declared twice');
  });
});
