import { defineApp, field, table, view } from 'tidewire';

const Desk = table('DESK', {
  fields: { deskId: field.string(), name: field.text(), pin: field.string().sensitive() },
  primaryKey: ['deskId'],
});

const Loan = table('LOAN', {
  fields: { loanId: field.autoIncrement(), deskId: field.string(), amount: field.double(), startDate: field.date() },
  primaryKey: ['loanId'],
  indices: { byDesk: ['deskId'] },
  audit: true,
});

const DeskLoans = view('DESK_LOANS', Desk)
  .innerJoin('loan', Loan, ({ root }) => ({ deskId: root.deskId }))
  .select(({ root, loan }) => ({ name: root.name, amount: loan.amount }));

export default defineApp({ name: 'lending', tables: [Desk, Loan], views: [DeskLoans] });
