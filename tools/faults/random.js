import { hash } from 'node:crypto';

/** The same numbers for the same seed. */
export function seeded(seed) {
  let drawn = 0;
  const below = (limit) => hash('sha256', `${seed} ${drawn++}`, 'buffer').readUIntBE(0, 6) % limit;
  const pick = (list) => list[below(list.length)];
  const shuffled = (list) =>
    list
      .map((item) => [below(2 ** 32), item])
      .sort(([left], [right]) => left - right)
      .map(([, item]) => item);
  return { below, pick, shuffled };
}
