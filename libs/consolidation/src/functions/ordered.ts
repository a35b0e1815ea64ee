import { DefinitionError, type Column } from '@tidewire/model';
import { byAge, sortedMap, type Member } from '../member.js';
import {
  aggregate,
  requireFunctions,
  type Accumulator,
  type Aggregate,
  type Expression,
  type Filter,
  type Modifiers,
} from './aggregate.js';
import { checkedValue, compareValues, textOf, type Value } from './values.js';

/** For a field of unlimited length. The whole text is written at each change. */
const MAX_JOINED_LENGTH = 1_000_000;

type PickFunction = <R, V extends Value, O = unknown>(
  valueOf: Expression<R, V>,
  modifiers?: Modifiers<R, NoInfer<V>, O>,
) => Aggregate<R, V | null, O>;

function picking(name: string, start: () => Accumulator<Value>): PickFunction {
  return (valueOf, modifiers) => aggregate({ name, read: checkedValue, start }, valueOf, modifiers);
}

function extreme(end: 'minKey' | 'maxKey'): Accumulator<Value> {
  const uses = sortedMap<Value, number>(compareValues);
  return {
    add(value, sign) {
      const left = (uses.get(value) ?? 0) + sign;
      if (left > 0) uses.set(value, left);
      else uses.delete(value);
    },
    result: () => uses[end](),
  };
}

function aged(end: 'minKey' | 'maxKey'): Accumulator<Value> {
  const values = sortedMap<Member, Value>(byAge);
  return {
    add: (value, sign, member) => void (sign > 0 ? values.set(member, value) : values.delete(member)),
    result: () => (values.size > 0 ? values.get(values[end]()!) : null),
  };
}

/** The least value. */
export const min = picking('min', () => extreme('minKey'));
/** The greatest value. */
export const max = picking('max', () => extreme('maxKey'));
/** The value of the oldest row that has one: that with the least RECORD_ID. */
export const first = picking('first', () => aged('minKey'));
/** The value of the newest row that has one: that with the greatest RECORD_ID. */
export const last = picking('last', () => aged('maxKey'));

export interface Ranking<R> extends Filter<R> {
  /** Among rows with the same key, prefers the least of these. Null loses, and after that the oldest row wins. */
  readonly tieBreaker?: Expression<R, Value>;
  /** As `tieBreaker`, but prefers the greatest. With both, this one comes second. */
  readonly tieBreakerDesc?: Expression<R, Value>;
}

interface Candidate {
  readonly key: Value;
  readonly least: Value | null;
  readonly greatest: Value | null;
  readonly value: Value | null;
}

type RankFunction = <R, V extends Value>(
  keyOf: Expression<R, Value>,
  valueOf: Expression<R, V>,
  options?: Ranking<R>,
) => Aggregate<R, V | null>;

function compareTies(left: Value | null, right: Value | null, direction: 1 | -1): number {
  if (left === null || right === null) return Number(left === null) - Number(right === null);
  return direction * compareValues(left, right);
}

function ranking(name: string, direction: 1 | -1): RankFunction {
  const start = (): Accumulator<Candidate> => {
    const ranks = sortedMap<[Candidate, Member], undefined>(
      ([left, leftMember], [right, rightMember]) =>
        direction * compareValues(left.key, right.key) ||
        compareTies(left.least, right.least, 1) ||
        compareTies(left.greatest, right.greatest, -1) ||
        byAge(leftMember, rightMember),
    );
    return {
      add: (term, sign, member) =>
        void (sign > 0 ? ranks.set([term, member], undefined) : ranks.delete([term, member])),
      result: () => ranks.minKey()?.[0].value,
    };
  };
  return <R>(keyOf: Expression<R, Value>, valueOf: Expression<R, Value>, given: Ranking<R> = {}) => {
    requireFunctions(`${name}()`, { 'its second argument': valueOf });
    const optional = (expression: Expression<R, Value> | undefined, row: R): Value | null => {
      const value = expression?.(row) ?? null;
      return value === null ? null : checkedValue(value);
    };
    const read = (key: unknown, row: R): Candidate => ({
      key: checkedValue(key),
      least: optional(given.tieBreaker, row),
      greatest: optional(given.tieBreakerDesc, row),
      value: optional(valueOf, row),
    });
    const options = ['tieBreaker', 'tieBreakerDesc'];
    return aggregate<R, never, unknown, Candidate>(
      { name, read, start, options, valueIn: ({ value }) => value },
      keyOf,
      given,
    );
  };
}

/** `valueOf` the row with the least key. */
export const minBy = ranking('minBy', 1);
/** `valueOf` the row with the greatest key. */
export const maxBy = ranking('maxBy', -1);

/** The values as text, oldest row first, with `separator` (a comma by default) between them. */
export function stringAgg<R, O = unknown>(
  valueOf: Expression<R, Value>,
  modifiers?: Modifiers<R, Value, O> & { readonly separator?: string },
): Aggregate<R, string | null, O> {
  const separator = modifiers?.separator ?? ',';
  if (typeof separator !== 'string') throw new DefinitionError('stringAgg() needs text as separator');
  const start = ({ wireName, spec: { maxLength = MAX_JOINED_LENGTH } }: Column): Accumulator<string> => {
    const texts = sortedMap<Member, string>(byAge);
    const gap = [...separator].length;
    let length = -gap;
    return {
      add(text, sign, member) {
        length += sign * ([...text].length + gap);
        if (sign > 0) texts.set(member, text);
        else texts.delete(member);
      },
      result() {
        if (length > maxLength) throw new RangeError(`${wireName} holds ${maxLength} characters, and needs ${length}`);
        return texts.size > 0 ? texts.valuesArray().join(separator) : null;
      },
    };
  };
  const read = (value: unknown): string => textOf(checkedValue(value));
  const options = ['withInitialValue', 'separator'];
  return aggregate({ name: 'stringAgg', into: ['STRING'], read, start, options }, valueOf, modifiers);
}
