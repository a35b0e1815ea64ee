import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { field, table } from '@tidewire/model';
import { Approval, ApprovalEntity } from '@tidewire/platform';
import { codeOf, startEvents, textsOf } from '../../test/harness.js';
import { event, tableEvents } from '../index.js';

const Limit = table('LIMIT', {
  fields: { deskId: field.string(), amount: field.long() },
  primaryKey: ['deskId'],
  audit: true,
});
const effects = [];
const raise = event('RAISE', {
  input: Limit.modifyShape,
  approval: {
    when: ({ details }) => details.amount > 100n,
    message: ({ details }) => `Raise ${details.deskId}`,
    approvers: { codes: ['APPROVE'] },
  },
  onValidate: ({ details, verify }) => verify.hasEntry(Limit, details),
  async onCommit({ details, db, ack, afterCommit }) {
    afterCommit(() => effects.push(details.amount));
    return ack({ was: (await db.modify(Limit, details)).previous.amount });
  },
});
const sneak = event('SNEAK', { input: Limit.modifyShape, onCommit: ({ details, trigger }) => trigger(raise, details) });

let app;
beforeAll(async () => {
  app = await startEvents([Limit], [raise, sneak, ...tableEvents(Limit)]);
  await Promise.all(['ann', 'bob'].map((user) => app.grant(user, 'APPROVE')));
});
afterAll(() => app.close());
beforeEach(async () => {
  effects.length = 0;
  await app.pool.query(`TRUNCATE "limit", approval_pending; INSERT INTO "limit" (desk_id, amount) VALUES ('A', 1)`);
});

const amount = async () => (await app.db.get(Limit, { deskId: 'A' })).amount;
const queue = async (name = 'RAISE', details = { DESK_ID: 'A', AMOUNT: 500 }, flags = {}) =>
  (await app.send(name, details, flags)).GENERATED[0].APPROVAL_ID;
const decide = (action, APPROVAL_ID, as) =>
  app.send(`PENDING_APPROVAL_${action}`, { APPROVAL_ID, APPROVAL_MESSAGE: 'Seen' }, { as });
const stored = (approvalId) => app.db.get(Approval, { approvalId });

test('an event waits for a second user, and then runs as its sender', async () => {
  const approvalId = await queue(
    'RAISE',
    { DESK_ID: 'A', AMOUNT: '9007199254740993' },
    { REASON: 'Growth', APPROVAL_MESSAGE: 'Please' },
  );
  expect([await amount(), effects]).toEqual([1n, []]);
  expect(await stored(approvalId)).toMatchObject({
    approvalStatus: 'PENDING',
    approvalType: 'UPDATE',
    approvalMessage: 'Raise A',
    userName: 'ann',
  });
  expect(await app.db.getRange(ApprovalEntity, { equals: { approvalId } }).toArray()).toMatchObject([
    { entityTable: 'LIMIT', entityId: 'A' },
  ]);

  expect(await decide('ACCEPT', approvalId, 'bob')).toEqual({
    GENERATED: [{ APPROVAL_ID: approvalId, APPROVAL_STATUS: 'APPROVED' }, { WAS: 1 }],
  });
  expect([await amount(), effects]).toEqual([9007199254740993n, [9007199254740993n]]);
  expect(await stored(approvalId)).toMatchObject({
    approvalStatus: 'APPROVED',
    actionedBy: 'bob',
    actionMessage: 'Seen',
  });
  expect((await app.db.getBulkFromEnd(Limit.audit).toArray())[0]).toMatchObject({
    auditEventUser: 'ann',
    auditEventType: 'EVENT_RAISE',
    auditEventText: 'Growth',
  });
});

test('an event that does not need approval runs at once, unless its sender asks', async () => {
  await app.send('RAISE', { DESK_ID: 'A', AMOUNT: 5 });
  const approvalId = await queue(
    'LIMIT_DELETE',
    { DESK_ID: 'A' },
    { REQUIRES_APPROVAL: true, APPROVAL_MESSAGE: 'Please' },
  );
  expect([await amount(), await stored(approvalId)]).toMatchObject([
    5n,
    { approvalType: 'REMOVE', approvalMessage: 'Please' },
  ]);
});

