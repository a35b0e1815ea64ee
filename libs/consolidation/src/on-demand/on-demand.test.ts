import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import { field } from '@tidewire/model';
import { createDesks, Loan, LoanView, Rate, SEED, TaggedLoan, Total } from '../../test/desks.js';
import { startInProcess } from '../../test/in-process.js';
import { consolidator, count, givenRows, last, resultRows, stringAgg, sum } from '../index.js';

const options = {
  groupBy: ({ region }) => region,
  select: { units: sum(({ units }) => units), labels: stringAgg(({ units }) => units) },
  related: { rate: Rate },
  derive: { scaled: ({ units }, { rate }) => rate && units * rate.factor },
};
const totals = consolidator('TOTALS', LoanView, Total, options);
const BySide = resultRows('BY_SIDE', { fields: { side: field.string(), units: field.long() }, primaryKey: ['side'] });
const sides = { groupBy: ({ side }) => side, select: { units: sum(({ units }) => units) } };
const DESK_1 = { index: 'byDesk', equals: { deskId: 1 } };

let database, db;
beforeAll(async () => {
  ({ db } = database = await createDesks());
  await database.pool.query(`${SEED}; INSERT INTO rate (region, factor) VALUES ('NORTH', 2);
    INSERT INTO total (region, units, target) VALUES ('NORTH', 60, 100);
    INSERT INTO tag (tag_id, loan_id, label) VALUES (2, 4, 'a'), (1, 4, 'b'), (3, 9, 'c')`);
});
afterAll(() => database.close());

const brief = (rows) => rows.map(({ region, units, labels }) => `${region} ${units} ${labels}`);

test('any input to any output needs no database', () => {
  const rows = [1, 2, 3].map((units) => ({ side: units % 2 ? 'odd' : 'even', units }));
  expect(consolidator('SIDES', givenRows('NUMBERS'), BySide, sides).consolidate(rows)).toEqual([
    { side: 'even', units: 2n },
    { side: 'odd', units: 4n },
  ]);
});

test('a table to any output reads by key, by range or all, and fills in the defaults of given rows', async () => {
  const bySide = consolidator('SIDES', Loan, BySide, sides).using(db);
  expect(await bySide.get({ loanId: 3 })).toEqual({ side: 'BORROW', units: 20n });
  expect(await bySide.get({ loanId: 99 })).toBeNull();
  expect((await bySide.getRange(DESK_1)).map(({ units }) => units)).toEqual([20n, 10n]);
  expect((await bySide.getRange()).map(({ units }) => units)).toEqual([20n, 45n]);
  expect(await bySide.consolidate([{ loanId: 7, deskId: 1, units: 1 }])).toEqual([{ side: 'LEND', units: 1n }]);
});

test('any input to a table starts from the stored row', async () => {
  const fills = consolidator('FILLS', givenRows('FILL'), Total, {
    groupBy: ({ region }) => region,
    select: { units: sum(({ units }) => units, { withInitialValue: (_, total) => total.units }) },
    derive: { scaled: ({ target, units }) => target - units },
    onNotFound: 'FAIL',
  }).using(db);
  expect(await fills.consolidate([{ region: 'NORTH', units: 15 }])).toMatchObject([
    { totalId: expect.stringContaining('TO'), units: 75, scaled: 25 },
  ]);
  await expect(fills.consolidate([{ region: 'WEST', units: 1 }])).rejects.toMatchObject({ code: 'RECORD_NOT_FOUND' });
  await expect(fills.get({ loanId: 1 })).rejects.toThrow('FILLS has no stored input');
});

test('a table to a table recomputes, with the stored row, related rows and the order of creation', async () => {
  expect(await totals.using(db).getRange()).toMatchObject([
    { region: 'NORTH', units: 60, labels: '10,20,30', scaled: 120, target: 100 },
    { region: 'SOUTH', units: 5, labels: '5', scaled: null, target: null, totalId: null },
  ]);
});

test.each([
  ['an insert, joined', [{ loanId: 8, deskId: 2, units: 1 }], ['NORTH 31 10,20,1']],
  ['a modify, in its place', [{ loanId: 4, units: 11 }], ['NORTH 31 11,20']],
  ['a row from outside the range', [{ loanId: 1, deskId: 1 }], ['NORTH 35 10,20,5']],
  [
    'two changes to one row',
    [
      { loanId: 8, deskId: 1, units: 1 },
      { loanId: 8, units: 2 },
    ],
    ['NORTH 32 10,20,2'],
  ],
  ['an emptied group', [3, 4].map((loanId) => ({ loanId, deskId: 3 })), ['NORTH 0 null', 'SOUTH 30 10,20']],
])('whatIf takes %s, and writes nothing', async (_, changes, expected) => {
  const snapshot = () => Promise.all([Loan, Total].map((table) => db.getBulk(table).toArray()));
  const before = await snapshot();
  expect(brief(await totals.using(db).whatIf(DESK_1, changes))).toEqual(expected);
  expect(await snapshot()).toEqual(before);
});

test("inside a transaction it sees that transaction's writes", async () => {
  const attempt = db.writeTransaction(async (db) => {
    await db.modify(Loan, { loanId: 4, units: 1 });
    throw new Error(brief(await totals.using(db).getRange(DESK_1)).join());
  });
  await expect(attempt).rejects.toThrow('NORTH 21 1,20');
});

test('bad input, a throw and an overflow are refusals, never a total with a row left out', async () => {
  const whatIf = (change) => totals.using(db).whatIf(DESK_1, [change]);
  await expect(whatIf({ loanId: 8, units: 1 })).rejects.toThrow('DESK_ID is required');
  await expect(whatIf({ loanId: 4, unist: 1 })).rejects.toThrow('Did you mean units?');
  await expect(whatIf({ loanId: 4, units: 2 ** 31 - 1 })).rejects.toMatchObject({ code: 'VALIDATION_ERROR' });
  expect(() => totals.consolidate({ units: 1 })).toThrow('takes a list of rows');
  expect(() =>
    totals.consolidate([
      { region: 'A', units: 1 },
      { region: 'A', units: NaN },
    ]),
  ).toThrow('given row 2');
});

test('under onNotFound WARN a group with no row is left out, and logged', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const existing = consolidator('TOTALS', LoanView, Total, { ...options, onNotFound: 'WARN' });
  expect(brief(await existing.using(db).getRange())).toEqual(['NORTH 60 10,20,30']);
  expect(warn.mock.calls).toEqual([['TOTALS: TOTAL has no row with REGION "SOUTH"']]);
});

test('a one-to-many view comes in the same order on demand as in the service', async () => {
  const tags = consolidator('TAGS', TaggedLoan, Total, {
    groupBy: () => 'TAGS',
    select: { labels: stringAgg(({ label }) => label), loans: count(), units: last(({ units }) => units) },
  });
  const expected = { labels: 'a,b', loans: 5, units: 5 };
  await startInProcess(database, tags).settle();
  expect(await db.get(Total, { region: 'TAGS' })).toMatchObject(expected);
  expect(await tags.using(db).getRange()).toMatchObject([expected]);
  expect(await tags.using(db).whatIf(undefined, [{ loanId: 9, deskId: 1 }])).toMatchObject([{ labels: 'a,b,c' }]);
});
