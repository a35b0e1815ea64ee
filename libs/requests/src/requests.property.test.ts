import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { customRequest, request } from '@tidewire/app';
import { criteria } from '@tidewire/criteria';
import { Decimal, field } from '@tidewire/model';
import * as fc from 'fast-check';
import { Loan, LoanView, NextDeskView, openBank, ownDesks, Tag, TaggedView } from '../test/bank.js';

const seed = Number(process.env.SEED ?? 8);
const numRuns = Number(process.env.RUNS ?? 250);

const orNull = (...values) => fc.constantFrom(...values, null);
const LABELS = ['', 'a', 'aa', 'aba', 'A', 'a%', 'a_', 'a\\b', 'é', '\uffff', '😀', 'b😀a'];
const DAYS = ['2024-02-29', '2025-01-01', '2025-01-02'];
const MOMENTS = [0, 1, 1_700_000_000_000];
const AMOUNTS = ['-1', '0', '9.5', '10', '10.01'];
const loan = fc.record({
  deskId: orNull(0, 1, 2, 3, 4),
  label: orNull(...LABELS),
  kind: fc.constantFrom('SHORT', 'LONG', 'Open'),
  amount: orNull(...AMOUNTS.map((each) => new Decimal(each))),
  due: orNull(...DAYS),
  bookedAt: orNull(...MOMENTS.map((each) => new Date(each))),
});

let bank;
beforeAll(async () => {
  bank = await openBank();
  // More than one fetch, and not stored in the order of the key.
  const loans = (await fc.sample(loan, { seed, numRuns: 130 })).map((row, at) => ({ ...row, loanId: (at * 37) % 131 }));
  await bank.db.insertAll(Loan, loans);
  const tags = loans.flatMap(({ loanId }) => ['b', 'FX', 'a'].slice(0, loanId % 4).map((tag) => ({ loanId, tag })));
  await bank.db.insertAll(Tag, tags);
}, 60_000);
afterAll(() => bank.close());

const SOURCES = {
  joined: [LoanView, 'SELECT l.*, d.name AS note FROM loan l LEFT JOIN desk d USING (desk_id)'],
  many: [TaggedView, 'SELECT l.*, t.tag AS note FROM loan l LEFT JOIN tag t USING (loan_id)'],
  dynamic: [NextDeskView, 'SELECT l.*, d.name AS note FROM loan l JOIN desk d ON d.desk_id = l.loan_id % 6'],
};
/** Options that leave rows out, each with its SQL on the stored values. */
const FILTERS = {
  filter: [({ loanId }) => loanId % 5 > 0, () => 'loan_id % 5 > 0'],
  filterForUser: [
    ({ loanId }, { user }) => loanId > user.userName.length * 3,
    (user) => `loan_id > ${user.length * 3}`,
  ],
  criteriaTemplate: [() => criteria`AMOUNT != ${10}`, () => 'amount IS DISTINCT FROM 10'],
};
const CRITERIA = [
  ['', 'true'],
  ['AMOUNT > 0', 'amount > 0'],
  ['AMOUNT == null', 'amount IS NULL'],
  ["LABEL >= 'a' && KIND != 'LONG'", "label >= 'a' AND kind <> 'LONG'"],
  ["NOTE == 'FX' || DESK_ID == 1", "note = 'FX' OR desk_id = 1"],
  ["BUCKET < 2 && DUE >= '2025-01-01'", "bucket < 2 AND due >= '2025-01-01'"],
  ["LABEL.matches('a.*') || !(AMOUNT < 10)", "label LIKE 'a%' OR (amount < 10) IS NOT TRUE"],
  ["SHOUT.startsWith('S')", "shout LIKE 'S%'"],
];
const FIELDS = ['DESK_ID', 'LABEL', 'KIND', 'AMOUNT', 'DUE', 'BOOKED_AT', 'NOTE', 'BUCKET', 'SHOUT'];

const pattern = (column, ...values) =>
  fc.constantFrom(...values).map((value) => {
    const pieces = value.split('*').map((piece) => piece.replaceAll('\\', '\\\\'));
    return [column, value, `${column} ~ '^${pieces.join('.*')}$'`];
  });
const compared = (column, values, toSql = (value) => `'${value}'`) =>
  fc
    .tuple(fc.constantFrom(['', '='], ['_FROM', '>='], ['_TO', '<=']), fc.constantFrom(...values))
    .map(([[suffix, operator], value]) => [column + suffix, value, `${column} ${operator} ${toSql(value)}`]);
const search = fc.oneof(
  pattern('LABEL', 'a', 'a*', '*a', 'a*a', '*a*a*', '*%', 'a_', '*_', '*\\*', '*😀*'),
  pattern('NOTE', 'FX', '*ates', 'R*'),
  pattern('KIND', 'LONG', '*O*'),
  pattern('SHOUT', 'SHORT!', '*O*!'),
  compared('AMOUNT', AMOUNTS),
  compared('DUE', DAYS),
  compared('BOOKED_AT', MOMENTS, (value) => `timestamptz 'epoch' + interval '${value} ms'`),
  compared('BUCKET', [0, 1, 2]),
);

