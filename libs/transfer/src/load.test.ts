import { randomBytes } from 'node:crypto';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { testDatabases, until, type TestDatabase } from '@tidewire/fixtures';
import { Customer, load, Sale, saleId, select } from '../test/shop.js';
import type { LoadOptions } from './index.js';

const CUSTOMERS = 'CUSTOMER_ID,EMAIL,NAME,TIER,NOTES\n1,ann@x,Ann,GOLD,first\n2,bob@x,Bob,,second\n';
const STORED = ['(1,Ann,GOLD,first)', '(2,Bob,BASIC,second)'];

let database: TestDatabase;
const customers = () => select(database, 'customer_id, name, tier, notes', 'customer');
const loadCustomers = (csv: string, options?: Partial<LoadOptions>) => load(database, { 'customer.csv': csv }, options);

const create = testDatabases([Customer, Sale]);
beforeEach(async () => {
  database = await create();
  await loadCustomers(CUSTOMERS);
});
afterEach(() => database.close());

test('new rows get defaults, stamps and audit rows', async () => {
  const csv = 'CUSTOMER_ID,QUANTITY,ENTERED_BY,DOUBLED,TIMESTAMP\n1,,old,9,5\n2,7,,9,5\n';
  const summary = await load(database, { 'sale.csv': csv }, { user: "o'neil", reason: 'move' });
  expect(summary.tables).toEqual([{ table: 'SALE', inserted: 2, modified: 0, deleted: 0 }]);
  expect(summary.notices.map(({ message }) => message)).toEqual([
    'sale.csv, line 1: TIMESTAMP: left out, as only --recover keeps such values',
    'sale.csv, line 1: DOUBLED: left out, as such values are derived',
  ]);
  const columns = 'sale_id, quantity, entered_by, changed_by, length(token), "timestamp" = record_id';
  expect(await select(database, columns, 'sale')).toEqual([
    `(${saleId(1)},1,old,o'neil,36,t)`,
    `(${saleId(2)},7,,o'neil,36,t)`,
  ]);
  expect(await select(database, 'audit_event_type, audit_event_user, audit_event_text', 'sale_audit')).toEqual(
    Array(2).fill("(LOAD,o'neil,move)"),
  );
  await load(database, { 'sale.csv': `SALE_ID,QUANTITY\n${saleId(1)},3` }, { mode: 'modify', user: 'kim' });
  expect(await select(database, 'entered_by, changed_by', 'sale WHERE quantity = 3')).toEqual(['(old,kim)']);
});

test('counters move past loaded ids before any id is generated, in whichever file they are', async () => {
  await load(database, {
    'a.csv': '#SALE\nQUANTITY\n1\n#CUSTOMER\nCUSTOMER_ID,EMAIL,NAME\n,c@x,C\n3,d@x,D',
    'b.csv': `#SALE\nSALE_ID,QUANTITY\n${saleId(1)},2\n${saleId(40)},3\nzzz,4`,
  });
  expect((await database.db.insert(Sale, { quantity: 5 })).saleId).toBe(saleId(42));
  expect(await select(database, 'sale_id', 'sale WHERE quantity = 1')).toEqual([`(${saleId(41)})`]);
  expect(await select(database, 'customer_id', "customer WHERE name = 'C'")).toEqual(['(4)']);
});

test('a dry run counts and refuses as a load does, and leaves no trace', async () => {
  const files = { 'a.csv': `#SALE\nSALE_ID,QUANTITY\n,1\n${saleId(1)},2\n#CUSTOMER\nEMAIL,NAME\nc@x,C` };
  const counters = () =>
    select(database, 'sequencename, last_value', "pg_sequences WHERE sequencename <> 'tidewire_stamp'");
  const before = await counters();
  const { tables } = await load(database, files, { dryRun: true });
  await expect(loadCustomers(CUSTOMERS, { dryRun: true })).rejects.toMatchObject({ code: 'DUPLICATE_KEY' });
  expect([await counters(), await customers(), await select(database, '1 + 1', 'sale_audit')]).toEqual([
    before,
    STORED,
    [],
  ]);
  expect(tables).toEqual((await load(database, files)).tables);
});

describe('modes', () => {
  test('modify clears a nullable field with an empty cell, and keeps a required one', async () => {
    const { notices } = await loadCustomers('CUSTOMER_ID,TIER,NOTES\n1,,', { mode: 'modify' });
    expect(await customers()).toEqual(['(1,Ann,GOLD,)', STORED[1]]);
    expect(notices).toMatchObject([{ line: 2, column: 'TIER' }]);
  });

  test('modify by another key changes only the chosen fields', async () => {
    await loadCustomers('EMAIL,NAME,TIER\nbob@x,Rob,nonsense', { mode: 'modify', key: 'byEmail', fields: ['name'] });
    expect(await customers()).toEqual([STORED[0], '(2,Rob,BASIC,second)']);
  });

  test('upsert changes and inserts', async () => {
    const options = { mode: 'upsert', key: 'customer_by_email', fields: ['NOTES'] } as const;
    const { tables } = await loadCustomers('EMAIL,NAME,NOTES\nann@x,Anne,a\nc@x,C,c', options);
    expect(tables).toMatchObject([{ inserted: 1, modified: 1 }]);
    expect(await customers()).toEqual(['(1,Ann,GOLD,a)', STORED[1], '(3,C,BASIC,c)']);
  });

  test('delete reads only the key', async () => {
    await loadCustomers('CUSTOMER_ID,TIER\n1,nonsense', { mode: 'delete' });
    expect(await customers()).toEqual([STORED[1]]);
  });

  test('recover replaces rows, with their own RECORD_ID and TIMESTAMP', async () => {
    await loadCustomers('CUSTOMER_ID,EMAIL,NAME,RECORD_ID,TIMESTAMP\n1,ann@x,Old,10,11', { mode: 'recover' });
    expect(await select(database, 'name, notes, record_id, "timestamp"', 'customer WHERE customer_id = 1')).toEqual([
      '(Old,,10,11)',
    ]);
  });

  test('many sections of one table are written in order', async () => {
    const sections = Array.from({ length: 8 }, (_, at) => `#CUSTOMER\nCUSTOMER_ID,NOTES\n1,${at}\n`);
    await loadCustomers(sections.join(''), { mode: 'upsert' });
    expect((await customers())[0]).toBe('(1,Ann,GOLD,7)');
  });
});

