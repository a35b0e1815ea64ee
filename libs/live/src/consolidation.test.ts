import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createTestDatabase } from '@tidewire/fixtures';
import { field, table, view } from '@tidewire/model';
import * as fc from 'fast-check';
import { Consolidation, consolidator, count, Mirror, sum } from './index.js';

const Desk = table('DESK', { fields: { deskId: field.int(), region: field.int() }, primaryKey: ['deskId'] });
const Loan = table('LOAN', {
  fields: { loanId: field.int(), deskId: field.int(), amount: field.decimal(10, 2) },
  primaryKey: ['loanId'],
});
const Rate = table('RATE', { fields: { region: field.int(), factor: field.int() }, primaryKey: ['region'] });
const Total = table('TOTAL', {
  fields: {
    region: field.int(),
    amount: field.decimal(12, 2),
    loans: field.int(),
    priced: field.long(),
    scaled: field.int(),
  },
  primaryKey: ['region'],
});
const LoanView = view('LOAN_VIEW', Loan)
  .join('desk', Desk, ({ root }) => ({ deskId: root.deskId }))
  .select(({ root, desk }) => ({ ...root, region: desk.region }));
const options = {
  where: ({ loanId }) => loanId !== 1,
  groupBy: ({ region }) => (region === null ? null : { region }),
  select: { amount: sum((loan) => loan.amount), loans: count(), priced: count((loan) => loan.amount) },
  related: { rate: Rate },
  derive: { scaled: ({ loans }, { rate }) => rate && loans * rate.factor },
};
const ORACLE = `SELECT region, coalesce(sum(amount), 0) AS amount, count(*)::int AS loans, count(amount) AS priced, count(*)::int * min(factor) AS scaled
  FROM loan JOIN desk USING (desk_id) LEFT JOIN rate USING (region) WHERE loan_id <> 1 AND region IS NOT NULL GROUP BY region ORDER BY region`;

let database, db;
beforeAll(async () => {
  database = await createTestDatabase([Desk, Loan, Rate, Total]);
  db = database.db;
});
afterAll(() => database.close());

function start(definition) {
  const mirror = new Mirror();
  const consolidation = new Consolidation(definition, mirror, () => {});
  const load = () =>
    mirror.load(
      (async function* () {
        for (const table of mirror.tables) yield { table, rows: await db.getBulk(table).toArray() };
      })(),
    );
  const settle = async () => {
    await load();
    await db.upsertAll(
      Total,
      consolidation.takeCorrections().map(({ values }) => values),
    );
    await load();
    expect(consolidation.takeCorrections()).toEqual([]);
  };
  return { consolidation, settle };
}

test('totals equal GROUP BY after any changes, tampering and restarts', async () => {
  const id = fc.integer({ min: 1, max: 4 });
  const definition = consolidator('TOTALS', LoanView, Total, options);
  let running = start(definition);
  const loan = fc.record({
    loanId: fc.integer({ min: 1, max: 12 }),
    deskId: id,
    amount: fc.option(fc.integer({ min: -9999, max: 9999 }).map((cents) => cents / 100)),
  });
  const step = fc.oneof(
    { weight: 5, arbitrary: loan.map((row) => () => db.upsert(Loan, row)) },
    { weight: 2, arbitrary: fc.record({ deskId: id, region: fc.option(id) }).map((row) => () => db.upsert(Desk, row)) },
    fc.record({ region: id, factor: id }).map((row) => () => db.upsert(Rate, row)),
    fc
      .tuple(
        fc.constantFrom(
          'DELETE FROM loan WHERE desk_id =',
          'DELETE FROM rate WHERE region =',
          'DELETE FROM total WHERE region =',
          'UPDATE total SET loans = 99 WHERE region =',
        ),
        id,
      )
      .map((parts) => () => database.pool.query(parts.join(' '))),
    fc.constant(() => (running = start(definition))),
  );
  let groups = 0;
  for (const steps of await fc.sample(fc.array(step, { minLength: 1, maxLength: 4 }), { seed: 5, numRuns: 120 })) {
    for (const run of steps) await run();
    await running.settle();
    const expected = await db.sql(Object.assign([ORACLE], { raw: [ORACLE] }));
    const stored = await db.getBulk(Total, { fields: ['region', 'amount', 'loans', 'priced', 'scaled'] }).toArray();
    expect(stored.filter(({ loans }) => loans > 0)).toEqual(expected);
    expect(stored.filter(({ loans, amount, priced }) => loans === 0 && !(amount.isZero() && priced === 0n))).toEqual(
      [],
    );
    groups += expected.length;
  }
  expect(groups).toBeGreaterThan(120);
});

test('a row that throws, or a total that overflows, is named and stops no other group', async () => {
  await database.pool.query('TRUNCATE loan, total; INSERT INTO loan (loan_id, desk_id) VALUES (1, 1), (2, 2), (3, 3)');
  const valueOf = ({ loanId }) => (loanId === 1 ? JSON.parse('{') : loanId === 2 ? 2 ** 31 : 7);
  const { consolidation, settle } = start(
    consolidator('TOTALS', Loan, Total, {
      groupBy: ({ deskId }) => ({ region: deskId }),
      select: { loans: sum(valueOf) },
    }),
  );
  await settle();
  expect(await db.getBulk(Total).toArray()).toMatchObject([{ region: 3, loans: 7 }]);
  expect(consolidation.firstProblem).toContain('The row of LOAN with LOAN_ID 1 is left out');
  await db.delete(Loan, { loanId: 1 });
  await settle();
  expect(consolidation.firstProblem).toContain('The group REGION 2 is not written: LOANS must be a whole number');
  await db.delete(Loan, { loanId: 2 });
  await settle();
  expect(consolidation.firstProblem).toBeUndefined();
});
