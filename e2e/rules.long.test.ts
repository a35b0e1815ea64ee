import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { startApp } from 'tidewire/testing';
import rules from './apps/jobs/rules/tidewire.config.js';
import { holderOf, holdWork, poolOf, schedulerPids } from './jobs-support.js';

let app, pool, admin;
beforeAll(async () => {
  app = await startApp(rules, { dir: new URL('apps/jobs/rules', import.meta.url) });
  pool = poolOf(app, 'rules');
  await app.as('robot', { rights: ['ALERT'] });
  admin = await app.as('admin', { rights: 'all' });
}, 120_000);
afterEach(() => pool.query('DELETE FROM dynamic_rule; DELETE FROM cron_rule; DELETE FROM loan; DELETE FROM borrower'));
afterAll(async () => {
  await pool.end();
  await app.stop();
});

const rows = async (text, ...values) => (await pool.query(text, values)).rows;
const ruleOf = (name, details) => ({
  NAME: name,
  RULE_TABLE: 'LOAN',
  USER_NAME: 'robot',
  MESSAGE_TYPE: 'EVENT_ALERT',
  RESULT_EXPRESSION: `((KIND = '${name}') && (LOAN == LOAN_ID) && (AMOUNT = AMOUNT))`,
  ...details,
});
async function send(type, details) {
  const reply = await admin.event(type, details);
  expect(reply).toMatchObject({ MESSAGE_TYPE: 'EVENT_ACK' });
  await app.settled();
  return reply.GENERATED[0];
}
const addRule = async (name, details) => (await send('DYNAMIC_RULE_INSERT', ruleOf(name, details))).ID;
const lend = (id, amount) =>
  rows(
    `INSERT INTO loan (loan_id, borrower_id, amount) VALUES ($1, 'B', $2) ON CONFLICT (loan_id) DO UPDATE SET amount = $2`,
    id,
    amount,
  );
async function alerts(kind) {
  await app.settled();
  return (await rows('SELECT loan, amount FROM alert WHERE kind = $1 ORDER BY id', kind)).map(
    ({ loan, amount }) => `${loan} ${amount}`,
  );
}
const stopped = (name) =>
  until(async () => {
    const [rule] = await rows('SELECT rule_status, problem FROM dynamic_rule WHERE name = $1', name);
    expect(rule.rule_status).toBe('DISABLED');
    return rule.problem;
  });

test('a rule fires as its user for the operations that it names, once each with two replicas', async () => {
  await lend('OLD', 500);
  await addRule('inserts', { RULE_EXPRESSION: '(AMOUNT > 100)' });
  await addRule('changes', { RULE_EXPRESSION: '(AMOUNT > 100)', TABLE_OPERATION: 'MODIFY | DELETE' });
  for (const [id, amount] of [
    ['A', '9007199254740993'],
    ['B', 1],
    ['B', 200],
    ['B', 300],
    ['A', 2],
  ])
    await lend(id, amount);
  await rows(`DELETE FROM loan WHERE loan_id IN ('A', 'B')`);
  expect(await alerts('inserts')).toEqual(['A 9007199254740993']);
  expect(await alerts('changes')).toEqual(['B 200', 'B 300', 'B 300']);
  expect(await rows('SELECT DISTINCT sender FROM alert')).toEqual([{ sender: 'robot' }]);
});

test('a rule on a view fires each time that a joined row changes it', async () => {
  await rows(`INSERT INTO borrower (borrower_id, rating) VALUES ('B', 'AAA')`);
  await lend('A', 1);
  const result = "KIND = 'junk' && LOAN = LOAN_ID + ' is ' + RATING && AMOUNT = -1";
  await addRule('junk', {
    RULE_TABLE: 'LOAN_VIEW',
    TABLE_OPERATION: 'MODIFY',
    RULE_EXPRESSION: "RATING == 'C'",
    RESULT_EXPRESSION: result,
  });
  for (const rating of ['C', 'AAA', 'C']) await rows('UPDATE borrower SET rating = $1', rating);
  expect(await alerts('junk')).toEqual(['A is C -1', 'A is C -1']);
});

