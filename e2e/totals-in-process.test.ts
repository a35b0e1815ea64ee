import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { createTestDatabase, emptyDatabase } from '@tidewire/fixtures';
import pg from 'pg';
import { consolidator, field, sum, table, view } from 'tidewire';
import { startInProcess } from '../libs/consolidation/test/in-process.js';
import { summaries, Summary } from './apps/totals/summaries.js';
import app from './apps/totals/tidewire.config.js';
import { tidewire } from './support.js';
import { expectRecomputed, randomWrites } from './totals-oracle.js';

test('every function equals GROUP BY after random changes, tampering and restarts, and on demand', async () => {
  const database = await createTestDatabase(app.model.appTables);
  const { pool, db } = database;
  let [running, loans] = [undefined, 0];
  for (const [at, write] of (await randomWrites(7, 300)).entries()) {
    if (at % 100 === 0) running = startInProcess(database, ...app.consolidators);
    await pool.query(write);
    if (at % 5 < 3) continue;
    await running.settle();
    loans += await expectRecomputed(pool);
    if (at % 20 !== 4) continue;
    const stored = (await db.getBulk(Summary).toArray()).filter((row) => row.loans > 0);
    expect(stored).toMatchObject(await summaries.using(db).getRange());
  }
  expect(running.lines).toEqual([]);
  expect(loans).toBeGreaterThan(1000);
  await database.close();
});

test('with no process running, verify lists the differences and rebuild mends them, feeders first', async () => {
  const DATABASE_URL = await emptyDatabase();
  const dir = fileURLToPath(new URL('apps/totals', import.meta.url));
  const run = (...args) => tidewire([...args, '--app', dir], { DATABASE_URL });
  await run('remap', '--commit');
  const pool = new pg.Pool({ connectionString: DATABASE_URL, options: '-c search_path=totals' });
  for (const write of await randomWrites(8, 100)) await pool.query(write);
  await pool.query(`INSERT INTO summary (region, loans) VALUES ('GONE', 4); INSERT INTO size (loans) VALUES (999)`);

  const { code, stdout } = await run('consolidator', 'verify', '--wait', '0', '--json');
  const differences = JSON.parse(stdout).flatMap((report) => report.differences);
  expect([code, [...new Set(differences.map(({ kind }) => kind))].sort()]).toEqual([
    1,
    ['DIFFERENT', 'MISSING', 'SURPLUS'],
  ]);
  expect(differences.find(({ key }) => key.REGION === 'GONE')).toMatchObject({
    stored: { LOANS: 4 },
    expected: { LOANS: 0 },
  });
  expect(await run('consolidator', 'rebuild')).toMatchObject({ code: 0, stdout: expect.stringContaining('mended') });
  expect(await expectRecomputed(pool)).toBeGreaterThan(0);
  await pool.end();
});

test('positions with lookup, build and an onCommit that reads an input row', async () => {
  const Trade = table('TRADE', {
    fields: {
      tradeId: field.sequence('TR'),
      instrumentId: field.string().notNull(),
      quantity: field.int().notNull(),
      price: field.double().notNull(),
      direction: field.enum('BUY', 'SELL'),
      tradeStatus: field.enum('NEW', 'ALLOCATED', 'CANCELLED'),
    },
    primaryKey: ['tradeId'],
  });
  const Position = table('POSITION', {
    fields: {
      positionId: field.sequence('PS'),
      instrumentId: field.string(),
      quantity: field.int(),
      value: field.double(),
      notional: field.double(),
      pnl: field.double(),
    },
    primaryKey: ['positionId'],
    uniqueIndices: { byInstrumentId: ['instrumentId'] },
  });
  const TradeView = view('TRADE_VIEW', Trade).select(({ root }) => root);
  const signed = ({ direction, quantity }) => (direction === 'BUY' ? quantity : -quantity);
  const positions = consolidator('CONSOLIDATE_POSITIONS', TradeView, Position, {
    logFunctions: true,
    select: {
      quantity: sum((trade) => (trade.tradeStatus === 'CANCELLED' ? 0 : signed(trade))),
      value: sum((trade) => signed(trade) * trade.price),
    },
    adjusts: ['notional', 'pnl'],
    onCommit({ input, output }) {
      output.notional = (input?.price ?? 0) * output.quantity;
      output.pnl = output.value - output.notional;
    },
    groupBy: (trade) => trade.instrumentId,
    lookup: (groupId) => ({ instrumentId: groupId }),
    build: (groupId) => ({ instrumentId: groupId, quantity: 0, value: 0, pnl: 0, notional: 0 }),
  });

  const database = await createTestDatabase([Trade, Position]);
  const { db, pool } = database;
  const { settle, lines } = startInProcess(database, positions);
  const position = () => settle().then(() => db.get(Position, { instrumentId: '1' }));
  await db.insertAll(Trade, [
    { instrumentId: '1', quantity: 100, price: 10 },
    { instrumentId: '1', quantity: 5, price: 20, tradeStatus: 'CANCELLED' },
    { instrumentId: '1', quantity: 30, price: 12, direction: 'SELL' },
  ]);
  expect(await position()).toMatchObject({ quantity: 70, value: 740, notional: 840, pnl: -100 });
  expect(lines[0]).toContain('joins INSTRUMENT_ID "1": QUANTITY sum(100), VALUE sum(1000)');
  await pool.query(`DELETE FROM trade WHERE direction = 'SELL'`);
  expect(await position()).toMatchObject({ quantity: 100, value: 1100, notional: 2000, pnl: -900 });
  await pool.query('DELETE FROM trade');
  expect(await position()).toMatchObject({ quantity: 0, value: 0, notional: 0, pnl: 0 });
  await database.close();
});
