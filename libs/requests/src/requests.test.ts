import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { request } from '@tidewire/app';
import { criteria } from '@tidewire/criteria';
import { Decimal, field } from '@tidewire/model';
import { Loan, LoanView, openBank, ownDesks, visibility, WithDesk } from '../test/bank.js';

let bank;
beforeAll(async () => {
  bank = await openBank();
  const loans = [
    [1, 1, 'one', 'SHORT', 30],
    [2, 0, 'two', 'LONG', 20],
    [3, 2, 'three', 'LONG', 40],
    [4, 1, null, 'Open', 10],
  ];
  await bank.db.insertAll(
    Loan,
    loans.map(([loanId, deskId, label, kind, amount]) => ({
      loanId,
      deskId,
      label,
      kind,
      amount: new Decimal(amount),
    })),
  );
}, 60_000);
afterAll(() => bank.close());

const loans = (options) => request('LOAN', Loan, options);

describe('request fields', () => {
  test('are the primary key by default, and a blank one matches anything', async () => {
    expect(await bank.ids(loans(), 'all', { LOAN_ID: '2' })).toEqual([2]);
    expect(await bank.ids(loans(), 'all', { LOAN_ID_FROM: 2, LOAN_ID_TO: 3 })).toEqual([2, 3]);
    for (const LABEL of [null, '', '*', '**'])
      expect(await bank.ids(loans({ by: ['label'] }), 'all', { LABEL })).toEqual([1, 2, 3, 4]);
  });

  test('take an alias, and a transformation that sees the rest of the request', async () => {
    const definition = loans({
      by: [
        { field: 'kind', alias: 'term', transform: (value) => value?.toUpperCase() ?? 'LONG' },
        { field: 'amount', alias: 'tens', transform: (value, { term }) => value?.times(term === 'short' ? 30 : 10) },
      ],
    });
    expect(await bank.ids(definition, 'all')).toEqual([2, 3]);
    expect(await bank.ids(definition, 'all', { TENS_FROM: 3 })).toEqual([3]);
    expect(await bank.ids(definition, 'all', { TERM: 'short', TENS: 1 })).toEqual([1]);
    expect(await bank.refusal(definition, 'all', { TENS_TO: 'x' })).toMatch(/^VALIDATION_ERROR: TENS_TO must be/);
    expect(await bank.refusal(definition, 'all', { KIND: 'LONG' })).toMatch(/^UNKNOWN_FIELD/);
  });

  test("include a view's parameters, and root fields that it renames or does not select", async () => {
    const definition = request('R', WithDesk, { by: ['loanId', 'kind'] });
    const { REPLY } = await bank.ask(definition, 'all', { OTHER_DESK: 2, KIND: 'LONG', LOAN_ID_FROM: 3 });
    expect(REPLY).toEqual([{ ID: 3, NOTE: 'FX' }]);
    expect(await bank.refusal(definition, 'all')).toBe('MISSING_FIELD: OTHER_DESK is required');
  });

  test('reach the filter and the criteria template', async () => {
    const definition = loans({
      by: ['kind'],
      filterForRequest: (row, { input, user }) => !!input.kind || row.label.length === user.userName.length,
      criteriaTemplate: ({ input }) => input.kind && criteria`AMOUNT > ${input.kind.length * 5}`,
    });
    expect(await bank.ids(definition, 'all')).toEqual([1, 2]);
    expect(await bank.ids(definition, 'all', { KIND: 'LONG' })).toEqual([3]);
  });

  test.each([
    [{ by: ['lable'] }, 'is by lable, which is not a field of LOAN. Did you mean label?'],
    [{ by: ['kind', { field: 'label', alias: 'kind' }] }, 'has kind twice'],
    [{ by: [{ field: 'label', as: 'name' }] }, 'has as in its by'],
    [{ timeoutSeconds: 0 }, 'needs timeoutSeconds'],
    [{ maxRows: 0 }, 'needs maxRows'],
  ])('a definition with %j is refused', (options, text) => expect(() => loans(options)).toThrow(text));
});

test('fields, derived fields and default criteria shape the reply', async () => {
  const definition = loans({
    derive: { twice: { type: field.int(), value: ({ loanId }) => loanId * 2 } },
    deriveForUser: { reader: { type: field.string(), value: (_, { user }) => user.userName } },
    fields: ['twice', 'reader'],
    defaultCriteria: 'TWICE == 4',
  });
  expect((await bank.ask(definition, 'some')).REPLY).toEqual([{ TWICE: 4, READER: 'some' }]);
  expect((await bank.ask(definition, 'all', {}, { CRITERIA_MATCH: 'TWICE > 6' })).REPLY).toEqual([
    { TWICE: 8, READER: 'all' },
  ]);
  expect(await bank.refusal(definition, 'all', { LOAN_ID: 1 })).toMatch(/^UNKNOWN_FIELD/);
  expect(await bank.refusal(definition, 'all', {}, { CRITERIA_MATCH: 'AMOUNT > 1' })).toMatch(/^INVALID_CRITERIA/);
  expect(await bank.refusal(definition, 'all', {}, { ORDER_BY: 'LOAN_BY_KIND' })).toMatch(/^INVALID_INDEX/);
});

