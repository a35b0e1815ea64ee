import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { createDesks, Loan, LoanView, Pair, Rate, SEED, Total } from '../test/desks.js';
import { startInProcess } from '../test/in-process.js';
import { consolidator, count, group, max, stringAgg, sum, withOperations } from './index.js';

let database;
beforeAll(async () => (database = await createDesks()));
beforeEach(() => sql(SEED));
afterAll(() => database.close());

const sql = (text) => database.pool.query({ text, rowMode: 'array' });
const totals = async (fields = 'units') => (await sql(`SELECT region, ${fields} FROM total ORDER BY 1`)).rows.join(' ');
const byRegion = (more) =>
  consolidator('TOTALS', LoanView, Total, {
    groupBy: ({ region }) => region,
    select: { units: sum(({ units }) => units) },
    ...more,
  });
async function run(...definitions) {
  const running = startInProcess(database, ...definitions);
  await running.settle();
  return { ...running, after: (text) => sql(text).then(running.settle) };
}

describe('groupBy', () => {
  test.each([
    ['a list', { groupBy: ({ deskId, side }) => [deskId, side] }],
    ['a key', { groupBy: ({ deskId, side }) => ({ side, deskId }) }],
    ['a lookup', { groupBy: ({ deskId, side }) => [side, deskId], lookup: ([side, deskId]) => ({ deskId, side }) }],
  ])('as %s', async (_, grouping) => {
    await run(consolidator('PAIRS', Loan, Pair, { ...grouping, select: { units: sum(({ units }) => units) } }));
    const { rows } = await sql('SELECT desk_id, side, units FROM pair ORDER BY 1, 2');
    expect(rows).toEqual((await sql('SELECT desk_id, side, sum(units) FROM loan GROUP BY 1, 2 ORDER BY 1, 2')).rows);
  });

  test('several share a select, and a row counts once in a group that two of them give', async () => {
    await run(byRegion({ groupBy: [({ region, side }) => group(region, side), () => 'ALL', () => 'ALL', () => null] }));
    expect(await totals()).toBe('ALL,65 NORTH|BORROW,20 NORTH|LEND,40 SOUTH|LEND,5');
  });

  test('joined text keeps different lists apart', () => {
    const lists = [['a|b', 'c'], ['a', 'b|c'], ['a\\', 'b', 'c'], [null], ['\\N'], ['']];
    expect(new Set(lists.map((list) => group(...list))).size).toBe(lists.length);
  });

  test('one that does not fit the index says what the index takes', async () => {
    const { consolidation } = await run(byRegion({ groupBy: ({ region }) => ({ area: region }) }));
    expect(consolidation.problem).toMatch(/the index byRegion of the output takes region.* \(and 3 more\)/);
  });
});

describe('the output table', () => {
  test('unchanged rows are not rewritten, by a restart or by a change that cancels out', async () => {
    await run(byRegion());
    const versions = await totals('timestamp');
    const { after } = await run(byRegion());
    expect(await after('UPDATE loan SET units = 30 - units WHERE desk_id = 1')).toBe(0);
    expect(await totals('timestamp')).toBe(versions);
  });

  test('build fills a new row once, and fields that are not owned are left alone', async () => {
    const { after } = await run(byRegion({ build: (region) => ({ target: region.length, units: 99 }) }));
    await after(`UPDATE total SET target = 7, units = 0 WHERE region = 'NORTH'; UPDATE loan SET units = units + 1`);
    expect(await totals('units, target')).toBe('NORTH,63,7 SOUTH,6,5');
  });

  test('an emptied group keeps its row with empty totals, or is deleted', async () => {
    const select = { units: sum(({ units }) => units), loans: count(), scaled: max(({ units }) => units) };
    await (await run(byRegion({ select }))).after('DELETE FROM loan WHERE desk_id = 3');
    expect(await totals('units, loans, scaled')).toBe('NORTH,60,3,30 SOUTH,0,0,');
    const { after } = await run(byRegion({ whenEmpty: 'DELETE' }));
    expect(await totals()).toBe('NORTH,60');
    await after(`UPDATE desk SET region = 'WEST'`);
    expect(await totals()).toBe('WEST,60');
  });

  test('a group that comes and goes between two writes still gets its row', async () => {
    const { mirror, settle } = await run(byRegion());
    const row = { ...(await database.db.get(Loan, { loanId: 1 })), loanId: 9, recordId: 9n };
    await sql(`DELETE FROM loan WHERE desk_id = 3; DELETE FROM total WHERE region = 'SOUTH'`);
    await settle();
    expect(await totals()).toBe('NORTH,60');
    for (const version of [row, null]) mirror.apply([{ table: Loan, recordId: 9n, row: version }]);
    await settle();
    expect(await totals()).toBe('NORTH,60 SOUTH,0');
  });

  test('a changed definition is right after the next start', async () => {
    await run(byRegion());
    await run(byRegion({ where: ({ region }) => region !== 'SOUTH', select: { units: sum(({ units }) => -units) } }));
    expect(await totals()).toBe('NORTH,-60 SOUTH,0');
    await run(byRegion({ groupBy: ({ side }) => side }));
    expect(await totals()).toBe('BORROW,20 LEND,45 NORTH,0 SOUTH,0');
  });

  test('an initial value is counted once, however many restarts, and follows what it is made from', async () => {
    const withInitialValue = (oldest, output) => (output.units ?? 0) + output.target + (oldest?.units ?? 0);
    const definition = byRegion({
      select: { units: sum(({ units }) => -units, { withInitialValue }) },
      build: () => ({ target: 100 }),
    });
    await run(definition);
    const { after } = await run(definition);
    expect(await totals()).toBe('NORTH,50 SOUTH,100');
    await after('DELETE FROM loan WHERE loan_id IN (1, 4); UPDATE total SET target = 200');
    expect(await totals()).toBe('NORTH,170 SOUTH,200');
  });

  test("a related row's change looks at no input row", async () => {
    let calls = 0;
    const { after } = await run(
      byRegion({
        select: { units: sum(({ units }) => (calls++, units)) },
        related: { rate: Rate },
        derive: { scaled: ({ units }, { rate }) => rate && units * rate.factor },
      }),
    );
    await after(`INSERT INTO rate (region, factor) VALUES ('NORTH', 2)`);
    expect([await totals('scaled'), calls]).toEqual(['NORTH,120 SOUTH,', 4]);
  });
});

