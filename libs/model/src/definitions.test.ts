import { expect, test } from '@jest/globals';
import { DataModel, field, subTable, table, view } from './index.js';

const of = (fields, more = {}) =>
  table('LOAN', { fields: { loanId: field.int(), ...fields }, primaryKey: ['loanId'], ...more });
const Loan = of({ deskId: field.string() });
const Desk = table('DESK', { fields: { deskId: field.string(), size: field.int() }, primaryKey: ['deskId'] });
const joining = (on) => view('V', Loan).join('desk', Desk, on);

test.each([
  [() => table('Loan', { fields: {}, primaryKey: [] }), 'must be UPPER_SNAKE_CASE'],
  [() => of({}, { primaryKey: [] }), 'LOAN needs a primaryKey'],
  [() => of({}, { primaryKey: ['loanID'] }), 'names loanID, which is not a field. Did you mean loanId?'],
  [() => of({ LOAN_NAME: field.string() }), '"LOAN_NAME" must be camelCase'],
  [() => of({ loanID: field.string() }), 'LOAN has two fields named LOAN_ID'],
  [() => of({ timestamp: field.long() }), 'LOAN.timestamp is added by Tidewire'],
  [() => of({ name: field.string }), 'LOAN.name must be a field'],
  [() => of({ size: field.int().min(1).default(0) }), 'LOAN.size: the default must be at least 1, not 0'],
  [() => of({ size: field.int().min(2).max(1) }), 'LOAN.size: the max must be at least 2'],
  [() => of({ name: field.string().min('a') }), 'min and max do not apply to STRING'],
  [() => of({ side: field.enum('A', 'A') }), 'distinct'],
  [() => of({ side: field.enum('A').labels({ B: 'b' }) }), '"B" is not one of its enum values'],
  [() => of({ auditEventUser: field.string() }, { audit: true }), 'clashes with a field of its audit table'],
  [() => of({}, { indices: { byId: ['loanId'] } }), 'has the same name as another (LOAN_BY_ID)'],
  [() => of({}, { audited: true }), 'LOAN has no option audited. Did you mean audit?'],
  [() => subTable('PART', Loan, { fields: { loanId: field.int() }, primaryKey: ['loanId'] }), 'is inherited from LOAN'],
  [() => joining(({ root }) => ({ deskId: root.desk })), 'V: LOAN has no field desk. Did you mean deskId?'],
  [() => joining(({ root }) => ({ size: root.deskId })), 'compares size (INT) with deskId (STRING)'],
  [() => joining(() => ({ size: 'big' })), 'V: SIZE must be a whole number'],
  [() => joining(() => ({})), 'the join desk needs a condition'],
  [() => view('V', Loan).join('root', Desk, () => ({ size: 1 })), 'the name root is taken'],
  [() => view('V', Loan).select(({ root }) => ({ twice: root.loanId * 2 })), 'use derive for a calculation'],
  [() => new DataModel('Alpha', []), 'must be lower_snake_case'],
  [() => new DataModel('alpha', [Loan, of({})]), 'Two tables or views are named LOAN'],
  [
    () => new DataModel('alpha', [Loan], [joining(() => ({ size: 1 })).select(({ root }) => ({ ...root }))]),
    "DESK, which is not in the app's tables",
  ],
])('a wrong definition is named: %#', (define, message) => {
  expect(define).toThrow(message);
});

test('a field has a name for code, the wire and SQL, and a title', () => {
  const { wireName, sqlName, title } = of({ instrumentL1LEIPrice: field.int() }).column('instrumentL1LEIPrice');
  expect([wireName, sqlName, title]).toEqual([
    'INSTRUMENT_L1_LEI_PRICE',
    'instrument_l1_lei_price',
    'Instrument L1 Lei Price',
  ]);
});

test('an enum that is shared keeps its values under any name, with its own default', () => {
  const Side = field.enum('BUY', 'SELL').labels({ BUY: 'Buy' });
  const shared = of({ side: Side, hedgeSide: Side.default('SELL') });
  expect(shared.column('side').spec).toMatchObject({ default: 'BUY', labels: { BUY: 'Buy' } });
  expect(shared.column('hedgeSide').spec).toMatchObject({ default: 'SELL', values: ['BUY', 'SELL'] });
});

test('an index is found by its own name, or by the name of its fields', () => {
  const indexed = of({ deskId: field.string() }, { indices: { byDesk: ['deskId'] } });
  expect(['byDesk', 'LOAN_BY_DESK', 'LOAN_BY_DESK_ID', 'LOAN_BY_ID'].map((name) => indexed.index(name).name)).toEqual([
    'byDesk',
    'byDesk',
    'byDesk',
    'primaryKey',
  ]);
});

test('shapes leave out what clients may not set', () => {
  const { insertShape, modifyShape, keyShape } = of({
    open: field.int(),
    once: field.int().readonly(),
    ours: field.int().applicationProvided(),
    who: field.string().username(),
    serial: field.autoIncrement(),
  });
  expect([insertShape, modifyShape, keyShape].map(({ shape }) => Object.keys(shape))).toEqual([
    ['loanId', 'open', 'once'],
    ['loanId', 'open', 'timestamp'],
    ['loanId', 'timestamp'],
  ]);
});

test('a derived field that fails is null, and spoils nothing else', () => {
  const derived = of({})
    .derive('broken', field.int(), ({ loanId }) => 1 / (loanId - 1))
    .derive('third', field.decimal(5, 2), ({ loanId }) => loanId / 3);
  const row = derived.rowFromSql(['1', '7', '7']);
  expect([row.broken, String(row.third)]).toEqual([null, '0.33']);
});