describe('paging', () => {
  const page = async (details, options) => {
    const { REPLY, MESSAGE_TYPE, ...paging } = await bank.ask(loans({ maxRows: 2, ...options }), 'all', {}, details);
    return [MESSAGE_TYPE, REPLY.map(({ LOAN_ID }) => LOAN_ID), paging];
  };

  test.each([
    [{ MAX_ROWS: 99 }, [1, 2], { MORE_ROWS: true, NEXT_OFFSET: 2, NEXT_VIEW: 2 }],
    [{ VIEW_NUMBER: 0, OFFSET: '' }, [1, 2], { MORE_ROWS: true, NEXT_OFFSET: 2, NEXT_VIEW: 2 }],
    [{ VIEW_NUMBER: 1 }, [1, 2], { MORE_ROWS: true, NEXT_OFFSET: 2, NEXT_VIEW: 2 }],
    [{ VIEW_NUMBER: '2' }, [3, 4], { MORE_ROWS: false }],
    [{ OFFSET: 1 }, [2, 3], { MORE_ROWS: true, NEXT_OFFSET: 3 }],
    [{ OFFSET: 2, ORDER_BY: 'LOAN_BY_KIND DESC' }, [2, 3], { MORE_ROWS: false }],
    [{ VIEW_NUMBER: Number.MAX_SAFE_INTEGER, COUNT_ROWS: true }, [], { MORE_ROWS: false, ROWS_COUNT: 4 }],
  ])('%j is the same in SQL and in memory', async (details, ids, paging) => {
    expect(await page(details)).toEqual(['REP_LOAN', ids, paging]);
    expect(await page(details, { filter: () => true })).toEqual(['REP_LOAN', ids, paging]);
  });
});

test.each([
  [{}, { OFFSET: 1, VIEW_NUMBER: 2 }, /^INVALID_PARAMETER: Give OFFSET or VIEW_NUMBER/],
  [{}, { OFFSET: -1 }, /^INVALID_PARAMETER: OFFSET must be/],
  [{}, { REVERSE: true }, /^INVALID_PARAMETER: REQ_LOAN has no option REVERSE/],
  [{}, { ORDER_BY: 'LABLE' }, /^INVALID_INDEX.*Did you mean LABEL/],
  [{ LABEL_FROM: 'a' }, {}, /^UNKNOWN_FIELD/],
  [{ LABEL: ['a'] }, {}, /^VALIDATION_ERROR: LABEL must be/],
  [{ LABEL: 'a*'.repeat(101) }, {}, /^INVALID_PARAMETER: LABEL may hold 100 wildcards/],
])('bad input is refused, case %#', async (given, details, text) => {
  expect(await bank.refusal(loans({ by: ['label'] }), 'all', given, details)).toMatch(text);
});

