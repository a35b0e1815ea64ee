// Tidewire beside a hand-built stack. Usage: npm run bench -- [--rounds N] [--runs N] [--seconds N] [--warm-up SECONDS]
//   [--soak MINUTES] [--only NAME,...]
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { createPool } from '../../../libs/db/dist/index.js';
import { startPostgres } from '../../../libs/embedded/dist/index.js';
import { describeMachine, median } from '../alpha.js';
import { startBaseline } from './baseline-stack.js';
import { sqlFloor } from './floor.js';
import { fanOut, loneTrade, steadyLatency, throughput } from './measures.js';
import { probeEnv, soak } from './soak.js';
import { startTidewire } from './tidewire-stack.js';
import { cpuSeconds, megabytes } from './usage.js';
import { secondsToReady } from './warm-start.js';

const text = (initial) => ({ type: 'string', default: initial });
const { values: flags } = parseArgs({
  options: {
    rounds: text('3'),
    runs: text('3'),
    seconds: text('4'),
    // On two cores, V8 takes this long to compile either stack's hot code.
    'warm-up': text('20'),
    soak: text('0'),
    only: text('floor,baseline,rate,fanout,usage,million,start'),
  },
});
const [ROUNDS, RUNS, SECONDS, SOAK_MINUTES] = [flags.rounds, flags.runs, flags.seconds, flags.soak].map(Number);
const wants = (part) => flags.only.split(',').includes(part);
const SUBSCRIBERS = 500;
const WARM_UP_SECONDS = Number(flags['warm-up']);
/** After a load, V8 goes on tidying for this long. */
const SETTLE_MS = 20_000;

const dataDir = await mkdtemp(join(tmpdir(), 'tidewire-bench-'));
const postgres = await startPostgres({ dataDir });
const results = {};
const notes = [];

async function repeat(name, measure) {
  console.error(`Measuring ${name}`);
  for (let run = 0; run < RUNS; run++) (results[name] ??= []).push(await measure());
}

/** One stack runs at a time, each in a fresh database of the same server. */
async function withStack(start, trades, work) {
  const admin = createPool({ url: postgres.url, schema: 'public' });
  await admin.query('CREATE DATABASE bench');
  const stack = await start(postgres.url.replace(/\w+$/, 'bench'), trades);
  try {
    await throughput(stack, WARM_UP_SECONDS);
    await work(stack);
  } finally {
    await stack.stop();
    await admin.query('DROP DATABASE bench WITH (FORCE)').finally(() => admin.end());
  }
}

const list = (entries, digits) => entries.map(([name, value]) => `${name} ${value.toFixed(digits)}`).join(', ');
const memoryOf = (processes) => processes.map(({ service, pid }) => [service, megabytes(pid)]);

/** CPU seconds that each service takes during `work`, and what `work` gives. */
async function cpuDuring(processes, work) {
  const before = cpuSeconds(processes, postgres.pid);
  const result = await work();
  return [
    Object.entries(cpuSeconds(processes, postgres.pid)).map(([name, seconds]) => [name, seconds - before[name]]),
    result,
  ];
}

async function measureUsage(stack, processes) {
  const [idle] = await sleep(SETTLE_MS).then(() => cpuDuring(processes, () => sleep(10_000)));
  notes.push(
    `Idle, % of a core: ${list(
      idle.map(([name, seconds]) => [name, seconds * 10]),
      1,
    )}`,
  );
  notes.push(`Resident MB: ${list(memoryOf(processes), 0)}`);
  const holders = processes.filter(({ service }) => service === 'gateway' || service === 'data-server');
  const [before, watchers] = [memoryOf(holders), []];
  while (watchers.length < 4 * SUBSCRIBERS) watchers.push(await stack.watchTrades());
  const growth = memoryOf(holders).map(([name, size], at) => [name, ((size - before[at][1]) * 1000) / watchers.length]);
  notes.push(`Growth in resident kB for each of ${watchers.length} subscribers of 250 rows: ${list(growth, 0)}`);
  for (const watcher of watchers) watcher.close();
}