test.each([
  ['LOG', 'info', false, false],
  ['WARN', 'warn', true, false],
  ['FAIL', 'warn', true, true],
])('under onNotFound %s no row is made, and one that arrives is filled', async (onNotFound, level, warns, fails) => {
  await sql(`INSERT INTO total (region) VALUES ('NORTH')`);
  const { consolidation, lines, after } = await run(byRegion({ onNotFound }));
  await after('UPDATE loan SET units = 6 WHERE desk_id = 3');
  expect(await totals()).toBe('NORTH,60');
  expect(lines).toEqual([`${level} TOTALS: TOTAL has no row with REGION "SOUTH"`]);
  expect([!!consolidation.problem, consolidation.hasFailed]).toEqual([warns, fails]);
  await after(`INSERT INTO total (region) VALUES ('SOUTH')`);
  expect([await totals(), consolidation.problem, consolidation.hasFailed]).toEqual([
    'NORTH,60 SOUTH,6',
    undefined,
    false,
  ]);
});

describe('a problem is named, stops no other group, and ends with its cause', () => {
  const refuseFive = (units) => (units === 5 ? JSON.parse('{') : units);
  const adding = { initial: () => 0, onLeave: (total, units) => total - units, result: (total) => total };
  const onJoin = (total, units) => total + refuseFive(units);
  test.each([
    [{ select: { units: sum(({ units }) => refuseFive(units)) } }, 'The row of LOAN_VIEW with LOAN_ID 1 cannot be'],
    [{ select: { units: sum(({ units }) => units / (units === 5 ? 0 : 1)) } }, 'a finite number, not Infinity'],
    [{ select: { units: sum(({ units }) => (units === 5 ? 2 ** 31 : units)) } }, 'UNITS must be a whole number'],
    [{ select: { units: sum(({ units }) => (units === 5 ? 0.5 : units)) } }, 'to 2147483647, not "0.5"'],
    [{ select: { units: withOperations(({ units }) => units, { ...adding, onJoin }) } }, 'because of LOAN_ID 1'],
    [{ derive: { scaled: ({ units }) => refuseFive(units) } }, 'The group REGION "SOUTH" has no result'],
    [
      { adjusts: ['scaled'], onCommit: ({ output }) => output.units === 5 && (output.target = 1) },
      'onCommit set target, which is not listed in adjusts',
    ],
    [
      { select: { units: sum(({ units }) => units), labels: stringAgg(({ units }) => (units === 5 ? 1e12 : '')) } },
      'LABELS holds 12 characters, and needs 13',
    ],
  ])('%#', async (options, problem) => {
    const { consolidation, after, lines } = await run(byRegion(options));
    expect(await totals()).toBe('NORTH,60');
    expect(consolidation.problem).toContain(problem);
    expect(lines).toEqual([`warn ${consolidation.problem}`]);
    await after('UPDATE loan SET units = 6 WHERE loan_id = 1');
    expect([await totals(), consolidation.problem]).toEqual(['NORTH,60 SOUTH,6', undefined]);
  });

  test('a row that the database refuses', async () => {
    await sql('ALTER TABLE total ADD CONSTRAINT no_five CHECK (units <> 5)');
    const { consolidation } = await run(byRegion()).finally(() => sql('ALTER TABLE total DROP CONSTRAINT no_five'));
    expect([await totals(), consolidation.problem]).toEqual(['NORTH,60', expect.stringMatching(/"SOUTH".*no_five/)]);
  });

  test('a related row that makes a new group fail', async () => {
    await sql(`INSERT INTO rate (region, factor) VALUES ('SOUTH', 0)`);
    const derive = { scaled: ({ units }, { rate }) => rate && units / rate.factor };
    const { consolidation, after } = await run(byRegion({ related: { rate: Rate }, derive }));
    expect(consolidation.problem).toContain('SCALED must be');
    await after('UPDATE rate SET factor = 5');
    expect([await totals('scaled'), consolidation.problem]).toEqual(['NORTH, SOUTH,1', undefined]);
  });
});

test('logFunctions tells what each row adds, and each result', async () => {
  const { lines, after } = await run(byRegion({ where: ({ region }) => region === 'SOUTH', logFunctions: true }));
  lines.length = 0;
  await after('UPDATE loan SET units = 6 WHERE loan_id = 1');
  expect(lines).toEqual([
    'info TOTALS: LOAN_ID 1 leaves REGION "SOUTH": UNITS sum(5)',
    'info TOTALS: LOAN_ID 1 joins REGION "SOUTH": UNITS sum(6)',
    'info TOTALS: REGION "SOUTH" comes to UNITS 6',
  ]);
});
