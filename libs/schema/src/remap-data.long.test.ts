import { describe, expect, test } from '@jest/globals';
import { field, table } from '@tidewire/model';
import { mark, useApps } from '../test/app-database.js';
import { dataStep, requireCurrentSchema } from './index.js';

const newApp = useApps();
const item = (fields = {}, more = {}, name = 'ITEM') =>
  table(name, { fields: { id: field.int(), ...fields }, primaryKey: ['id'], ...more });
const AUDIT = { audit: true };

async function appWith(Table, rows) {
  const app = await newApp([Table]);
  await app.db.insertAll(
    Table,
    rows.map((row, at) => ({ id: at + 1, ...row })),
  );
  return app;
}

describe('rows that do not fit', () => {
  test.each([
    [field.string(), field.string(3), 'abc', 'abc ', '"abc "'],
    [field.string(), field.enum('A', 'B'), 'A', 'a', '"a"'],
    [field.enum('A', 'B'), field.enum('A'), 'A', 'B', '"B"'],
    [field.string(), field.int(), '7', '007', '"007"'],
    [field.string(), field.date(), '2024-02-29', '2025-02-29', '"2025-02-29"'],
    [field.string(), field.boolean(), 'true', 'yes', '"yes"'],
    [field.int(), field.short(), 32767, 32768, '32768'],
    [field.long(), field.double(), 2n ** 53n, 2n ** 53n + 1n, '9007199254740993'],
    [field.double(), field.int(), 2, 2.5, '2.5'],
    [field.double(), field.decimal(20, 15), 0.3, 0.1 + 0.2, '0.30000000000000004'],
    [field.decimal(5, 2), field.decimal(5, 1), '1.10', '1.15', '1.15'],
    [field.decimal(5, 2), field.decimal(5, 3), '99.99', '100', '100.00'],
    [field.dateTime(), field.date(), new Date(0), new Date(1), '1970-01-01 00:00:00.001+00'],
    [field.int(), field.int().min(0), 0, -1, '-1'],
    [field.int(), field.int().notNull(), 0, null, 'null'],
    [field.boolean(), field.raw(), null, true, 'true'],
    [field.string(), field.string(2).sensitive(), 'ok', 'secret', '***'],
  ])('case %# is refused with its row and value, whatever the flag', async (before, after, fitting, unfit, shown) => {
    const [Before, After] = [item({ value: before }), item({ value: after })];
    const app = await appWith(Before, [{ value: fitting }, { value: unfit }]);
    const named = `fails for 1 row: (ID 2, VALUE ${shown})`;
    expect((await app.plan([After])).refusals).toEqual([expect.stringContaining(named)]);
    await expect(app.remap([After], { allowDataLoss: true })).rejects.toThrow(named);
    const idle = [dataStep('idle', { run() {} })];
    await expect(app.remap([After], { dataSteps: idle })).rejects.toThrow(named);
    await app.db.delete(Before, { id: 2 });
    await app.remap([After]);
    await app.close();
  });

  test('repeats are refused for a new unique index, and only the first few are named', async () => {
    const fields = { code: field.string() };
    const app = await appWith(item(fields), [{ code: 'one' }, ...Array(7).fill({ code: 'x' })]);
    const refused = app.remap([item(fields, { uniqueIndices: { byCode: ['code'] } })]);
    await expect(refused).rejects.toThrow(
      /CODE must be unique, which fails for 7 rows: \(ID 2, CODE "x"\).*ID 6.* and more/,
    );
  });

  test('a new field that needs a value is refused unless the table is empty', async () => {
    const app = await appWith(item(), [{}]);
    const After = item({ size: field.int().notNull() });
    await expect(app.remap([After])).rejects.toThrow('SIZE has no default and needs a value');
    await app.sql('DELETE FROM item');
    await app.remap([After]);
  });
});

