import { expect, test } from '@jest/globals';
import { FailureLimit } from './failure-limit.js';

test.each([
  ['192.0.2.1', '::ffff:192.0.2.1', '192.0.2.2'],
  ['2001:db8::1', '2001:db8::ffff:2', '2001:db8:0:1::1'],
])('the allowance of %s is shared with %s, not with %s, and comes back evenly', (address, same, other) => {
  const limit = new FailureLimit(3);
  for (let count = 0; count < 3; count++) {
    limit.check(address, 0);
    limit.count(address, 0);
  }
  expect(() => limit.check(same, 19_999)).toThrow('Try again in 1 s');
  expect(() => limit.check(other, 0)).not.toThrow();
  expect(() => limit.check(same, 20_000)).not.toThrow();
});
