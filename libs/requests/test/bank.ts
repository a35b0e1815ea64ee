import { entityVisibility, saveTestUser } from '@tidewire/access';
import { createTestDatabase } from '@tidewire/fixtures';
import { field, table, view } from '@tidewire/model';
import { RequestRunner } from '../src/index.js';

export const Desk = table('DESK', { fields: { deskId: field.int(), name: field.string() }, primaryKey: ['deskId'] });
export const Loan = table('LOAN', {
  fields: {
    loanId: field.int(),
    deskId: field.int(),
    label: field.string(),
    kind: field.enum('SHORT', 'LONG', 'Open'),
    amount: field.decimal(12, 2),
    due: field.date(),
    bookedAt: field.dateTime(),
  },
  primaryKey: ['loanId'],
  indices: { byKind: ['kind'] },
});
export const Tag = table('TAG', {
  fields: { loanId: field.int(), tag: field.string() },
  primaryKey: ['loanId', 'tag'],
});
export const visibility = entityVisibility(Desk);
export const ownDesks = visibility.of(({ deskId }) => ({ deskId }));

const loanFields = ({ loanId, deskId, label, kind, amount, due, bookedAt }) => ({
  loanId,
  deskId,
  label,
  kind,
  amount,
  due,
  bookedAt,
});
export const LoanView = view('LOAN_VIEW', Loan)
  .join('desk', Desk, ({ root }) => ({ deskId: root.deskId }))
  .select(({ root, desk }) => ({ ...loanFields(root), note: desk.name }));
/** One-to-many. */
export const TaggedView = view('TAGGED_VIEW', Loan)
  .join('tags', Tag, ({ root }) => ({ loanId: root.loanId }))
  .select(({ root, tags }) => ({ ...loanFields(root), note: tags.tag }));
/** Its join is made outside SQL, and drops rows. */
export const NextDeskView = view('NEXT_DESK_VIEW', Loan)
  .dynamicJoin('desk', Desk, { key: ({ root }) => ({ deskId: root.loanId % 6 }), inner: true })
  .select(({ root, desk }) => ({ ...loanFields(root), note: desk.name }));
export const WithDesk = view('WITH_DESK', Loan)
  .parameter('otherDesk', field.int().notNull())
  .join('desk', Desk, ({ params }) => ({ deskId: params.otherDesk }))
  .select(({ root, desk }) => ({ id: root.loanId, note: desk.name }));

/** `boss` has the right SECRETS and sees every desk, `all` sees every desk, `some` desks 1 and 2, and `none` none. */
export async function openBank() {
  const database = await createTestDatabase(
    [Desk, Loan, Tag, visibility.table],
    [LoanView, TaggedView, NextDeskView, WithDesk],
  );
  const { db, pool, transactions } = database;
  const statements = [];
  pool.on('connect', (client) => {
    const query = client.query.bind(client);
    client.query = (config, ...rest) => {
      if (config.text) statements.push(config);
      return query(config, ...rest);
    };
  });
  for (const user of [
    { userName: 'boss', rights: ['SECRETS'], accessType: 'ALL' },
    { userName: 'all', accessType: 'ALL' },
    { userName: 'some' },
    { userName: 'none' },
  ])
    await saveTestUser(transactions, user, []);
  await db.insertAll(
    Desk,
    ['Rates', 'rates', 'FX', null].map((name, deskId) => ({ deskId, name })),
  );
  await db.insertAll(
    visibility.table,
    [1, 2].map((deskId) => ({ userName: 'some', deskId })),
  );

  const runner = new RequestRunner(transactions, { timeoutSeconds: 30, timeZone: 'UTC' });
  /** Gives the reply, or throws the refusal. `statements` then holds the SQL of this request. */
  const ask = async (request, userName, REQUEST = {}, DETAILS = {}) => {
    statements.length = 0;
    return JSON.parse(await runner.run(request, { REQUEST, DETAILS }, userName));
  };
  const ids = async (...message) => (await ask(...message)).REPLY.map(({ LOAN_ID }) => LOAN_ID);
  const refusal = (...message) =>
    ask(...message).then(
      () => 'no refusal',
      ({ code, message: text }) => `${code}: ${text}`,
    );
  return { ...database, statements, ask, ids, refusal };
}