describe('data loss', () => {
  const Full = item({ note: field.string(), size: field.int() }, AUDIT);

  test.each([
    [[], 'ITEM: Drop the table: loses 1 row'],
    [[item({ size: field.int() }, AUDIT)], 'ITEM: Drop the field NOTE: loses the values of 1 row'],
    [[item(Full.definition.fields)], 'ITEM_AUDIT: Drop the table: loses 2 rows'],
    [[item({ note: field.int(), size: field.int() }, AUDIT)], 'loses the values of 1 row that do not fit'],
    [
      [item({ note: field.string(), size: field.int().default(0) }, AUDIT)],
      'replaces null in 1 row with the default 0',
    ],
  ])('case %# needs the flag', async (tables, loss) => {
    const app = await appWith(Full, [{ note: 'old' }]);
    await app.db.modify(Full, { id: 1, note: '5' });
    expect((await app.plan(tables)).changes.some(({ losesData }) => losesData)).toBe(true);
    await expect(app.remap(tables)).rejects.toThrow(loss);
    await app.remap(tables, { allowDataLoss: true });
    await app.expectLikeNew(tables);
    for (const each of tables.filter(({ audit }) => audit)) {
      expect(await app.rows(each, await mark())).toEqual(await app.rows(each));
    }
  });

  test('an empty table and a field of nulls lose nothing, but a value in the history counts', async () => {
    const app = await newApp([Full, item({}, AUDIT, 'EMPTY')]);
    await app.db.insert(Full, { id: 1, note: 'once' });
    await app.db.modify(Full, { id: 1, note: null });
    await app.remap([item({ note: field.string() }, AUDIT)]);
    await expect(app.remap([item({}, AUDIT)])).rejects.toThrow('ITEM_AUDIT: Drop the field NOTE');
  });
});

describe('renames', () => {
  const Pair = item({ a: field.string(), b: field.string() }, AUDIT);

  test('a rewrite is no edit: TIMESTAMP stays, and the history follows without growing', async () => {
    const Before = item({ side: field.enum('B', 'S') }, AUDIT);
    const After = item({ side: field.enum('BUY', 'S').renamedValues({ B: 'BUY' }), ref: field.uuid() }, AUDIT);
    const app = await appWith(Before, [{ side: 'B' }]);
    const [[row], [version]] = [await app.rows(Before), await app.rows(Before.audit)];
    await app.remap([After]);
    const [{ ref }] = await app.rows(After);
    expect(await app.rows(After)).toEqual([{ ...row, side: 'BUY', ref: expect.stringMatching(/^[\da-f-]{36}$/) }]);
    expect(await app.rows(After.audit)).toEqual([{ ...version, side: 'BUY', ref }]);
  });

  test('a freed name can be used again at once', async () => {
    const app = await appWith(Pair, [{ a: 'A', b: 'B' }]);
    const Moved = item(
      { a: field.int(), b: field.string(), c: field.string().renamedFrom('a') },
      { renamedFrom: 'ITEM' },
      'OLD',
    );
    const Fresh = item({}, AUDIT);
    await app.remap([Fresh, Moved], { allowDataLoss: true });
    await app.expectLikeNew([Fresh, Moved]);
    expect(await app.rows(Moved)).toMatchObject([{ a: null, b: 'B', c: 'A' }]);
    expect([await app.rows(Fresh), await app.rows(Fresh.audit)]).toEqual([[], []]);
  });

  test('tables can be renamed in a chain, each with its history', async () => {
    const [One, Two] = [item({}, AUDIT, 'ONE'), item({}, AUDIT, 'TWO')];
    const app = await newApp([One, Two]);
    await app.db.insert(One, { id: 1 });
    await app.db.insert(Two, { id: 2 });
    const after = [
      item({}, { ...AUDIT, renamedFrom: 'ONE' }, 'TWO'),
      item({}, { ...AUDIT, renamedFrom: 'TWO' }, 'THREE'),
    ];
    await app.remap(after);
    await app.expectLikeNew(after);
    expect(await app.rows(after[0].audit)).toMatchObject([{ id: 1 }]);
    expect(await app.rows(after[1].audit)).toMatchObject([{ id: 2 }]);
  });

  test('a rename that was made by hand is finished', async () => {
    const app = await appWith(Pair, [{ a: 'A' }]);
    await app.sql('ALTER TABLE item RENAME a TO c; ALTER TABLE item RENAME TO thing');
    const Thing = item(
      { b: field.string(), c: field.string().renamedFrom('a') },
      { ...AUDIT, renamedFrom: 'ITEM' },
      'THING',
    );
    await app.remap([Thing]);
    await app.expectLikeNew([Thing]);
    expect(await app.rows(Thing.audit)).toMatchObject([{ c: 'A' }]);
  });

  const text = (from) => field.string().renamedFrom(from);
  test.each([
    [{ a: text('b'), b: text('a') }, 'the fields A and B swap names'],
    [{ b: text('a') }, 'A and B both exist'],
    [{ b: field.string(), c: text('a'), d: text('a') }, 'C and D are both renamed from A'],
    [{ a: field.enum('X', 'Y').renamedValues({ X: 'Y', Y: 'X' }) }, 'renames "X", which is still one of its values'],
  ])('case %# is refused plainly', async (fields, message) => {
    await expect((await newApp([Pair])).remap([item(fields, AUDIT)], { allowDataLoss: true })).rejects.toThrow(message);
  });
});

