import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { startPostgres } from '@tidewire/embedded';
import { until } from '@tidewire/fixtures';
import { fanOut, loneTrade, throughput } from '../tools/bench/stack/measures.js';
import { startTidewire } from '../tools/bench/stack/tidewire-stack.js';

test('the benchmark drives both stacks through every measure, and finds the right rows at each subscriber', async () => {
  const flags = '--rounds 1 --runs 1 --seconds 1 --warm-up 1 --soak 1';
  const { stdout } = await promisify(execFile)(process.execPath, ['tools/bench/stack/main.js', ...flags.split(' ')]);
  const figure = String.raw`[\d,.]+ \([\d,.]+ to [\d,.]+\)`;
  for (const title of [
    'Trades/s, to the last',
    'Rows/s to 500',
    'Lone trade',
    'Trades/s on one instrument',
    'Trades/s with 1,000,000',
  ])
    expect(stdout).toMatch(new RegExp(String.raw`\| ${title}[^|]*\| ${figure} \| ${figure} \| \d+\.\d\d \|`));
  for (const title of ['SQL alone', 'npm start to ready'])
    expect(stdout).toMatch(new RegExp(String.raw`${title} \| ${figure}`));
  for (const title of ['p99 of the reply', 'CPU µs for each trade', 'Idle', 'Resident MB', 'Growth in resident kB'])
    expect(stdout).toMatch(new RegExp(String.raw`^${title}.*: .*\d`, 'm'));
  expect(stdout).toMatch(/^\| 1 \|( \d+\.\d \/ \d+ \|){9}$/m);
  expect(stdout).not.toMatch(/NaN|Infinity/);
}, 600_000);

test('a run does not count with a stray row, a wrong position or a refused event', async () => {
  const dataDir = await mkdtemp(join(tmpdir(), 'tidewire-bench-'));
  const postgres = await startPostgres({ dataDir });
  let stack;
  try {
    stack = await startTidewire(postgres.url, 2000);
    expect(await throughput(stack, 0.2)).toBeGreaterThan(0);

    const bookTwice = async (trade) => (trade.notes || (await stack.book(trade)), stack.book(trade));
    await expect(fanOut({ ...stack, book: bookTwice }, 2, 10)).rejects.toThrow('A subscriber has the wrong trades');

    const check = async () => {
      await stack.pool.query('UPDATE position SET quantity = quantity + 1');
      await until(() => expect(stack.check()).rejects.toThrow());
      await stack.check();
    };
    await expect(loneTrade({ ...stack, check })).rejects.toThrow('The positions on the screen are wrong');

    const bookUnknown = (trade) => stack.book({ ...trade, instrument: 'NO_SUCH' });
    await expect(throughput({ ...stack, book: bookUnknown }, 0.2)).rejects.toThrow('NO_SUCH');
  } finally {
    await stack?.stop();
    await postgres.stop();
    await rm(dataDir, { recursive: true, force: true });
  }
}, 180_000);
