import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { customRequest, request } from '@tidewire/app';
import { until } from '@tidewire/fixtures';
import { Decimal, field } from '@tidewire/model';
import { z } from 'zod';
import { Desk, Loan, openBank, ownDesks } from '../test/bank.js';

let bank;
beforeAll(async () => void (bank = await openBank()), 60_000);
afterAll(() => bank.close());

const numbers = (reply, options) => customRequest('R', { output: { n: field.int().notNull() }, reply, ...options });
function* upTo(count) {
  for (let n = 0; n < count; n++) yield { n };
}

test.each([
  ['one row', () => ({ n: 1, unlisted: 2 }), [1]],
  ['none', () => Promise.resolve(null), []],
  ['a list', () => Promise.resolve([{ n: 2 }, { n: 1 }]), [2, 1]],
  ['a generator', () => upTo(2), [0, 1]],
  [
    'a stream',
    async function* ({ db }) {
      for await (const { deskId } of db.getBulk(Desk)) yield { n: deskId };
    },
    [0, 1, 2, 3],
  ],
])('a handler gives %s', async (_, reply, expected) => {
  expect((await bank.ask(numbers(reply), 'all')).REPLY).toEqual(expected.map((N) => ({ N })));
});

test('input is read by its schema, and output by its fields', async () => {
  const definition = customRequest('R', {
    input: z.object({ unitPrice: z.number().positive(), parts: z.int().default(3) }),
    output: { each: field.decimal(10, 2), askedBy: field.string() },
    reply: ({ input, user }) => ({ each: new Decimal(input.unitPrice).div(input.parts), askedBy: user.userName }),
  });
  expect((await bank.ask(definition, 'some', { UNIT_PRICE: '10' })).REPLY).toEqual([
    { EACH: '3.33', ASKED_BY: 'some' },
  ]);
  expect(await bank.refusal(definition, 'all')).toContain('UNIT_PRICE is required');
  expect(await bank.refusal(definition, 'all', { UNIT_PRICE: 1, PART: 1 })).toContain('REQ_R has no field PART');
  expect(
    await bank.refusal(
      numbers(() => []),
      'all',
      { N: 1 },
    ),
  ).toContain('REQ_R has no field N');
});

test('a row that does not fit is an internal error, not a refusal that shows the value', async () => {
  for (const given of [{ n: 'secret' }, {}, 'secret'])
    expect(
      await bank.refusal(
        numbers(() => given),
        'all',
      ),
    ).toMatch(/^undefined: The reply of REQ_R gave a (row that does not fit its output|string, not rows)$/);
});

test('the permission block holds on the input and the output', async () => {
  const definition = customRequest('R', {
    input: z.object({ reason: z.string() }),
    output: Desk,
    permissions: {
      custom: ({ input }) => input.reason === 'audit',
      auth: ownDesks,
      hide: {
        name:
          () =>
          ({ deskId }) =>
            deskId === 2,
      },
    },
    reply: ({ db }) => db.getBulk(Desk),
  });
  expect((await bank.ask(definition, 'some', { REASON: 'audit' })).REPLY).toMatchObject([
    { DESK_ID: 1, NAME: 'rates' },
    { DESK_ID: 2, NAME: null },
  ]);
  expect(await bank.refusal(definition, 'some', { REASON: 'fun' })).toMatch(/^NOT_AUTHORISED/);
  expect(
    await bank.refusal(
      numbers(() => [], { permissions: { codes: ['SECRETS'] } }),
      'all',
    ),
  ).toMatch(/^NOT_AUTHORISED/);
});

test('db reads one snapshot, and cannot write', async () => {
  const count = async (db) => ({ n: (await db.getBulk(Loan).toArray()).length });
  const twice = numbers(async ({ db }) => {
    const first = await count(db);
    await bank.db.insert(Loan, { loanId: 1 });
    return [first, await count(db)];
  });
  expect((await bank.ask(twice, 'all')).REPLY).toEqual([{ N: 0 }, { N: 0 }]);
  expect(
    await bank.refusal(
      numbers(({ db }) => db.sql`DELETE FROM loan`),
      'all',
    ),
  ).toContain('read-only transaction');
  expect(await count(bank.db)).toEqual({ n: 1 });
});

