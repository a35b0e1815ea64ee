import { byAge, MemberError, type Member } from '../member.js';
import {
  aggregate,
  requireFunctions,
  type Accumulator,
  type Aggregate,
  type Expression,
  type Filter,
} from './aggregate.js';

/** What `onBatch` returns to start again from `initial`, with every value of the group as joined. */
export const REREAD: unique symbol = Symbol.for('tidewire.reread');

interface Custom<R, State, V> extends Filter<R> {
  /** The state of an empty group. */
  readonly initial: () => State;
  /** The field's value. */
  readonly result: (state: State) => V;
}

export interface Operations<R, T, State, V> extends Custom<R, State, V> {
  readonly onJoin: (state: State, value: T) => State;
  /** It must undo `onJoin`, whatever came between. */
  readonly onLeave: (state: State, value: T) => State;
  /** For a row that changed within its group. The default is `onLeave`, then `onJoin`. */
  readonly onNoop?: (state: State, before: T, after: T) => State;
}

/** What has happened to a group since its last result. A row is in at most one list. */
export interface Batch<T> {
  readonly joined: readonly T[];
  readonly left: readonly T[];
  readonly changed: readonly { readonly before: T; readonly after: T }[];
}

export interface Aggregation<R, T, State, V> extends Custom<R, State, V> {
  /** Gives the new state, undefined for no change, or `REREAD`. */
  readonly onBatch: (state: State, batch: Batch<T>) => State | undefined | typeof REREAD;
}

interface Step<T> {
  readonly member: Member;
  readonly before: T | undefined;
  readonly after: T | undefined;
}

type Advance<T, State> = (state: State, steps: readonly Step<T>[]) => State | typeof REREAD;

/** The app's code runs only in `result`, where it may throw. Its state is then unknown, so it starts again. */
class CustomAccumulator<T, State> implements Accumulator<T> {
  private readonly values = new Map<Member, T>();
  /** The values at the last result, of the rows that have changed since. */
  private readonly earlier = new Map<Member, T | undefined>();
  private state: State | typeof REREAD = REREAD;

  constructor(
    private readonly custom: Custom<never, State, unknown>,
    private readonly advance: Advance<T, State>,
  ) {}

  add(value: T, sign: 1 | -1, member: Member): void {
    const { values, earlier } = this;
    if (this.state !== REREAD && !earlier.has(member)) earlier.set(member, values.get(member));
    if (sign > 0) return void values.set(member, value);
    values.delete(member);
    if (earlier.get(member) === undefined) earlier.delete(member);
  }

  result(): unknown {
    const steps = Array.from(this.earlier, ([member, before]) => ({ member, before, after: this.values.get(member) }));
    this.earlier.clear();
    let { state } = this;
    this.state = REREAD;
    if (state !== REREAD && steps.length > 0) state = this.advance(state, steps);
    if (state === REREAD) state = this.reread();
    this.state = state;
    return this.custom.result(state);
  }

  private reread(): State {
    const steps = Array.from(this.values, ([member, after]) => ({ member, before: undefined, after }));
    steps.sort((left, right) => byAge(left.member, right.member));
    const state = steps.length > 0 ? this.advance(this.custom.initial(), steps) : this.custom.initial();
    if (state === REREAD) throw new Error('onBatch answered REREAD when it was given the whole group');
    return state;
  }
}

function define<R, T, State, V>(
  name: string,
  valueOf: Expression<R, T>,
  custom: Custom<R, State, V>,
  own: readonly string[],
  advance: Advance<T, State>,
): Aggregate<R, V> {
  const start = (): Accumulator<T> => new CustomAccumulator(custom, advance);
  const options = ['initial', 'result', ...own];
  const defined = aggregate<R, V, unknown, T>({ name, read: (value) => value as T, start, options }, valueOf, custom);
  requireFunctions(`${name}()`, { initial: custom.initial, result: custom.result });
  return defined;
}

/** A function of your own, told of one value at a time. For whole rows, give `(row) => row`. */
export function withOperations<R, T, State, V>(
  valueOf: Expression<R, T>,
  operations: Operations<R, NoInfer<T>, State, V>,
): Aggregate<R, V> {
  requireFunctions('withOperations()', { onJoin: operations?.onJoin, onLeave: operations?.onLeave });
  const { onJoin, onLeave, onNoop = (state, before, after) => onJoin(onLeave(state, before), after) } = operations;
  const step = (state: State, { member, before, after }: Step<T>): State => {
    try {
      if (before === undefined) return onJoin(state, after!);
      return after === undefined ? onLeave(state, before) : onNoop(state, before, after);
    } catch (error) {
      throw new MemberError(member, error);
    }
  };
  return define('withOperations', valueOf, operations, ['onJoin', 'onLeave', 'onNoop'], (state, steps) =>
    steps.reduce(step, state),
  );
}

/** A function of your own, told of a group's changes a batch at a time. */
export function withAggregation<R, T, State, V>(
  valueOf: Expression<R, T>,
  aggregation: Aggregation<R, NoInfer<T>, State, V>,
): Aggregate<R, V> {
  requireFunctions('withAggregation()', { onBatch: aggregation?.onBatch });
  return define('withAggregation', valueOf, aggregation, ['onBatch'], (state, steps) => {
    const batch = { joined: [] as T[], left: [] as T[], changed: [] as { before: T; after: T }[] };
    for (const { before, after } of steps) {
      if (before === undefined) batch.joined.push(after!);
      else if (after === undefined) batch.left.push(before);
      else batch.changed.push({ before, after });
    }
    const next = aggregation.onBatch(state, batch);
    return next === undefined ? state : next;
  });
}
