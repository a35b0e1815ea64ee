import { consolidator, count, defineApp, event, field, table, view, z } from 'tidewire';

export const Borrower = table('BORROWER', {
  fields: { borrowerId: field.string(), rating: field.string(), taxId: field.string().sensitive() },
  primaryKey: ['borrowerId'],
});
export const Loan = table('LOAN', {
  fields: { loanId: field.string(), borrowerId: field.string(), amount: field.long().default(0) },
  primaryKey: ['loanId'],
});
/** Nothing in it is unique, so an event that takes effect twice shows. */
export const Alert = table('ALERT', {
  fields: {
    id: field.autoIncrement(),
    kind: field.string().notNull(),
    loan: field.text(),
    amount: field.long(),
    sender: field.string().username(),
  },
  primaryKey: ['id'],
});
export const AlertCount = table('ALERT_COUNT', {
  fields: { kind: field.string(), total: field.int() },
  primaryKey: ['kind'],
});

const LoanView = view('LOAN_VIEW', Loan)
  .join('borrower', Borrower, ({ root }) => ({ borrowerId: root.borrowerId }))
  .select(({ root, borrower }) => ({ ...root, rating: borrower.rating }));

export default defineApp({
  name: 'rules',
  tables: [Borrower, Loan, Alert, AlertCount],
  views: [LoanView],
  events: [
    event('ALERT', {
      input: Alert.insertShape,
      permissions: { codes: ['ALERT'] },
      async onCommit({ details, db }) {
        await db.insert(Alert, details);
        // A test takes this lock to hold an event in mid-flight.
        await db.sql`SELECT pg_advisory_xact_lock_shared(7)::text`;
      },
    }),
    event('TOP_UP', {
      input: z.object({ loanId: z.string() }),
      onCommit: async ({ details, db }) =>
        void (await db.sql`UPDATE ${Loan} SET amount = amount + 1 WHERE loan_id = ${details.loanId}`),
    }),
  ],
  consolidators: [
    consolidator('COUNTS', Alert, AlertCount, { groupBy: ({ kind }) => ({ kind }), select: { total: count() } }),
  ],
  rules: true,
  processes: { SCHEDULER: { service: 'scheduler', replicas: 2 } },
});
