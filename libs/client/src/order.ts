import type { FieldMeta, ResourceMeta } from './metadata.js';
import type { WireRow } from './protocol.js';

export interface Held {
  readonly ref: string;
  readonly wire: WireRow;
}

export interface Order {
  /** Those that it needs each row to have. */
  readonly fields: readonly string[];
  compare(this: void, left: Held, right: Held): number;
}

type Compare = (left: never, right: never) => number;

const plainly = <T>(left: T, right: T): number => Number(left > right) - Number(left < right);
const asIntegers = (left: string | number, right: string | number): number => plainly(BigInt(left), BigInt(right));

/** JavaScript compares UTF-16 units, which puts an emoji before U+FFFD. The server compares code points. */
function byCodePoint(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}

const COMPARISONS: Readonly<Record<string, Compare>> = {
  STRING: byCodePoint,
  ENUM: byCodePoint,
  LONG: asIntegers,
  NANO_TIMESTAMP: asIntegers,
  // A decimal comes with all of its scale, so its digits alone order it.
  BIGDECIMAL: (left: string, right: string) => asIntegers(left.replace('.', ''), right.replace('.', '')),
  RAW: (left: string, right: string) => plainly(atob(left), atob(right)),
};

function byCreation({ ref: left }: Held, { ref: right }: Held): number {
  const rootOf = (ref: string): string => /^-?\d+/.exec(ref)![0];
  return asIntegers(rootOf(left), rootOf(right)) || plainly(left, right);
}

/** The server's order for ORDER_BY and REVERSE. Live changes carry no position, so the client must know it too. */
export function orderOf({ FIELD = [], INDEXES = [] }: ResourceMeta, orderBy: string, isReversed: boolean): Order {
  const primary = INDEXES[0]?.FIELDS.split(' ') ?? [];
  const keys = (orderBy ? [...orderBy.split(','), ...primary] : []).flatMap((term) => {
    const [name = '', direction = ''] = term.trim().split(/\s+/);
    const find = (wanted: string): FieldMeta[] => FIELD.filter(({ NAME }) => NAME === wanted);
    const index = name === 'PK' ? primary : INDEXES.find(({ NAME }) => NAME === name)?.FIELDS.split(' ');
    const sign = direction.toUpperCase() === 'DESC' ? -1 : 1;
    const fields = find(name).length > 0 ? find(name) : (index ?? []).flatMap(find);
    return fields.map(({ NAME, TYPE }) => ({ name: NAME, sign, compare: COMPARISONS[TYPE] ?? plainly }));
  });
  const ascending = (left: Held, right: Held): number => {
    for (const { name, sign, compare } of keys) {
      const [one, other] = [left.wire[name], right.wire[name]];
      if (one === other) continue;
      const order = one === null ? 1 : other === null ? -1 : compare(one as never, other as never);
      if (order !== 0) return order * sign;
    }
    return byCreation(left, right);
  };
  return {
    fields: keys.map(({ name }) => name),
    compare: isReversed ? (left, right) => ascending(right, left) : ascending,
  };
}