describe('keys', () => {
  test('a new counter starts past every id, those of deleted rows too', async () => {
    const Before = item({ ref: field.string() }, AUDIT);
    const After = item({ id: field.autoIncrement(), ref: field.sequence('RF') }, AUDIT);
    const app = await appWith(Before, [{ ref: 'free text' }, { ref: '000000000000041RFLO1' }]);
    await app.db.delete(Before, { id: 2 });
    await app.remap([After]);
    expect(await app.db.insert(After, {})).toMatchObject({ id: 3n, ref: '000000000000042RFLO1' });
  });

  test('history is right from a change of key on, though a deleted row once shared the new one', async () => {
    const fields = { code: field.string() };
    const [Before, After] = [item(fields, AUDIT), item(fields, { ...AUDIT, primaryKey: ['code'] })];
    const app = await appWith(Before, [{ code: 'x' }, { code: 'x' }]);
    await app.db.delete(Before, { id: 2 });
    await app.remap([After]);
    expect(await app.rows(After, await mark())).toMatchObject([{ id: 1 }]);
  });
});

describe('data steps', () => {
  const Before = item({ name: field.string().notNull(), size: field.int() }, AUDIT);
  const After = item({ first: field.string().notNull(), size: field.decimal(4, 1) }, AUDIT);
  const split = dataStep('split names', {
    when: ({ has }) => has(After, 'name'),
    async run({ db }) {
      await db.sql`UPDATE ${After} SET first = split_part(name, ' ', 1)`;
      await db.modify(After, { id: 1, size: '1.5' });
      await db.insert(After, { id: 2, first: 'New' });
    },
  });

  test('a step sees old and new fields, runs once, and is audited under its name', async () => {
    const app = await appWith(Before, [{ name: 'Ada King', size: 100000 }]);
    const past = await mark();
    const options = { dataSteps: [split], allowDataLoss: true };
    expect(await app.plan([After], options)).toMatchObject({
      refusals: [],
      notes: [/SIZE/, /FIRST/].map((each) => expect.stringMatching(each)),
    });
    await app.remap([After], options);
    await app.expectLikeNew([After]);
    expect((await app.rows(After)).map(({ first, size }) => [first, size?.toString()])).toEqual([
      ['Ada', '1.5'],
      ['New', undefined],
    ]);
    expect(await app.rows(After, past)).toMatchObject([{ first: 'Ada' }]);
    expect((await app.rows(After.audit)).at(-1)).toMatchObject({
      auditEventType: 'REMAP',
      auditEventText: 'split names',
    });
    expect((await app.remap([After], options)).changes).toEqual([]);
  });

  test('a step that empties an old field makes its drop harmless', async () => {
    const app = await appWith(item({ old: field.int() }), [{ old: 2 }]);
    const Doubled = item({ doubled: field.int() });
    const move = dataStep('move', { run: ({ db }) => db.sql`UPDATE ${Doubled} SET doubled = 2 * old, old = NULL` });
    await app.remap([Doubled], { dataSteps: [move] });
    expect(await app.rows(Doubled)).toMatchObject([{ doubled: 4 }]);
  });

  test('a new database, and a false when, record a step without running it', async () => {
    const never = (name, when) => dataStep(name, { when, run: () => Promise.reject(new Error('It ran')) });
    const dataSteps = [never('first'), never('second', ({ has }) => has('GONE'))];
    const app = await newApp();
    await app.remap([After], { dataSteps: dataSteps.slice(0, 1) });
    await expect(requireCurrentSchema(app.options([After], { dataSteps }))).rejects.toThrow('Run the data step second');
    await app.remap([After], { dataSteps });
    await requireCurrentSchema(app.options([After], { dataSteps }));
  });

  test.each([
    [() => Promise.reject(new Error('No rates')), 'No rates'],
    [({ db }) => db.sql`SELECT 1 / 0`.catch(() => {}), 'division by zero'],
  ])('a failing step undoes the whole remap (%#)', async (run, message) => {
    const app = await appWith(Before, [{ name: 'Ada' }]);
    const failed = app.remap([After], { dataSteps: [split, dataStep('bad', { run })], allowDataLoss: true });
    await expect(failed).rejects.toThrow(`Run the data step bad": ${message}. Nothing was changed`);
    await app.expectLikeNew([Before]);
    expect(await app.sql('SELECT id FROM item UNION ALL SELECT 0 FROM tidewire_data_step')).toEqual([{ id: 1 }]);
  });

  test('printed SQL cannot be run with a step left out', async () => {
    const app = await newApp([Before]);
    const { sql } = await app.plan([After], { dataSteps: [split] });
    await expect(app.sql(sql.join(';'))).rejects.toThrow(
      'Only tidewire remap --commit can run the data step split names',
    );
  });
});
