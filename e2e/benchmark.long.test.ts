import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';

test('the benchmark drives both stacks through every measure, and finds the right rows at each subscriber', async () => {
  const flags = '--rounds 1 --runs 1 --seconds 1 --warm-up 1 --soak 1 --only floor,baseline,rate,fanout,usage';
  const { stdout } = await promisify(execFile)(process.execPath, ['tools/bench/stack/main.js', ...flags.split(' ')]);
  const figure = String.raw`[\d,.]+ \([\d,.]+ to [\d,.]+\)`;
  for (const title of ['Trades/s, to the last', 'Rows/s to 500', 'Lone trade', 'Trades/s on one instrument'])
    expect(stdout).toMatch(new RegExp(String.raw`\| ${title}[^|]*\| ${figure} \| ${figure} \| \d+\.\d\d \|`));
  expect(stdout).toMatch(new RegExp(String.raw`SQL alone \| ${figure}`));
  expect(stdout).toMatch(/^\| 1 \|( \d+\.\d \/ \d+ \|){9}$/m);
  expect(stdout).not.toMatch(/NaN|Infinity/);
}, 600_000);
