import { Decimal, field, prefixed, subTable, table, view, type Insert, type Key, type Row } from '../../src/index.js';
import { same } from './same.js';

export const Side = field.enum('BUY', 'SELL');
export const Desk = table('DESK', {
  fields: { deskId: field.string(), name: field.string().notNull() },
  primaryKey: ['deskId'],
});
export const Loan = table('BIG_LOAN', {
  fields: {
    loanId: field.sequence('LN'),
    deskId: field.string(),
    reference: field.string(),
    amount: field.decimal().notNull(),
    units: field.long(),
    side: Side,
    day: field.date(),
    owner: field.string().username().notNull(),
    grade: field.int().readonly(),
    status: field.enum('NEW', 'DONE').applicationProvided(),
  },
  primaryKey: ['loanId'],
  indices: { byDesk: ['deskId'] },
  uniqueIndices: { byReference: ['reference'] },
  audit: true,
}).derive('half', field.decimal(), (loan) => loan.amount.div(2));
export const Part = subTable('PART', Loan, { fields: { number: field.int() }, primaryKey: ['loanId', 'number'] });

export const LoanView = view('LOAN_VIEW', Loan)
  .join('desk', Desk, ({ root }) => ({ deskId: root.deskId }))
  .innerJoin('home', Desk, () => ({ deskId: 'HOME' }))
  .dynamicJoin('next', Loan, { index: 'byReference', key: ({ desk }) => desk && { reference: desk.name } })
  .select(({ root, desk, home, next }) => ({
    id: root.loanId,
    deskName: desk.name,
    ...prefixed('home', { name: home.name }),
    side: next.side,
  }))
  .derive('length', field.int(), (row, { root }) => row.id.length + root.reference.length);

export const ByDesk = view('BY_DESK', Loan)
  .parameter('desk', field.string())
  .join('chosen', Desk, ({ params }) => ({ deskId: params.desk }))
  .select(({ chosen }) => ({ name: chosen.name }));

declare const loan: Row<typeof Loan>;
same<string>()(loan.deskId);
same<bigint | null>()(loan.units);
same<'BUY' | 'SELL'>()(loan.side);
same<string | null>()(loan.day);
same<Decimal | null>()(loan.half);
same<bigint>()(loan.timestamp);
same<{ loanId: string } | { reference: string }>()(null as unknown as Key<typeof Loan>);
same<{ loanId: string; number: number; recordId: bigint; timestamp: bigint }>()(null as unknown as Row<typeof Part>);
same<string>()((null as unknown as Row<typeof Loan.audit>).bigLoanAuditId);
same<undefined>()(Desk.audit);
same<{ id: string; deskName: string | null; homeName: string; side: 'BUY' | 'SELL' | null; length: number | null }>()(
  null as unknown as Row<typeof LoanView>,
);

export const least: Insert<typeof Loan> = { deskId: 'D', reference: 'R', amount: new Decimal(1) };
// @ts-expect-error An indexed field must be given.
export const tooLittle: Insert<typeof Loan> = { reference: 'R', amount: new Decimal(1) };

// @ts-expect-error The key is not a field.
table('T', { fields: { id: field.int() }, primaryKey: ['di'] });
// @ts-expect-error The index is not on a field.
table('T', { fields: { id: field.int() }, primaryKey: ['id'], indices: { byName: ['name'] } });
// @ts-expect-error The default is not one of the values.
Side.default('HOLD');
// @ts-expect-error A number has no length.
field.int().minLength(1);
// @ts-expect-error A boolean has no bounds.
field.boolean().min(true);
// @ts-expect-error The calculation gives the wrong type.
Loan.derive('wrong', field.int(), (row) => row.loanId);
// @ts-expect-error The joined table has no such field.
view('V', Loan).join('desk', Desk, ({ root }) => ({ deskId: root.deskId, nmae: root.reference }));
// @ts-expect-error The fields differ in type.
view('V', Loan).join('desk', Desk, ({ root }) => ({ deskId: root.units }));
// @ts-expect-error The literal has the wrong type.
view('V', Loan).join('desk', Desk, () => ({ deskId: 1 }));
// @ts-expect-error A join sees only the joins before it.
view('V', Loan).join('desk', Desk, ({ desk }) => ({ deskId: desk.deskId }));
// @ts-expect-error The key is not of the index.
view('V', Loan).dynamicJoin('desk', Desk, { key: () => ({ name: 'x' }) });
// @ts-expect-error Only fields can be selected.
view('V', Loan).select(() => ({ one: 1 }));
// @ts-expect-error The parameter has the wrong type.
ByDesk.bind({ desk: 1 });
