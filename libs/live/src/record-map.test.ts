import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { RecordMap } from './record-map.js';

const KEYS = Array.from({ length: 80 }, (_, at) => ({ id: BigInt((at >> 1) - 5) }));
const operation = fc.record({
  kind: fc.constantFrom('set', 'set', 'next', 'next', 'next', 'delete', 'delete', 'delete', 'delete newest'),
  at: fc.nat(KEYS.length - 1),
});

test('it holds what one Map would, however its parts come and go', () => {
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 200, size: 'max' }), (operations) => {
      const [map, expected] = [new RecordMap((key) => key.id, 2), new Map()];
      let newest = 0;
      for (const [step, { kind, at }] of operations.entries()) {
        if (kind === 'next') newest++;
        const key = KEYS[kind === 'next' || kind === 'delete newest' ? newest % KEYS.length : at % (newest + 2)];
        for (const each of [map, expected]) {
          if (kind.startsWith('delete')) each.delete(key);
          else each.set(key, step);
        }
      }
      expect(KEYS.map((key) => map.get(key))).toEqual(KEYS.map((key) => expected.get(key)));
      expect([...map.values()].sort()).toEqual([...expected.values()].sort());
      expect([...map.keys()].map((key) => expected.get(key))).toEqual([...map.values()]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