test.each<[string, Partial<LoadOptions>, string]>([
  ['EMAIL,NAME,TIER\nc@x,C,GOLD\nd@x,D,TIN', {}, 'line 3, column TIER: expected one of BASIC, GOLD, but found "TIN"'],
  ['EMAIL,NAME\nc@x,', {}, 'line 2, column NAME: expected a value, but found an empty cell'],
  ['EMAIL\nc@x', {}, 'line 1: the header lacks NAME'],
  [
    'CUSTOMER_ID,EMAIL,NAME\n7,c@x,C\n2,d@x,D',
    {},
    'line 3, column CUSTOMER_ID: expected a new key, but CUSTOMER already has a row with CUSTOMER_ID 2',
  ],
  [
    'CUSTOMER_ID,EMAIL,NAME\n7,c@x,C\n8,d@x,D\n7,e@x,E',
    {},
    'line 4, column CUSTOMER_ID: expected each key once, but CUSTOMER_ID 7 is also at line 2',
  ],
  [
    'EMAIL,NAME\nc@x,C\n#CUSTOMER\nEMAIL,NAME\nc@x,D',
    {},
    'line 5, column EMAIL: expected each key once, but EMAIL *** is also at customer.csv, line 2',
  ],
  [
    'CUSTOMER_ID,NAME\n1,A\n9,B',
    { mode: 'modify' },
    'line 3, column CUSTOMER_ID: expected the key of a row, but CUSTOMER has none with CUSTOMER_ID 9',
  ],
  ['CUSTOMER_ID,NAME\n1,A\n1,B', { mode: 'modify' }, 'line 3, column CUSTOMER_ID: expected each key once'],
  ['CUSTOMER_ID,EMAIL\n1,ann@x\n2,ann@x', { mode: 'modify' }, 'line 3, column EMAIL: expected each key once'],
  [
    'CUSTOMER_ID,EMAIL\n2,ann@x',
    { mode: 'upsert' },
    'line 2, column EMAIL: expected a new key, but CUSTOMER already has a row with EMAIL ***',
  ],
  [
    'CUSTOMER_ID,EMAIL\n1,a@x\n9,c@x',
    { mode: 'upsert' },
    'line 3, column NAME: expected a value, but found no such column, and the row is new',
  ],
  ['CUSTOMER_ID\n1\n9', { mode: 'delete' }, 'line 3, column CUSTOMER_ID: expected the key of a row'],
  ['EMAIL,NAME,RECORD_ID\nc@x,C,5\nd@x,D,5', { mode: 'recover' }, 'line 3, column RECORD_ID: expected each key once'],
  [`EMAIL,NAME\nc@x,C\nd@x,${randomBytes(4000).toString('hex')}`, {}, 'line 3: NAME is too long for its index'],
])('refusal %# names its place and undoes the whole load', async (csv, options, message) => {
  const before = options.mode ? {} : { 'sale.csv': 'QUANTITY\n1' };
  await expect(load(database, { ...before, 'customer.csv': csv }, options)).rejects.toThrow(`customer.csv, ${message}`);
  expect([await customers(), await select(database, 'quantity', 'sale')]).toEqual([STORED, []]);
});

test('options that cannot apply are refused', async () => {
  await expect(loadCustomers(CUSTOMERS, { fields: ['NAME'] })).rejects.toThrow('--fields goes with');
  await expect(loadCustomers(CUSTOMERS, { mode: 'modify', key: 'byName' })).rejects.toThrow('not unique');
  await expect(loadCustomers('#SALE\nQUANTITY\n1', { table: 'customer' })).rejects.toThrow('--table says CUSTOMER');
  await expect(load(database, { 'sale_audit.csv': 'QUANTITY\n1' })).rejects.toThrow('only --recover loads');
  await expect(load(database, {}, { paths: ['no/such.csv'] })).rejects.toThrow('no/such.csv: there is no such file');
});

test('a load that loses its connection fails, and writes nothing', async () => {
  const blocker = await database.pool.connect();
  await blocker.query('BEGIN; LOCK sale IN SHARE MODE');
  const outcome = load(database, { 'sale.csv': 'QUANTITY\n1\n' }).catch((error) => error);
  await until(async () => {
    const { rowCount } = await database.pool.query(
      "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'",
    );
    expect(rowCount).toBe(1);
  });
  expect(await outcome).toMatchObject({ code: 'UNAVAILABLE' });
  await blocker.query('ROLLBACK').finally(() => blocker.release());
  expect(await select(database, 'quantity', 'sale')).toEqual([]);
});
