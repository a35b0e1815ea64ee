import { customRequest, field, request, z, type Decimal } from '../../src/index.js';
import { Desk, Loan } from './model.js';
import { same } from './same.js';

request('R', Loan, {
  derive: { big: { type: field.boolean(), value: (loan) => loan.amount.gt(5) } },
  by: [
    'big',
    { field: 'amount', alias: 'size', transform: (value) => (same<Decimal | undefined>()(value), value?.abs()) },
  ],
  fields: ['loanId', 'big'],
  filterForRequest(row, { input }) {
    same<boolean | null>()(row.big);
    same<'BUY' | 'SELL' | undefined>()(input.side);
    return true;
  },
});
// @ts-expect-error There is no such field.
request('R', Loan, { by: [{ field: 'dsek' }] });
// @ts-expect-error A transformation keeps the field's type.
request('R', Loan, { by: [{ field: 'grade', transform: () => 'high' }] });

const output = { total: field.int().notNull(), note: field.string() };
customRequest('C', {
  input: z.object({ deskId: z.string() }),
  output,
  permissions: { custom: ({ input }) => input.deskId !== '', hide: { note: () => (row) => row.total > 1 } },
  async reply({ input, db }) {
    same<{ deskId: string }>()(input);
    // @ts-expect-error The database is read-only.
    await db.insert(Desk, { deskId: 'a', name: 'b' });
    return { total: 1, note: null };
  },
});
customRequest('C', { output: Desk, reply: ({ db }) => db.getBulk(Desk) });
customRequest('C', { input: Desk.keyShape, output: Desk, reply: ({ db, input }) => db.get(Desk, input) });
customRequest('C', { output: { side: field.enum('BUY', 'SELL') }, reply: () => [{ side: 'BUY' }] });
customRequest('C', {
  output,
  async *reply() {
    yield { total: 1, note: 'a' };
  },
});
// @ts-expect-error The total may not be null.
customRequest('C', { output, reply: () => [{ total: null, note: null }] });
// @ts-expect-error There is no input.
customRequest('C', { output, reply: ({ input }) => ({ total: input.count, note: null }) });
// @ts-expect-error Only output fields can be hidden.
customRequest('C', { output, permissions: { hide: { other: () => true } }, reply: () => [] });