const often = (usual, other) => fc.oneof({ weight: 2, arbitrary: fc.constant(usual) }, other);
const cases = fc.record({
  source: fc.constantFrom(...Object.keys(SOURCES)),
  isCustom: often(false, fc.boolean()),
  filters: often([], fc.subarray(Object.keys(FILTERS))),
  hasAuth: fc.boolean(),
  hiding: often('', fc.constantFrom('amount', 'longLabels', 'key')),
  user: fc.constantFrom('boss', 'all', 'some', 'none'),
  searches: fc.uniqueArray(search, { maxLength: 2, selector: ([key]) => key }),
  criteria: often(CRITERIA[0], fc.constantFrom(...CRITERIA)),
  order: fc.array(fc.tuple(fc.constantFrom(...FIELDS), fc.constantFrom('', 'ASC', 'DESC')), { maxLength: 2 }),
  size: fc.integer({ min: 9, max: 70 }),
  byView: fc.boolean(),
  counts: fc.boolean(),
});

const lacksRight = (user) => !user.hasRight('SECRETS');
const HIDE = {
  amount: { amount: lacksRight },
  longLabels: { label: (user) => lacksRight(user) && ((row) => row.kind === 'LONG') },
  key: { loanId: lacksRight },
};
const bucketOf = ({ deskId }) => (deskId === null ? null : deskId % 3);
const shoutOf = ({ kind }) => `${kind}!`;

function definitionOf({ source, isCustom, filters, hasAuth, hiding }) {
  const [view] = SOURCES[source];
  const permissions = { hide: HIDE[hiding] ?? {}, ...(hasAuth && { auth: ownDesks }) };
  if (isCustom) {
    const output = view.derive('bucket', field.int(), bucketOf).derive('shout', field.string(), shoutOf);
    return customRequest('R', { output, permissions, reply: ({ db }) => db.getBulk(output) });
  }
  return request('R', view, {
    by: ['label', 'note', 'kind', 'shout', 'amount', 'due', 'bookedAt', 'bucket'],
    derive: { bucket: { type: field.int(), value: bucketOf } },
    deriveForUser: { shout: { type: field.string(), value: shoutOf } },
    ...Object.fromEntries(filters.map((name) => [name, FILTERS[name][0]])),
    permissions,
  });
}

async function expectedRows({ source, isCustom, filters, hasAuth, hiding, user, searches, criteria, order }) {
  const hides = (name) => hiding === name && user !== 'boss';
  const allowed = hasAuth ? { some: 'desk_id IN (1, 2)', none: 'false' }[user] : undefined;
  const all = (conditions) => ['true', ...conditions].map((each) => `(${each})`).join(' AND ');
  const shown = 'loan_id, desk_id, label, kind, amount, due, booked_at, note';
  const ties = hides('key') && !isCustom ? shown : 'real_id, note';
  const { rows } = await bank.pool.query(`
    SELECT loan_id AS "LOAN_ID", label AS "LABEL", amount::float8 AS "AMOUNT", note AS "NOTE", bucket AS "BUCKET"
    FROM (
      SELECT loan_id AS real_id, CASE WHEN ${!hides('key')} THEN loan_id END AS loan_id, desk_id,
        CASE WHEN ${!hides('longLabels')} OR kind <> 'LONG' THEN label END AS label, kind,
        CASE WHEN ${!hides('amount')} THEN amount END AS amount, due, booked_at, note,
        desk_id % 3 AS bucket, kind || '!' AS shout
      FROM (${SOURCES[source][1]}) stored
      WHERE ${all([allowed ?? 'true', ...filters.map((name) => FILTERS[name][1](user))])}
    ) seen
    WHERE ${all([criteria[1], ...searches.map(([, , sql]) => sql)])}
    ORDER BY ${[...order.map((term) => term.join(' ')), ties].join()}`);
  return rows;
}

test('the pages of any request together equal hand-written SQL', async () => {
  const met = { pagedBySql: 0, pagedInMemory: 0 };
  await fc.assert(
    fc.asyncProperty(cases, async (drawn) => {
      const chosen = drawn.isCustom ? { ...drawn, filters: [], searches: [] } : drawn;
      const { user, searches, criteria, order, size, byView, counts } = chosen;
      const [definition, expected] = [definitionOf(chosen), await expectedRows(chosen)];
      const details = {
        CRITERIA_MATCH: criteria[0],
        ORDER_BY: order.map((term) => term.join(' ')).join(),
        MAX_ROWS: size,
        COUNT_ROWS: counts,
      };
      const rows = [];
      for (let page = {}; page;) {
        const reply = await bank.ask(definition, user, Object.fromEntries(searches), { ...details, ...page });
        expect(reply.REPLY).toHaveLength(Math.min(size, expected.length - rows.length));
        rows.push(...reply.REPLY);
        expect(reply.MORE_ROWS).toBe(rows.length < expected.length);
        expect(reply.ROWS_COUNT).toBe(counts ? expected.length : undefined);
        page = reply.MORE_ROWS && (byView ? { VIEW_NUMBER: reply.NEXT_VIEW } : { OFFSET: reply.NEXT_OFFSET });
        if (page) met[bank.statements.some(({ text }) => text.includes('LIMIT')) ? 'pagedBySql' : 'pagedInMemory']++;
      }
      expect(
        rows.map(({ LOAN_ID, LABEL, AMOUNT, NOTE, BUCKET }) => ({
          LOAN_ID,
          LABEL,
          AMOUNT: AMOUNT && Number(AMOUNT),
          NOTE,
          BUCKET,
        })),
      ).toEqual(expected);
    }),
    { seed, numRuns },
  );
  expect(Math.min(...Object.values(met))).toBeGreaterThan(10);
}, 300_000);
