import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createTestDatabase, until } from '@tidewire/fixtures';
import { field, table, view } from '@tidewire/model';
import * as fc from 'fast-check';

const Desk = table('DESK', {
  fields: { deskId: field.int(), name: field.string() },
  primaryKey: ['deskId'],
  audit: { timestampIndex: true },
});
const Loan = table('LOAN', {
  fields: { loanId: field.int(), deskId: field.int(), amount: field.int() },
  primaryKey: ['loanId'],
  indices: { byDesk: ['deskId'] },
  audit: { sequence: 'LA' },
});
const Plain = table('PLAIN', { fields: { id: field.int() }, primaryKey: ['id'] });
const LoanView = view('LOAN_VIEW', Loan)
  .join('desk', Desk, ({ root }) => ({ deskId: root.deskId }))
  .select(({ root, desk }) => ({ ...root, deskName: desk.name }));

let database, db;
beforeAll(async () => {
  database = await createTestDatabase([Desk, Loan, Plain]);
  db = database.db;
});
afterAll(() => database.close());

/** A moment after every earlier write and before every later one. */
async function mark() {
  const now = new Date();
  await until(() => expect(Date.now()).toBeGreaterThan(now.getTime()));
  return now;
}

test('each write records its user, event, reason and time', async () => {
  const start = new Date();
  const reason = 'it\'s a \\ "test"';
  await db.withAudit({ user: 'ann', event: 'BOOK', reason }).insert(Loan, { loanId: 100, deskId: 1, amount: 1 });
  await db.withAudit({ user: 'bob', event: 'AMEND' }).writeTransaction(async (tx) => {
    await tx.withAudit({ event: 'INNER' }).modify(Loan, { loanId: 100, amount: 2 });
    await tx.sql`UPDATE loan SET amount = 3`;
  });
  await database.pool.query('UPDATE loan SET amount = 4');
  await db.withAudit({ user: 'cy' }).delete(Loan, { loanId: 100 });

  const history = await db.getRange(Loan.audit, { index: 'byUnderlyingId', equals: { loanId: 100 } }).toArray();
  expect(
    history.map((row) => [row.auditOperation, row.amount, row.auditEventUser, row.auditEventType, row.auditEventText]),
  ).toEqual([
    ['INSERT', 1, 'ann', 'BOOK', reason],
    ['MODIFY', 2, 'bob', 'INNER', null],
    ['MODIFY', 3, 'bob', 'AMEND', null],
    ['MODIFY', 4, new URL(database.url).username, 'SQL', null],
    ['DELETE', 4, 'cy', 'API', null],
  ]);
  expect(history[0].loanAuditId).toBe('000000000000001LALO1');
  expect(history.every((row) => row.auditEventDatetime >= start && row.auditEventDatetime <= new Date())).toBe(true);
});

test('asOf gives what a read gave at the time, after any writes', async () => {
  const id = fc.integer({ min: 1, max: 4 });
  const write = fc.oneof(
    fc.tuple(id, id, id).map(
      ([loanId, deskId, amount]) =>
        () =>
          db.upsert(Loan, { loanId, deskId, amount }),
    ),
    fc.tuple(id, id).map(
      ([deskId, name]) =>
        () =>
          db.upsert(Desk, { deskId, name: String(name) }),
    ),
    id.map((loanId) => () => db.sql`DELETE FROM loan WHERE loan_id = ${loanId}`),
    id.map(
      (loanId) => () =>
        database.pool.query(
          'UPDATE loan SET loan_id = -loan_id WHERE loan_id = $1 AND NOT EXISTS (SELECT FROM loan WHERE loan_id < 0)',
          [loanId],
        ),
    ),
    fc.constantFrom('TRUNCATE desk', 'DELETE FROM loan WHERE loan_id < 0').map((sql) => () => database.pool.query(sql)),
  );
  const read = async (reader) => ({
    view: await reader.getBulk(LoanView).toArray(),
    range: await reader.getRange(Loan, { index: 'byDesk', to: { deskId: 2 } }).toArray(),
    rows: await reader.getAllAsList(Loan, [{ loanId: 1 }, { loanId: -2 }]),
  });
  const seen = [];
  for (const step of await fc.sample(write, { seed: 7, numRuns: 80 })) {
    await step();
    seen.push([await mark(), await read(db)]);
  }
  expect(new Set(seen.map(([, { view }]) => view.length)).size).toBeGreaterThan(3);
  for (const [time, then] of seen) expect(await read(db.asOf(time))).toEqual(then);
});

test('asOf refuses a table with no history', async () => {
  await expect(db.asOf(new Date()).get(Plain, { id: 1 })).rejects.toThrow('PLAIN is not audited');
});
