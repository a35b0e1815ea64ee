import { beforeAll, expect, test } from '@jest/globals';
import { dataApp, LENDING } from '../../test/data-app.js';

let tidewire: Awaited<ReturnType<typeof dataApp>>;

/** Pipes commands in, and gives the result of each that has one. */
async function results(script: string) {
  const { out, err } = await tidewire(['db', '--json', '--user', 'kim'], script.replaceAll('; ', '\n'));
  expect(err).toBe('');
  return out
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

beforeAll(async () => {
  tidewire = await dataApp();
  await tidewire(['load', '-'], LENDING);
});

test('lists, counts and walks a table by any index', async () => {
  const [tables, keys, count, distinct, ...walk] = await results(
    'showTables; table loan; keys; count; distinct desk_id; fields LOAN_ID; ' +
      'first byDesk; next; next; next; last; previous; find 3; find LOAN_BY_DESK D3; find 9; set DESK_ID D1; find byDesk; list',
  );
  expect(tables.slice(0, 3)).toEqual([{ table: 'DESK' }, { table: 'LOAN' }, { table: 'LOAN_AUDIT' }]);
  expect(keys[1]).toEqual({ key: 'LOAN_BY_DESK', fields: 'DESK_ID', unique: false });
  expect([count, distinct]).toEqual([
    { count: 3 },
    [
      { value: 'D1', count: 2 },
      { value: 'D3', count: 1 },
    ],
  ]);
  expect(walk.pop()).toEqual([{ LOAN_ID: 3 }, { LOAN_ID: 1 }]);
  expect(walk.map((row) => row?.LOAN_ID ?? null)).toEqual([2, 3, 1, null, 3, 2, 3, 1, null, 2]);
});

test('walks a view that has several rows, or none, for a key that it does not show', async () => {
  const [count, ...walk] = await results('view DESK_LOANS; count; first; next; next; previous; previous');
  expect([count, walk.map((row) => row.AMOUNT)]).toEqual([{ count: 3 }, [7500.5, 20, 10, 20, 7500.5]]);
});

test('masks sensitive fields, and prints control codes as text', async () => {
  const { out } = await tidewire(['db', 'table DESK', 'first', 'last', 'distinct PIN', 'first', 'list']);
  expect(out).toMatch(/PIN +\*\*\*/);
  expect(out).toContain('"\\u001b[2J\\u009b\\u202ered"');
  expect(out.replaceAll('\n', '')).not.toMatch(/\b4711\b|[^ -~]/);
  expect(await results('table DESK; find D1')).toMatchObject([{ PIN: '***' }]);
});

test('writes only in write mode, and a script stops at its first failure', async () => {
  const refused = await tidewire(['db', 'table LOAN', 'fields LOAN_ID', 'first', 'delete', 'count']);
  expect(refused).toEqual({ code: 1, out: 'LOAN_ID  1\n', err: expect.stringContaining('read-only') });
  const [, inserted, updated, , count, history] = await results(
    'table LOAN; writeMode; set DESK_ID "D 9"; set AMOUNT 1,200.5; insert; set AMOUNT null; set START_DATE 31 Jan 2024; update; ' +
      'delete; count; table LOAN_AUDIT; last',
  );
  expect(inserted).toMatchObject({ LOAN_ID: 4, DESK_ID: 'D 9', AMOUNT: 1200.5 });
  expect(updated).toMatchObject({ LOAN_ID: 4, DESK_ID: 'D 9', AMOUNT: null, START_DATE: Date.parse('2024-01-31') });
  expect(count).toEqual({ count: 3 });
  expect(history).toMatchObject({ AUDIT_OPERATION: 'DELETE', AUDIT_EVENT_USER: 'kim', AUDIT_EVENT_TYPE: 'DB_SHELL' });
});

test('searches, updates, deletes and dumps by criteria', async () => {
  const own = await dataApp();
  const loans = Array.from({ length: 300 }, (_, at) => `${at + 1},D ${at % 2},${at + 1}`);
  await own(['load', '-'], `#LOAN\nLOAN_ID,DESK_ID,AMOUNT\n${loans.join('\n')}`);
  const { out, err } = await own([
    'db',
    '--json',
    'table LOAN',
    'fields LOAN_ID',
    'search DESK_ID == "D 1" -l 2',
    'writeMode',
    'set AMOUNT 0',
    "updateWhere DESK_ID.matches('. 0') && AMOUNT > 10",
    'deleteWhere AMOUNT > 0',
    'search AMOUNT != 0',
    'count',
    'table LOAN_AUDIT',
    'distinct AUDIT_EVENT_TYPE',
  ]);
  expect(
    out
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    [{ LOAN_ID: 2 }, { LOAN_ID: 4 }],
    { writeMode: true },
    { updated: 145 },
    { deleted: 155 },
    [],
    { count: 145 },
    expect.arrayContaining([{ value: 'DB_SHELL', count: 300 }]),
  ]);
  expect(err).toContain('more than these 2 rows match');
  expect((await own(['dump', 'LOAN', '--fields', 'LOAN_ID', '--where', 'LOAN_ID < 14'])).out.match(/\d+/g)).toEqual([
    '11',
    '13',
  ]);
});

test.each([
  [['table LOAN', 'deleteWhere true'], 'read-only'],
  [['table LOAN', 'writeMode', 'deleteWhere'], 'Write: deleteWhere CRITERIA'],
  [['table LOAN', 'writeMode', 'set LOAN_ID 1', 'updateWhere true'], 'LOAN_ID is in the primary key'],
  [['view DESK_LOANS', 'writeMode', 'deleteWhere true'], 'is a view'],
  [['cuont'], 'Did you mean count?'],
  [['table LOAN', 'set AMOUNT much'], 'column AMOUNT: expected a finite number, but found "much"'],
  [['table LOAN', 'writeMode', 'update'], 'Find a row first'],
])('%j is refused', async (commands, message) => {
  expect(await tidewire(['db', ...commands])).toMatchObject({ code: 1, err: expect.stringContaining(message) });
});
