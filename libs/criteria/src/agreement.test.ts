import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createTestDatabase, EveryType, EXTREMES } from '@tidewire/fixtures';
import * as fc from 'fast-check';
import { row, texts } from '../test/arbitraries.js';
import { compiled, idsBySql, idsInMemory, parsed } from '../test/harness.js';
import { getterOf } from './evaluate.js';
import { criteria } from './index.js';
import { Parser } from './parser.js';
import { tokenize } from './tokens.js';

const seed = Number(process.env.SEED ?? 6);
const numRuns = Number(process.env.RUNS ?? 400);
let database;
let rows;

beforeAll(async () => {
  database = await createTestDatabase([EveryType]);
  const drawn = await fc.sample(row, { seed, numRuns: 80 });
  rows = [];
  for (const [id, each] of [...EXTREMES, ...drawn].entries()) {
    rows.push(await database.db.insert(EveryType, { ...each, id, side: each.side ?? 'BUY' }));
  }
});
afterAll(() => database.close());

async function agreed(text, zone?) {
  const filter = parsed(text, zone);
  const ids = idsInMemory(filter, rows);
  expect((await idsBySql(database, filter, rows)).join()).toBe(ids.join());
  return ids;
}

test('the evaluator and PostgreSQL select the same rows, and a negation selects the others', async () => {
  let telling = 0;
  await fc.assert(
    fc.asyncProperty(texts.test, fc.constantFrom('UTC', 'Pacific/Chatham', 'America/New_York'), async (text, zone) => {
      const [ids, others] = [await agreed(text, zone), await agreed(`!(${text})`, zone)];
      expect([...ids, ...others].sort((left, right) => left - right).join()).toBe([...rows.keys()].join());
      if (ids.length > 0 && others.length > 0 && !compiled(parsed(text, zone)).rest) telling++;
    }),
    { seed, numRuns },
  );
  expect(telling).toBeGreaterThan(numRuns / 3);
});

test('SQL calculates exactly the value that the evaluator does', async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(texts.text, texts.exact, texts.number), fc.nat(rows.length - 1), async (text, id) => {
      const tree = new Parser(tokenize(`${text} == null`), EveryType.columns, 'UTC').criteria();
      fc.pre(tree.kind === 'isNull');
      const value = getterOf(tree.operands[0])(rows[id]);
      expect(await agreed(`${text} == ${criteria`${value}`}`)).toContain(id);
    }),
    { seed, numRuns },
  );
});

test('the equality holds for every row that matches', async () => {
  await fc.assert(
    fc.asyncProperty(texts.test, async (text) => {
      const filter = parsed(text);
      fc.pre(filter.equality !== undefined);
      const { column, values } = filter.equality;
      const keys = values.map((value) => column.toSql(value));
      for (const id of idsInMemory(filter, rows)) expect(keys).toContain(column.toSql(rows[id][column.name]));
    }),
    { seed, numRuns: numRuns / 10 },
  );
});

test('both trim the same characters, and change the case of every letter alike', async () => {
  const all = Array.from({ length: 0x1ffff }, (_, code) => String.fromCodePoint(code + 1));
  const letters = all.filter((each) => /\p{Changes_When_Casemapped}/u.test(each)).join('');
  const spaces = all.filter((each) => each.trim() === '').join('');
  const id = rows.length;
  rows.push(await database.db.insert(EveryType, { id, notes: `${spaces}${letters}${spaces}` }));
  for (const text of [
    criteria`NOTES.trim() == ${letters}`,
    criteria`NOTES.trim().toLowerCase() == ${letters}.toLowerCase()`,
    criteria`NOTES.trim().toUpperCase() == ${letters}.toUpperCase()`,
    criteria`NOTES.containsIgnoreCase(${letters}.toUpperCase())`,
  ]) {
    expect(compiled(parsed(text)).rest).toBeUndefined();
    expect(await agreed(text)).toEqual([id]);
  }
});

test('PostgreSQL takes the longest and the deepest criteria', async () => {
  const terms = (count, term) => Array.from({ length: count }, (_, at) => term(at)).join(' || ');
  expect(await agreed(terms(12_000, (at) => `ID == ${at + 3}`))).toHaveLength(rows.length - 3);
  expect(await agreed(terms(12_000, (at) => `ID < ${at % 3}`))).toEqual([0, 1]);
  expect(await agreed(`${'(ID > 0) != ('.repeat(198)}ID == 1${')'.repeat(198)}`)).toEqual([1]);
  expect(await agreed(`ID${' + 1'.repeat(199)} == 200`)).toEqual([1]);
  expect(await agreed(`AMOUNT${' * AMOUNT'.repeat(30)} > RATIO && ID < 3`)).toEqual([]);
});

test.each([
  "NAME == 'a'",
  "NAME == 'a' || NAME == 'b'",
  "NAME.startsWith('a')",
  'NAME == null',
  'SMALL == 1 || SMALL == 2',
  'SMALL > 1.5',
  '!(SMALL <= 3)',
  "LARGE == '5'",
  'AMOUNT >= 5',
  'RATIO < 5',
  "'20250310' <= DAY",
  "Expr.dateIsEqual(MOMENT, '20250310')",
  'Expr.dateIsToday(NANOS)',
])('an index can serve %s', async (text) => {
  const filter = parsed(text);
  const { conditions, values } = compiled(filter);
  const client = await database.pool.connect();
  try {
    await client.query(
      `BEGIN; SET LOCAL enable_seqscan = off; CREATE INDEX ON every_type (${filter.columns[0].sqlName})`,
    );
    const plan = await client.query(`EXPLAIN SELECT * FROM every_type WHERE ${conditions.join(' AND ')}`, values);
    expect(JSON.stringify(plan.rows)).toContain('Index Cond');
  } finally {
    await client.query('ROLLBACK');
    client.release();
  }
});