describe('limits', () => {
  test('a stream is read only as far as the page, and then closed', async () => {
    let last;
    const endless = numbers(
      function* () {
        let n = 0;
        try {
          for (; ; n++) yield { n };
        } finally {
          last = n;
        }
      },
      { maxRows: 2 },
    );
    expect(await bank.ask(endless, 'all', {}, { OFFSET: 3 })).toMatchObject({
      REPLY: [{ N: 3 }, { N: 4 }],
      NEXT_OFFSET: 5,
    });
    expect(last).toBe(5);
  });

  test('a sort in memory holds only the rows up to the end of the page, within a bound', async () => {
    const text = 'x'.repeat(2 ** 20);
    const output = { n: field.int(), odd: field.int(), text: field.text() };
    const rows = (count, more) => numbers(() => upTo(count).map(({ n }) => ({ n, odd: n % 2, ...more })), { output });
    const { REPLY } = await bank.ask(rows(5000), 'all', {}, { ORDER_BY: 'ODD DESC', OFFSET: 600, MAX_ROWS: 2 });
    expect(REPLY).toMatchObject([{ N: 1201 }, { N: 1203 }]);
    const wide = rows(300, { text });
    expect((await bank.ask(wide, 'all', {}, { ORDER_BY: 'N DESC', MAX_ROWS: 1 })).REPLY[0].N).toBe(299);
    expect(await bank.refusal(wide, 'all', {}, { ORDER_BY: 'N', OFFSET: 200, MAX_ROWS: 1 })).toMatch(/over 128 MiB/);
    expect(await bank.refusal(wide, 'all')).toMatch(/^MESSAGE_TOO_LARGE.*Ask for pages/);
  });

  const TIMEOUT = 'OPERATION_TIMEOUT: REQ_R took over its 1 seconds';
  const nothingRuns = () =>
    until(async () => {
      const { rows } = await bank.pool.query(`SELECT query FROM pg_stat_activity WHERE datname = current_database()
        AND backend_type = 'client backend' AND state <> 'idle' AND pid <> pg_backend_pid() AND query !~ '^LOCK'`);
      expect(rows).toEqual([]);
    }, 10_000);

  test.each([
    ['a statement', ({ db }) => db.sql`SELECT pg_sleep(600)`],
    ['a promise', () => new Promise(() => {})],
    ['a loop', () => upTo(Infinity)],
  ])('the timeout ends %s that would not end', async (_, work) => {
    let signal;
    const reply = (context) => (({ signal } = context), work(context));
    expect(await bank.refusal(numbers(reply, { timeoutSeconds: 1 }), 'all', {}, { CRITERIA_MATCH: 'N < 0' })).toBe(
      TIMEOUT,
    );
    expect(signal.aborted).toBe(true);
    await nothingRuns();
  });

  test('the timeout ends a read that waits for a lock', async () => {
    const lease = await bank.transactions.beginBulk();
    try {
      await lease.session.once('LOCK loan');
      expect(await bank.refusal(request('R', Loan, { timeoutSeconds: 1 }), 'all')).toBe(TIMEOUT);
      await nothingRuns();
    } finally {
      await lease.end('ROLLBACK');
    }
  });

  test('a later statement gets only the time that is left', async () => {
    const limit = async (db) =>
      (await db.sql`SELECT setting::int AS n FROM pg_settings WHERE name = 'statement_timeout'`)[0];
    const definition = numbers(async ({ db }) => [
      await limit(db),
      await db.sql`SELECT pg_sleep(0.2)`.then(() => limit(db)),
    ]);
    const [first, second] = (await bank.ask(definition, 'all')).REPLY;
    expect(first.N).toBeLessThanOrEqual(30_100);
    expect(second.N).toBeLessThanOrEqual(first.N - 200);
  });
});