test.each([
  ['ACCEPT', 'ann', 'APPROVAL_SAME_USER_CANNOT_ACCEPT', 'PENDING'],
  ['REJECT', 'ann', 'APPROVAL_SAME_USER_CANNOT_REJECT', 'PENDING'],
  ['CANCEL', 'bob', 'APPROVAL_DIFF_USER_CANNOT_CANCEL', 'PENDING'],
  ['ACCEPT', 'cy', 'NOT_AUTHORISED', 'PENDING'],
  ['REJECT', 'bob', 'ACK', 'REJECTED_BY_USER'],
  ['CANCEL', 'ann', 'ACK', 'CANCELLED'],
])('%s by %s gives %s', async (action, user, code, status) => {
  const approvalId = await queue();
  expect([
    codeOf(await decide(action, approvalId, user)),
    (await stored(approvalId)).approvalStatus,
    await amount(),
  ]).toEqual([code, status, 1n]);
});

test('of simultaneous decisions, one counts', async () => {
  const approvalId = await queue();
  const codes = await Promise.all(
    [
      ['ACCEPT', 'bob'],
      ['ACCEPT', 'bob'],
      ['CANCEL', 'ann'],
      ['REJECT', 'bob'],
    ].map(([action, user]) => decide(action, approvalId, user).then(codeOf)),
  );
  expect(codes.filter((code) => !code.startsWith('APPROVAL_WRONG_STATUS'))).toEqual(['ACK']);
  expect(codeOf(await decide('ACCEPT', 'none', 'bob'))).toBe('APPROVAL_RECORD_NOT_FOUND');
});

test('a record has at most one pending change, from any event', async () => {
  const attempts = Array.from({ length: 10 }, (_, at) =>
    app.send(at % 2 ? 'RAISE' : 'LIMIT_MODIFY', { DESK_ID: 'A', AMOUNT: 500 }, { REQUIRES_APPROVAL: true }),
  );
  const replies = await Promise.all(attempts);
  expect(replies.map(codeOf).sort()).toEqual(['ACK', ...Array(9).fill('APPROVAL_ALREADY_PENDING')]);
  await decide('CANCEL', replies.find(({ GENERATED }) => GENERATED).GENERATED[0].APPROVAL_ID, 'ann');
  expect(await queue()).toBeDefined();
});

test.each([
  ['the record has gone', 'DELETE FROM "limit"', 'LIMIT has no row'],
  ['the record has changed', 'UPDATE "limit" SET amount = 2', 'has changed since it was read'],
  ['its sender is disabled', `UPDATE "user" SET status = 'DISABLED' WHERE user_name = 'cy'`, 'disabled'],
])('it is validated again on acceptance, and rejected if %s', async (_, change, cause) => {
  const { timestamp } = await app.db.get(Limit, { deskId: 'A' });
  const approvalId = await queue('RAISE', { DESK_ID: 'A', AMOUNT: 500, TIMESTAMP: String(timestamp) }, { as: 'cy' });
  await app.pool.query(change);
  const reply = await decide('ACCEPT', approvalId, 'bob');
  expect([codeOf(reply), textsOf(reply), effects]).toEqual([
    'REJECTED_BY_SERVICE',
    [expect.stringContaining(cause)],
    [],
  ]);
  expect(await stored(approvalId)).toMatchObject({
    approvalStatus: 'REJECTED_BY_SERVICE',
    actionMessage: expect.stringContaining(cause),
  });
});

test('an event that is not valid is not queued, and another event cannot trigger its way past approval', async () => {
  expect(codeOf(await app.send('RAISE', { DESK_ID: 'none', AMOUNT: 500 }))).toBe('VALIDATION_ERROR');
  expect([codeOf(await app.send('SNEAK', { DESK_ID: 'A', AMOUNT: 500 })), await amount()]).toEqual([
    'REQUIRES_APPROVAL',
    1n,
  ]);
});