async function measureCosts(stack, processes) {
  const [busy, rate] = await cpuDuring(processes, () => throughput({ ...stack, check() {} }, SECONDS));
  notes.push(
    `CPU µs for each trade at the top rate: ${list(
      busy.map(([name, seconds]) => [name, (seconds * 1e6) / (rate * SECONDS)]),
      0,
    )}`,
  );
  const half = median(results.rate) / 2;
  notes.push(
    `p99 of the reply at ${Math.round(half)} trades/s: ${(await steadyLatency(stack, half, SECONDS)).toFixed(1)} ms`,
  );
  await stack.positionsShown();
  await stack.check();
}

function printTable() {
  const figure = (value) => (value < 100 ? value.toFixed(2) : Math.round(value).toLocaleString('en'));
  const show = (name) =>
    results[name]
      ? `${figure(median(results[name]))} (${figure(Math.min(...results[name]))} to ${figure(Math.max(...results[name]))})`
      : '';
  const rows = [
    ['Trades/s, to the last position on screen', 'rate', 'baseline rate', 'at least 5'],
    [`Rows/s to ${SUBSCRIBERS} subscribers`, 'fan-out', 'baseline fan-out', 'at least 10'],
    ['Lone trade to its position, ms', 'lone', 'baseline lone', 'at most 5'],
    ['Trades/s on one instrument, beside the spread-out rate', 'one instrument', 'rate', 'at least 0.8'],
    ['Trades/s with 1,000,000 stored, beside 100,000', 'million', 'rate', 'at least 0.8'],
    ['Events/s of the SQL alone', 'floor', undefined, ''],
    ['Seconds from a warm npm start to ready', 'start', undefined, ''],
  ];
  console.log('| Measure | Median (least to most) | Beside | Ratio | Must be |\n| --- | --- | --- | --- | --- |');
  for (const [title, own, other, target] of rows.filter(([, own]) => results[own])) {
    const ratio = results[other] ? (median(results[own]) / median(results[other])).toFixed(2) : '';
    console.log(`| ${title} | ${show(own)} | ${show(other)} | ${ratio} | ${target} |`);
  }
  console.log(['', ...notes, describeMachine()].join('\n'));
}

/** The stacks take turns in several rounds, as the speed of a shared machine drifts. */
async function round(isLast) {
  if (wants('baseline')) {
    await withStack(startBaseline, 100_000, async (stack) => {
      await repeat('baseline lone', () => loneTrade(stack));
      await repeat('baseline fan-out', () => fanOut(stack, SUBSCRIBERS, 300));
      await repeat('baseline rate', () => throughput(stack, SECONDS));
    });
  }
  if (['rate', 'fanout', 'usage'].some(wants)) {
    await withStack(startTidewire, 100_000, async (stack) => {
      const processes = await stack.processes();
      if (wants('rate')) {
        await repeat('rate', () => throughput(stack, SECONDS));
        await repeat('one instrument', () => throughput(stack, SECONDS, 1));
        await repeat('lone', () => loneTrade(stack));
        if (isLast) await measureCosts(stack, processes);
      }
      if (wants('usage') && isLast) await measureUsage(stack, processes);
      if (wants('fanout')) await repeat('fan-out', () => fanOut(stack, SUBSCRIBERS, 4000));
    });
  }
  if (wants('million'))
    await withStack(startTidewire, 1_000_000, (stack) => repeat('million', () => throughput(stack, SECONDS)));
}

try {
  // In a database of its own, as its trades would slow the baseline's tables.
  if (wants('floor'))
    await withStack(startBaseline, 100_000, ({ pool }) => repeat('floor', () => sqlFloor(pool, SECONDS / 2)));
  for (let count = 1; count <= ROUNDS; count++) await round(count === ROUNDS);
  if (wants('start')) {
    const start = () => secondsToReady(join(dataDir, 'example'));
    await start();
    await repeat('start', start);
  }
  printTable();
  if (SOAK_MINUTES > 0) {
    const startProbed = (url, trades) => startTidewire(url, trades, probeEnv(dataDir));
    await withStack(startProbed, 100_000, (stack) => soak(stack, SOAK_MINUTES, dataDir));
  }
} finally {
  await postgres.stop();
  await rm(dataDir, { recursive: true, force: true });
}
