import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { defineApp } from '@tidewire/app';
import { createTestDatabase, EveryType, EXTREMES } from '@tidewire/fixtures';
import { field, table } from '@tidewire/model';
import { Decimal } from 'decimal.js';
import { DataSource, MoreThan } from 'typeorm';
import { buildLibrary } from '../test/library-folder.js';

const Keyed = table('KEYED', {
  fields: { id: field.autoIncrement(), ref: field.sequence('KY'), rate: field.decimal().default('1.5') },
  primaryKey: ['id'],
}).derive('doubled', field.decimal(), ({ rate }) => rate.times(2));
const Timed = table('TIMED', {
  fields: { at: field.dateTime(), day: field.date(), price: field.decimal(), note: field.text() },
  primaryKey: ['at', 'day', 'price'],
});

let database, source, schemas;
beforeAll(async () => {
  const tables = [EveryType, Keyed, Timed];
  database = await createTestDatabase(tables);
  schemas = await (await buildLibrary(defineApp({ name: database.model.name, tables }))).load('typeorm');
  source = new DataSource({ type: 'postgres', url: database.url, entities: schemas.entities, synchronize: true });
  await source.initialize();
});
afterAll(() => Promise.all([source?.destroy(), database.close()]));

const stored = (Table) => Array.fromAsync(database.db.getBulk(Table));
/** The type and exact text of each value. */
const printed = (columns, rows) =>
  rows.map((row) => columns.map((column) => [column.name, typeof row[column.name], column.toSql(row[column.name])]));

test('TypeORM reads and writes every type at its extremes', async () => {
  const repository = source.getRepository(schemas.EveryTypeEntity);
  const read = () => repository.find({ order: { id: 'ASC' } });
  const written = await database.db.insertAll(EveryType, EXTREMES);
  expect(printed(EveryType.stored, await read())).toEqual(printed(EveryType.stored, written));

  const declared = EveryType.stored.slice(0, -2);
  await repository.clear();
  await repository.save(EXTREMES.map((row) => ({ ...row })));
  expect(printed(declared, await stored(EveryType))).toEqual(printed(declared, written));

  // Each row takes the next one's values, and a second save finds nothing to write.
  const moved = written.map(({ id }, at) => ({ ...written[(at + 1) % written.length], id }));
  await repository.save(moved.map(({ recordId, timestamp, ...row }) => row));
  const after = await stored(EveryType);
  expect(printed(declared, after)).toEqual(printed(declared, moved));
  await repository.save(await read());
  expect(await stored(EveryType)).toEqual(after);

  expect(await repository.countBy({ large: 2n ** 53n + 1n, moment: MoreThan(new Date(-2)) })).toBe(1);
  const history = await source.getRepository(schemas.EveryTypeAuditEntity).find({ order: { everyTypeAuditId: 'ASC' } });
  const { audit } = EveryType;
  expect(printed(audit.stored, history)).toEqual(printed(audit.stored, await stored(audit)));
});

test('an insert gets back what the database generated', async () => {
  const repository = source.getRepository(schemas.KeyedEntity);
  const saved = await repository.save([{}, { id: 2n ** 62n + 1n }]);
  expect(printed(Keyed.stored, saved)).toEqual(printed(Keyed.stored, await stored(Keyed)));
  await repository.save({ id: 2n ** 62n + 1n, rate: new Decimal(2) });
  expect((await stored(Keyed)).map(({ rate }) => rate.toFixed())).toEqual(['1.5', '2']);
});

test('times, days and decimals serve as keys', async () => {
  const repository = source.getRepository(schemas.TimedEntity);
  const key = { day: '0099-01-01', price: new Decimal('0.1') };
  await repository.save([1, 2].map((ms) => ({ ...key, at: new Date(ms) })));
  const rows = await repository.find({ order: { at: 'ASC' } });
  expect(rows).toHaveLength(2);
  await repository.save({ ...rows[1], note: 'second' });
  await repository.remove(rows[0]);
  expect(await stored(Timed)).toMatchObject([{ at: new Date(2), note: 'second' }]);
});
