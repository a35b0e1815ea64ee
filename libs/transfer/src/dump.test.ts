import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { EveryType, EXTREMES, testDatabases, type TestDatabase } from '@tidewire/fixtures';
import { Customer, dump, load, Sale, saleId, SaleView, select } from '../test/shop.js';
import { dumpTables } from './index.js';

let [source, copy]: TestDatabase[] = [];
let folder: string;
const create = testDatabases([EveryType, Customer, Sale], [SaleView]);
const everything = (database: TestDatabase) =>
  Promise.all(database.model.tables.map(({ sqlName }) => select(database, 'stored.*', `"${sqlName}" stored`)));
const dumpTo = (to: string | Writable, options = {}) =>
  dumpTables({ model: source!.model, databaseUrl: source!.url, to, ...options });

beforeEach(async () => {
  [source, copy, folder] = [await create(), await create(), await mkdtemp(join(tmpdir(), 'dump-'))];
  const { db } = source;
  await db.insertAll(EveryType, EXTREMES);
  await db.insert(Customer, { email: 'ann@x', name: ' Ann ' });
  await db.insertAll(Sale, [{ customerId: 1n }, { quantity: 2 }, { quantity: 3 }]);
  await db.modify(Sale, { saleId: saleId(1), quantity: 4 });
  await db.delete(Sale, { saleId: saleId(3) });
});
afterEach(() => Promise.all([source!.close(), copy!.close(), rm(folder, { recursive: true })]));

test('every type comes back at its extremes, in a zone that is not UTC', async () => {
  expect(new Date(0).getTimezoneOffset()).not.toBe(0);
  await load(copy!, { 'every_type.csv': await dump(source!, { tables: ['EVERY_TYPE'] }) });
  const columns = EveryType.stored
    .slice(0, -2)
    .map(({ sqlName }) => sqlName)
    .join();
  const rows = await select(copy!, columns, 'every_type');
  expect(rows).toEqual(await select(source!, columns, 'every_type'));
  expect(rows).toHaveLength(EXTREMES.length);
});

test('where takes stored, joined and derived fields, whether they are dumped or not', async () => {
  const values = async (table, where) =>
    (await dump(source!, { tables: [table], fields: ['QUANTITY'], where })).match(/\d+/g);
  expect(await values('SALE', 'CUSTOMER_ID == null')).toEqual(['2']);
  expect(await values('SALE', 'DOUBLED > 4 && QUANTITY > 1')).toEqual(['4']);
  expect(await values('SALE_VIEW', "NAME.trim() == 'Ann'")).toEqual(['4']);
  expect(await dump(source!, { tables: ['CUSTOMER'], fields: ['TIER'], where: "EMAIL.matches('a.+')" })).toContain(
    'BASIC',
  );
  await expect(values('SALE', 'QUANTTY > 1')).rejects.toThrow('Did you mean QUANTITY?');
  await expect(values('SALE', ' ')).rejects.toThrow('The criteria are blank');
});

test.each([
  ['all.csv', {}],
  ['all.csv.gz', {}],
  ['tables', { gzip: true }],
])('everything in %s is recovered with the same history', async (name, options) => {
  await dumpTo(join(folder, name), options);
  await load(copy!, {}, { paths: [join(folder, name)], mode: 'recover' });
  expect(await everything(copy!)).toEqual(await everything(source!));
  await copy!.db.insert(Sale, { quantity: 9 });
  expect(await select(copy!, 'sale_id, audit_operation', 'sale_audit WHERE quantity = 9')).toEqual([
    `(${saleId(4)},INSERT)`,
  ]);
});

test('a recovery over later changes adds to the history', async () => {
  const csv = await dump(source!, { tables: ['SALE', 'SALE_AUDIT'] });
  await source!.db.modify(Sale, { saleId: saleId(1), quantity: 5 });
  await load(source!, { 'all.csv': csv }, { mode: 'recover' });
  const history = await source!.pool.query(
    'SELECT quantity FROM sale_audit WHERE sale_id = $1 ORDER BY sale_audit_id',
    [saleId(1)],
  );
  expect(history.rows.map(({ quantity }) => quantity)).toEqual([1, 4, 5, 5, 4]);
});

test("a recovery does not overwrite another database's history", async () => {
  await copy!.db.insert(Sale, {});
  await expect(load(copy!, { 'all.csv': await dump(source!) }, { mode: 'recover' })).rejects.toThrow(
    'SALE_AUDIT already has a row',
  );
});

test('a plain load of everything skips the history, and says so', async () => {
  const { notices } = await load(copy!, { 'all.csv': await dump(source!) });
  expect(notices.map(({ message }) => message)).toContainEqual(expect.stringContaining('SALE_AUDIT is skipped'));
  expect(await select(copy!, 'audit_event_type', 'sale_audit')).toEqual(['(LOAD)', '(LOAD)']);
});

test('views, chosen fields and derived fields', async () => {
  expect(await dump(source!, { tables: ['sale_view'] })).toBe('QUANTITY,NAME\n4," Ann "\n2,\n');
  expect(await dump(source!, { tables: ['SALE'], fields: ['doubled'] })).toBe('DOUBLED\n8\n4\n');
  expect(await dump(source!, { tables: ['SALE'], fields: ['CUSTOMER_ID'] })).toBe('CUSTOMER_ID\n1\n\\N\n');
  await expect(dump(source!, { tables: ['SALE'], fields: ['QUANTTY'] })).rejects.toThrow('Did you mean QUANTITY?');
});

test('all tables are read as they stood at one moment', async () => {
  let inserted: Promise<unknown> | undefined;
  const to = new Writable({
    highWaterMark: 1,
    write(chunk, _, done) {
      if (String(chunk).includes('Ann')) inserted = source!.db.insert(Sale, {});
      void Promise.resolve(inserted).then(() => done());
    },
  });
  const { tables } = await dumpTo(to, { tables: ['CUSTOMER', 'SALE'] });
  expect([tables[1]!.rows, (await select(source!, 'sale_id', 'sale')).length]).toEqual([2, 3]);
});

test('a failed dump leaves an earlier one as it was', async () => {
  await writeFile(join(folder, 'CUSTOMER.csv'), 'earlier');
  await source!.pool.query('DROP TABLE sale_audit');
  await expect(dumpTo(folder)).rejects.toThrow('sale_audit');
  expect([await readdir(folder), await readFile(join(folder, 'CUSTOMER.csv'), 'utf8')]).toEqual([
    ['CUSTOMER.csv'],
    'earlier',
  ]);
});
