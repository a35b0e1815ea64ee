import { expect, test } from '@jest/globals';
import { Echoes } from './echoes.js';

test('steady business is never taken for a loop, and waits only until its next firing', () => {
  const echoes = new Echoes();
  let holds = 0;
  for (let now = 0; now < 300_000; now += 300) {
    let verdict = echoes.judge(now, 1, now);
    if (verdict === 'HOLD') [holds, verdict] = [holds + 1, echoes.judge(now, 2, (now += 300))];
    expect(verdict).toBe('SEND');
    echoes.sent(now);
  }
  expect(holds).toBeGreaterThan(0);
});
