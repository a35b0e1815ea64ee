import { expect, test } from '@jest/globals';
import { REREAD, withAggregation, withOperations } from './custom.js';

function drive(aggregate) {
  const accumulator = aggregate.start();
  const members = new Map();
  return (changes) => {
    for (const [id, value] of changes) {
      const entry = members.get(id) ?? { member: { rootId: BigInt(id), branch: '', row: {} }, value: null };
      if (entry.value !== null) accumulator.add(entry.value, -1, entry.member);
      if (value !== null) accumulator.add(value, 1, entry.member);
      members.set(id, { ...entry, value });
    }
    return accumulator.result();
  };
}

test('operations hear of the net change to each row, and a modify within the group is a noop', () => {
  const after = drive(
    withOperations((row) => row, {
      initial: () => '',
      onJoin: (story, value) => `${story} +${value}`,
      onLeave: (story, value) => `${story} -${value}`,
      onNoop: (story, from, to) => `${story} ${from}>${to}`,
      result: (story) => story.trim(),
    }),
  );
  expect(
    after([
      [2, 'b'],
      [1, 'a'],
    ]),
  ).toBe('+a +b');
  expect(
    after([
      [1, 'x'],
      [1, 'y'],
      [2, null],
      [3, 'c'],
      [3, null],
      [4, 0],
    ]),
  ).toBe('+a +b a>y -b +0');
});

test('a batch may be answered with a new state, no change, or a reread', () => {
  const batches = [];
  const after = drive(
    withAggregation((row) => row, {
      initial: () => 0,
      onBatch(most, { joined, left, changed }) {
        batches.push(joined);
        if (left.includes(most) || changed.length > 0) return REREAD;
        return joined.length > 0 ? Math.max(most, ...joined) : undefined;
      },
      result: (most) => most,
    }),
  );
  const results = [
    [
      [1, 5],
      [2, 9],
      [3, 7],
    ],
    [[1, null]],
    [[2, null]],
  ].map(after);
  expect([results, batches]).toEqual([
    [9, 9, 7],
    [[5, 9, 7], [], [], [7]],
  ]);
});
