// Times `tidewire load` against PostgreSQL's own COPY of the same file. Usage: npm run bench:load -- [ROWS] [RUNS]
import { execFile } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import { chmod, mkdtemp, rm, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { startPostgres } from '../../libs/embedded/dist/index.js';
import { loadApp } from '../../libs/loader/dist/index.js';
import { remap } from '../../libs/schema/dist/index.js';
import { ROOT } from '../bootstrap/paths.js';

const pg = createRequire(join(ROOT, 'libs/db/package.json'))('pg');

const MAX_TIME_RATIO = 3;
const MAX_MEMORY_GROWTH = 1.5;
const APP = join(import.meta.dirname, 'load-app');
const HEADER = 'TRADE_ID,COUNTERPARTY_ID,INSTRUMENT_ID,QUANTITY,PRICE,FEE,DIRECTION,TRADE_DATE,ENTERED_AT,NOTES';
const COLUMNS = HEADER.toLowerCase();
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

function tradeLine(number) {
  const mixed = Math.imul(number, 2654435761) >>> 0;
  const enteredAt = new Date(Date.UTC(2024, 0, 1) + number * 31_537).toISOString();
  return [
    `${String(number).padStart(15, '0')}TRLO1`,
    `CP-${mixed % 211}`,
    `INST-${mixed % 4999}`,
    1 + (mixed % 100_003),
    (mixed % 9_999_991) / 10_000,
    ((mixed % 99_991) / 100).toFixed(2),
    mixed % 3 ? 'BUY' : 'SELL',
    enteredAt.slice(0, 10),
    enteredAt,
    number % 5 ? '' : `"Booked for Zoë, ticket ${number}"`,
  ].join();
}

async function writeTrades(path, rows) {
  await pipeline(function* () {
    yield `${HEADER}\n`;
    for (let number = 1; number <= rows; number++) yield `${tradeLine(number)}\n`;
  }, createWriteStream(path));
  // The server may run as another user.
  await chmod(path, 0o644);
  return path;
}

/** Times `work` on an empty table, and sums up what it stored. */
async function measure(client, work) {
  await client.query('TRUNCATE bench.trade');
  await client.query('CHECKPOINT');
  const startedAt = performance.now();
  const peakMib = await work();
  const seconds = (performance.now() - startedAt) / 1000;
  const sum = `SELECT count(*) || ':' || sum(hashtext(row(${COLUMNS})::text)) AS digest FROM bench.trade`;
  return { seconds, peakMib, digest: (await client.query(sum)).rows[0].digest };
}

async function load(file, databaseUrl, dataDir) {
  const command = [join(ROOT, 'bin/tidewire.js'), 'load', file, '--table', 'TRADE', '--app', APP, '--data', dataDir];
  const env = { ...process.env, DATABASE_URL: databaseUrl };
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', REPORT_MEMORY, ...command], { env });
  return Math.round(Number(stdout.trim().split('\n').at(-1)) / 1024);
}

const median = (numbers) => numbers.toSorted((left, right) => left - right)[numbers.length >> 1];

async function compare(client, databaseUrl, folder, rows, runs) {
  const file = await writeTrades(join(folder, 'all.csv'), rows);
  const quarter = await writeTrades(join(folder, 'quarter.csv'), rows / 4);
  console.log(
    `${rows} rows, ${Math.round((await stat(file)).size / 1e6)} MB, on ${cpus().length} x ${cpus()[0].model}`,
  );
  const copySql = `COPY bench.trade (${COLUMNS}) FROM ${pg.escapeLiteral(file)} (FORMAT csv, HEADER)`;
  const results = [];
  for (let run = 1; run <= runs; run++) {
    const copied = await measure(client, () => client.query(copySql));
    const loaded = await measure(client, () => load(file, databaseUrl, folder));
    if (loaded.digest !== copied.digest) throw new Error('The load and COPY stored different rows.');
    results.push({ ratio: loaded.seconds / copied.seconds, peakMib: loaded.peakMib });
    const times = `COPY ${copied.seconds.toFixed(1)} s, load ${loaded.seconds.toFixed(1)} s`;
    console.log(`Run ${run}: ${times}, ${loaded.peakMib} MiB (load average ${loadavg()[0].toFixed(1)})`);
  }
  const ratio = median(results.map((result) => result.ratio));
  const peakMib = median(results.map((result) => result.peakMib));
  const smaller = await measure(client, () => load(quarter, databaseUrl, folder));
  console.log(`Median: ${ratio.toFixed(2)} times COPY (at most ${MAX_TIME_RATIO})`);
  console.log(`Peak memory: ${peakMib} MiB, against ${smaller.peakMib} MiB for a quarter of the rows`);
  return ratio <= MAX_TIME_RATIO && peakMib <= smaller.peakMib * MAX_MEMORY_GROWTH;
}

const [rows = 1_000_000, runs = 3] = process.argv.slice(2).map(Number);
const folder = await mkdtemp(join(tmpdir(), 'tidewire-bench-'));
await chmod(folder, 0o755);
const server = await startPostgres({ dataDir: folder });
const client = new pg.Client(server.url);
try {
  await remap({ model: (await loadApp(APP)).model, databaseUrl: server.url });
  await client.connect();
  if (!(await compare(client, server.url, folder, rows, runs))) process.exitCode = 1;
} finally {
  await client.end();
  await server.stop();
  await rm(folder, { recursive: true, force: true });
}
