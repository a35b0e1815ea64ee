// Times a pipeline against `tidewire load` of the same file, in a running app. Usage: npm run bench:pipeline -- [ROWS] [RUNS]
import { execFile } from 'node:child_process';
import { link, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { loadApp } from '../../libs/loader/dist/index.js';
import { pipelineManager } from '../../libs/sdk/dist/index.js';
import { startApp } from '../../libs/testing/dist/index.js';
import { ROOT } from '../bootstrap/paths.js';
import { describeMachine, median } from './alpha.js';
import { megabytes } from './stack/usage.js';

const MIN_RATE_RATIO = 0.5;
const MAX_MEMORY_GROWTH = 1.5;
const APP = join(import.meta.dirname, 'pipeline-app');
const FIELDS = 'TRADE_ID,COUNTERPARTY_ID,INSTRUMENT_ID,QUANTITY,PRICE,FEE,DIRECTION,TRADE_DATE,ENTERED_AT,NOTES';

const [rows = 1_000_000, runs = 3] = process.argv.slice(2).map(Number);
const app = await startApp(await loadApp(APP), { dir: APP });
const { db, dataDir } = app;
const manager = pipelineManager(db);

async function tidewire(...args) {
  const command = [join(ROOT, 'bin/tidewire.js'), ...args, '--app', APP, '--data', dataDir];
  return (await promisify(execFile)(process.execPath, command)).stdout;
}

async function tradeFile(count) {
  const path = join(dataDir, `${count}.csv`);
  await db.sql`TRUNCATE trade`;
  await db.sql`INSERT INTO trade (counterparty_id, instrument_id, quantity, price, fee, direction, trade_date, entered_at, notes)
    SELECT 'CP-' || mixed % 211, 'INST-' || mixed % 4999, 1 + mixed % 100003, mixed % 9999991 / 1e4, mixed % 99991 / 1e2,
      CASE mixed % 3 WHEN 0 THEN 'SELL' ELSE 'BUY' END, at::date, at, CASE n % 5 WHEN 0 THEN 'Booked for Zoë, ticket ' || n END
    FROM generate_series(1, ${count}::int) n, abs(hashint4(n)::bigint) mixed, to_timestamp(1.7e9 + n * 31) at`;
  await tidewire('dump', 'TRADE', '--fields', FIELDS, '--out', path);
  return { path, digest: await digest() };
}

async function digest() {
  const [row] =
    await db.sql`SELECT count(*) || ':' || sum(hashtext((trade_id, counterparty_id, instrument_id, quantity, price, fee, direction,
    trade_date, entered_at, notes)::text)) AS text FROM trade`;
  return row.text;
}

/** Seconds until the rows are committed, from an empty table and a relay that has caught up. */
async function timed(file, take) {
  await db.sql`TRUNCATE trade`;
  // The relay may need longer than one wait allows.
  await app.settled().catch(() => app.settled());
  await db.sql`CHECKPOINT`;
  const startedAt = performance.now();
  await take(file.path);
  const seconds = (performance.now() - startedAt) / 1000;
  if ((await digest()) !== file.digest) throw new Error('The table differs from the file.');
  return seconds;
}

async function throughPipeline(path) {
  const { inputs } = await manager.status('TRADES');
  await link(path, join(dataDir, 'in/trades.csv'));
  for (let now; (now = await manager.status('TRADES')).inputs === inputs; await sleep(50)) {
    if (now.reason) throw new Error(now.reason);
  }
}

try {
  const { pid } = JSON.parse(await tidewire('mon', '--json')).find(({ service }) => service === 'pipelines');
  const [quarter, whole] = [await tradeFile(rows / 4), await tradeFile(rows)];
  console.log(`${rows} rows, ${Math.round((await stat(whole.path)).size / 1e6)} MB, on ${describeMachine()}`);
  await timed(quarter, throughPipeline);
  const smaller = megabytes(pid, 'VmHWM');
  const ratios = [];
  for (let run = 1; run <= runs; run++) {
    const loaded = await timed(whole, (path) => tidewire('load', path, '--table', 'TRADE'));
    const piped = await timed(whole, throughPipeline);
    ratios.push(loaded / piped);
    console.log(`Run ${run}: load ${loaded.toFixed(1)} s, pipeline ${piped.toFixed(1)} s (${describeMachine()})`);
  }
  const peak = megabytes(pid, 'VmHWM');
  console.log(`Median: ${median(ratios).toFixed(2)} times the rate of load (at least ${MIN_RATE_RATIO})`);
  console.log(`Peak memory: ${Math.round(peak)} MB, against ${Math.round(smaller)} MB for a quarter of the rows`);
  if (median(ratios) < MIN_RATE_RATIO || peak > smaller * MAX_MEMORY_GROWTH) process.exitCode = 1;
} finally {
  await app.stop();
}