describe('permissions', () => {
  test('codes are checked before anything of the message is', async () => {
    const definition = loans({ permissions: { codes: ['OTHER', 'SECRETS'] } });
    expect(await bank.ids(definition, 'boss')).toHaveLength(4);
    expect(await bank.refusal(definition, 'all', { WRONG: 1 })).toMatch(/^NOT_AUTHORISED: REQ_LOAN needs the right/);
    expect(await bank.refusal(loans(), 'nobody')).toMatch(/^NOT_AUTHORISED/);
  });

  test('custom sees the input and the database', async () => {
    const custom = async ({ input, db }) => !!input.loanId && (await db.get(Loan, input)).kind === 'LONG';
    const definition = loans({ permissions: { custom } });
    expect(await bank.ids(definition, 'all', { LOAN_ID: 2 })).toEqual([2]);
    for (const given of [{ LOAN_ID: 1 }, {}])
      expect(await bank.refusal(definition, 'all', given)).toMatch(/^NOT_AUTHORISED/);
  });

  test('grants are read once, on the snapshot of the rows', async () => {
    const grant = { userName: 'none', deskId: 1 };
    const custom = async ({ db }) => {
      await db.get(Loan, { loanId: 1 });
      await bank.db.delete(visibility.table, grant);
      await bank.db.insert(Loan, { loanId: 9, deskId: 1 });
      bank.statements.length = 0;
      return true;
    };
    await bank.db.insert(visibility.table, grant);
    expect(await bank.ids(loans({ permissions: { custom, auth: ownDesks } }), 'none')).toEqual([1, 4]);
    expect(bank.statements.filter(({ text }) => text.includes('user_desk_map'))).toHaveLength(1);
    expect(await bank.ids(loans({ permissions: { auth: ownDesks } }), 'none')).toEqual([]);
    await bank.db.delete(Loan, { loanId: 9 });
  });

  test('no reply or refusal depends on a hidden value, be it a key', async () => {
    const hide = { loanId: () => true, amount: () => true, label: () => (row) => row.kind === 'LONG' };
    const definitions = [
      request('R', LoanView, {
        by: ['loanId', 'amount', 'label'],
        permissions: { hide },
        filterForRequest: (row, { input }) => !input.loanIdTo || row.amount?.gt(15),
      }),
      request('R', WithDesk, { permissions: { hide: { id: () => true } } }),
    ];
    const messages = [
      [0, {}, {}],
      [0, {}, { MAX_ROWS: 1, OFFSET: 1, ORDER_BY: 'PK' }],
      ...[{ LOAN_ID: 1 }, { LOAN_ID_TO: 2 }, { AMOUNT_FROM: 35 }, { LABEL: 't*' }].map((given) => [0, given, {}]),
      ...['AMOUNT', 'LABEL DESC', 'LOAN_ID', 'KIND'].map((ORDER_BY) => [0, {}, { ORDER_BY }]),
      ...['AMOUNT > 35', "LABEL.contains('w')", '1 / (AMOUNT - 20) > 0', 'LOAN_ID == null'].map((CRITERIA_MATCH) => [
        0,
        {},
        { CRITERIA_MATCH, COUNT_ROWS: true },
      ]),
      [1, { OTHER_DESK: 1, LOAN_ID: 1 }, {}],
    ];
    const replies = () =>
      Promise.all(messages.map(([at, ...message]) => bank.ask(definitions[at], 'all', ...message).catch(String)));
    const before = await replies();
    expect(before[0].REPLY.map(({ LOAN_ID, AMOUNT, LABEL }) => [LOAN_ID, AMOUNT, LABEL])).toEqual(
      [null, 'one', null, null].map((label) => [null, null, label]),
    );
    await bank.pool.query(`UPDATE loan SET loan_id = -loan_id, amount = -amount,
      label = CASE kind WHEN 'LONG' THEN reverse(label) ELSE label END`);
    const after = await replies();
    await bank.pool.query(`UPDATE loan SET loan_id = -loan_id, amount = -amount,
      label = CASE kind WHEN 'LONG' THEN reverse(label) ELSE label END`);
    expect(after).toEqual(before);
  });
});

describe('SQL', () => {
  const by = ['loanId', 'label', 'note', 'amount'];
  const planOf = async (options, user, ...message) => {
    await bank.ask(request('R', LoanView, { by, ...options }), user, ...message);
    const { text, values } = bank.statements.findLast((each) => each.text.startsWith('DECLARE'));
    const { rows } = await bank.transactions.read(async (session) => {
      await session.once('SET LOCAL enable_seqscan = off');
      return session.run({ text: `EXPLAIN ${text}`, values });
    });
    return rows.map((row) => row['QUERY PLAN']).join('\n');
  };

  test('does the fields, wildcards, ranges, criteria, order and page', async () => {
    const plan = await planOf(
      { criteriaTemplate: () => 'DESK_ID < 7', derive: { one: { type: field.int(), value: () => 1 } } },
      'all',
      { LOAN_ID_FROM: 2, LABEL: 't*', NOTE: 'FX' },
      { CRITERIA_MATCH: 'AMOUNT > 5', ORDER_BY: 'AMOUNT DESC', MAX_ROWS: 1, OFFSET: 1 },
    );
    for (const part of [
      /^Limit/,
      /Sort Key: root.amount DESC, root.loan_id/,
      /Index Cond: \(loan_id >= 2\)/,
      /label\)::text ~~ 't%'/,
      /name\)::text = 'FX'/,
      /amount > '5'/,
      /desk_id < /,
    ])
      expect(plan).toMatch(part);
  });

  test('keeps the conditions but not the page where rows are dropped later, and never sees a hidden field', async () => {
    const permissions = { auth: ownDesks, hide: { amount: (user) => !user.hasRight('SECRETS') } };
    const message = [
      { LABEL: 't*', AMOUNT_TO: 50 },
      { CRITERIA_MATCH: "AMOUNT > 5 && KIND == 'LONG'", ORDER_BY: 'AMOUNT' },
    ];
    const plan = await planOf({ permissions }, 'some', ...message);
    expect([/~~ 't%'/, /kind = 'LONG'/, /Limit/, /amount/].map((part) => part.test(plan))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(await planOf({ permissions }, 'boss', ...message)).toMatch(/^Limit[^]*amount <= /);
  });
});
