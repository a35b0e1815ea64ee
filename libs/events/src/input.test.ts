import { expect, test } from '@jest/globals';
import { z } from 'zod';
import { readInput } from './input.js';

test('each place of a tuple takes the wire form of its own type', async () => {
  const input = z.object({ pair: z.tuple([z.date(), z.bigint()]) });
  expect(await readInput('X', input, { PAIR: [0, 1] })).toEqual({ pair: [new Date(0), 1n] });
});

test('a short list is refused with all its faults, and a long one at the first bad item', async () => {
  const input = z.object({ rows: z.array(z.object({ size: z.int() })) });
  const faultsOf = (length) =>
    readInput('X', input, { ROWS: Array(length).fill({}) }).catch(({ errors }) => errors.map(({ field }) => field));
  expect(await faultsOf(2)).toEqual(['ROWS.0.SIZE', 'ROWS.1.SIZE']);
  expect(await faultsOf(5000)).toEqual(['ROWS.0.SIZE']);
});