test('ONCE_ONLY fires once and is disabled, ONCE_PER_RECORD once a row, and a template only through its copies', async () => {
  const details = { TABLE_OPERATION: 'INSERT|MODIFY' };
  const once = await addRule('once', { ...details, RULE_EXECUTION_STRATEGY: 'ONCE_ONLY' });
  await addRule('each', { ...details, RULE_EXECUTION_STRATEGY: 'ONCE_PER_RECORD' });
  const template = await addRule('template', { IS_TEMPLATE: true });
  for (const [id, amount] of [
    ['A', 1],
    ['A', 2],
    ['B', 3],
  ])
    await lend(id, amount);
  expect(await stopped('once')).toBeNull();
  await send('DYNAMIC_RULE_ENABLE', { ID: once });
  await send('DYNAMIC_RULE_SUBSCRIBE', { ID: template });
  await lend('C', 4);
  expect(await alerts('once')).toEqual(['A 1', 'C 4']);
  expect(await alerts('each')).toEqual(['A 1', 'B 3', 'C 4']);
  expect(await rows(`SELECT loan, sender FROM alert WHERE kind = 'template'`)).toEqual([
    { loan: 'C', sender: 'admin' },
  ]);
});

test('events change a rule at run time, and each change of a row meets the rule as it then was', async () => {
  const ID = await addRule('live', {});
  await lend('A', 1);
  await send('DYNAMIC_RULE_AMEND', { ID, RULE_EXPRESSION: 'AMOUNT > 5' });
  await lend('B', 2);
  await lend('C', 6);
  await send('DYNAMIC_RULE_DISABLE', { ID });
  await lend('D', 7);
  await send('DYNAMIC_RULE_ENABLE', { ID });
  await lend('E', 8);
  await app.settled();
  await send('DYNAMIC_RULE_DELETE', { ID });
  await lend('F', 9);
  expect(await alerts('live')).toEqual(['A 1', 'C 6', 'E 8']);
});

test("an event that its user may not send is recorded as failed, and nobody takes another's rights", async () => {
  const clerk = await app.as('clerk', { rights: ['ADMIN_RULES'] });
  expect((await clerk.event('DYNAMIC_RULE_INSERT', ruleOf('stolen', {}))).ERROR).toMatchObject([
    { CODE: 'NOT_AUTHORISED' },
  ]);
  const ID = await addRule('theirs', { RULE_STATUS: 'DISABLED' });
  expect((await clerk.event('DYNAMIC_RULE_ENABLE', { ID })).ERROR).toMatchObject([{ CODE: 'NOT_AUTHORISED' }]);
  await clerk.event('DYNAMIC_RULE_INSERT', ruleOf('weak', { USER_NAME: undefined }));
  await lend('A', 1);
  await until(async () => {
    const { REPLY } = await admin.request('RULE_FIRING', { RULE_NAME: 'weak' });
    expect(REPLY).toMatchObject([{ STATUS: 'FAILED', USER_NAME: 'clerk', REASON: expect.stringContaining('ALERT') }]);
  });
  expect(await alerts('weak')).toEqual([]);
});

const CRON = { NAME: 'beat', USER_NAME: 'robot', MESSAGE_TYPE: 'EVENT_ALERT', RESULT_EXPRESSION: "KIND = 'beat'" };

test.each([
  ['DYNAMIC', { RULE_EXPRESSION: '(AMONT > 1)' }, 'AMOUNT'],
  ['DYNAMIC', { RULE_EXPRESSION: '(AMOUNT > ' }, 'RULE_EXPRESSION'],
  ['DYNAMIC', { RULE_TABLE: 'LOANS' }, 'Did you mean LOAN'],
  ['DYNAMIC', { RULE_TABLE: 'USER' }, "only the app's"],
  ['DYNAMIC', { RULE_TABLE: 'BORROWER', RESULT_EXPRESSION: 'KIND = TAX_ID' }, 'TAX_ID is sensitive'],
  ['DYNAMIC', { TABLE_OPERATION: 'UPDATE' }, 'INSERT, MODIFY or DELETE'],
  ['DYNAMIC', { MESSAGE_TYPE: 'EVENT_ALART' }, 'Did you mean EVENT_ALERT'],
  ['DYNAMIC', { USER_NAME: 'nobody' }, 'no user nobody'],
  ['DYNAMIC', { RESULT_EXPRESSION: 'LOAN = LOAN_ID' }, 'KIND is required'],
  ['DYNAMIC', { RESULT_EXPRESSION: "KIND = 'a' && LONE = LOAN_ID" }, 'no field LONE'],
  ['DYNAMIC', { RESULT_EXPRESSION: "KIND = 'a' && AMOUNT = 'much'" }, 'AMOUNT must be'],
  ['DYNAMIC', { RESULT_EXPRESSION: "(KIND = 'a' || AMOUNT = 1)" }, 'expected && or )'],
  ['CRON', { CRON_EXPRESSION: '0 7 * * *' }, 'it needs a second'],
  ['CRON', { CRON_EXPRESSION: '0 0 7 30 2 ?' }, 'no time to come'],
  ['CRON', { CRON_EXPRESSION: '0 0 7 ? * 2', TIME_ZONE: 'Mars/Olympus' }, 'no time zone'],
])('a %s rule with %j is refused when it is saved', async (kind, details, problem) => {
  const reply = await admin.event(
    `${kind}_RULE_INSERT`,
    kind === 'CRON' ? { ...CRON, ...details } : ruleOf('bad', details),
  );
  expect(reply.ERROR[0].TEXT).toContain(problem);
});

