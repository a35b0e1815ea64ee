import { expect, test } from '@jest/globals';

test("tests get servers of their own, and not the user's", () => {
  expect(process.env.TEST_DATABASE_URL).toMatch(/^postgres(ql)?:\/\//);
  expect(process.env.TEST_NATS_URL).toMatch(/^nats:\/\//);
  expect([process.env.DATABASE_URL, process.env.NATS_URL]).toEqual([undefined, undefined]);
});

test('tests run far from UTC', () => {
  expect(new Date('2026-07-01T00:00:00Z').getTimezoneOffset()).toBe(-(12 * 60 + 45));
});
