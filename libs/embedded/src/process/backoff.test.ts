import { expect, test } from '@jest/globals';
import { Backoff } from './backoff.js';

test('the wait doubles up to a cap, and a stable spell resets it', () => {
  const backoff = new Backoff({ firstMs: 100, maxMs: 500, stableMs: 1000 });
  const waits = [0, 999, 0, 0, 0, 1000, 0].map((uptimeMs) => backoff.next(uptimeMs));
  expect(waits).toEqual([100, 200, 400, 500, 500, 100, 200]);
});