test('a rule that triggers itself is stopped and reported, directly or by way of another', async () => {
  const topUp = { MESSAGE_TYPE: 'EVENT_TOP_UP', RESULT_EXPRESSION: 'LOAN_ID = LOAN_ID' };
  await addRule('direct', { ...topUp, TABLE_OPERATION: 'INSERT|MODIFY', RULE_EXPRESSION: "LOAN_ID == 'A'" });
  await addRule('there', { TABLE_OPERATION: 'INSERT|MODIFY', RULE_EXPRESSION: "LOAN_ID == 'B'" });
  await addRule('back', {
    ...topUp,
    RULE_TABLE: 'ALERT',
    RULE_EXPRESSION: "KIND == 'there'",
    RESULT_EXPRESSION: 'LOAN_ID = LOAN',
  });
  await Promise.all([lend('A', 0), lend('B', 0)]);
  expect(await stopped('direct')).toBe('It was stopped, as it triggers itself by its own event');
  expect(await stopped('there')).toBe('It was stopped, as it triggers itself by way of other rules');
  expect(await rows('SELECT amount FROM loan')).toEqual([{ amount: '1' }, { amount: '1' }]);
  await until(() => expect(app.log.join()).toContain('The rule direct: It was stopped'));
});

test('a loop through a consolidator is stopped too', async () => {
  const details = { RULE_TABLE: 'ALERT_COUNT', TABLE_OPERATION: 'INSERT|MODIFY', RULE_EXPRESSION: "KIND == 'echo'" };
  await addRule('echo', { ...details, RESULT_EXPRESSION: 'KIND = KIND' });
  await rows(`INSERT INTO alert (kind) VALUES ('echo')`);
  expect(await stopped('echo')).toContain('by way of other writes');
});

test('each firing takes effect once when the sender is killed in mid-event, and when every scheduler is', async () => {
  await addRule('crash', { TABLE_OPERATION: 'INSERT|MODIFY' });
  const pids = await schedulerPids(app);
  await send('CRON_RULE_INSERT', { ...CRON, CRON_EXPRESSION: '* * * ? * 1-7 *', TIME_ZONE: 'Europe/London' });
  const sender = await holderOf(pool, pids, 'scheduler rules rules');
  const release = await holdWork(pool, () => lend('A', 1));
  process.kill(sender, 'SIGKILL');
  await release();
  for (const amount of [2, 3]) await lend('A', amount);
  await until(async () => expect(await rows(`SELECT FROM alert WHERE kind = 'crash'`)).toHaveLength(3));

  for (const pid of await schedulerPids(app)) if (pid) process.kill(pid, 'SIGKILL');
  // With no scheduler running, the changes to one row count as one.
  for (const [id, amount] of [
    ['A', 4],
    ['A', 5],
    ['B', 6],
  ])
    await lend(id, amount);
  const killedAt = new Date().toISOString();
  await until(async () =>
    expect(await rows(`SELECT FROM rule_firing WHERE rule_name = 'beat' AND cause > $1`, killedAt)).not.toEqual([]),
  );
  await send('CRON_RULE_DISABLE', { NAME: 'beat' });
  expect((await alerts('crash')).sort()).toEqual(['A 1', 'A 2', 'A 3', 'A 5', 'B 6']);

  const times = (
    await rows(`SELECT cause FROM rule_firing WHERE rule_name = 'beat' AND status = 'SENT' ORDER BY 1`)
  ).map(({ cause }) => Date.parse(cause));
  expect(times).toEqual(times.map((_, at) => times[0] + at * 1000));
  expect(await alerts('beat')).toHaveLength(times.length);
});
