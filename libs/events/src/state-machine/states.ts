import type { Db, ReadDb } from '@tidewire/db';
import type { Insert, Row, Table } from '@tidewire/model';
import type { Nack, Verify } from '../context.js';

/** The names of a table's enum fields. */
export type StateField<T extends Table> = {
  [F in keyof T['$types']['writable'] & string]: string extends Row<T>[F]
    ? never
    : Row<T>[F] extends string
      ? F
      : never;
}[keyof T['$types']['writable'] & string];

/** A row's stored fields, as they are to be written. */
export type Draft<T extends Table> = T['$types']['writable'];

/** A step of a row. For a new row `from` and `previous` are null, and for a change within a state `from` is `to`. */
export interface Transition<T extends Table, State, Effect, R = Row<T>, Previous = Row<T> | null> {
  readonly from: State | null;
  readonly to: State;
  readonly effect: Effect | undefined;
  readonly row: R;
  readonly previous: Readonly<Previous>;
}

export interface HookTools<D extends ReadDb = ReadDb> {
  readonly db: D;
  readonly verify: Verify;
  readonly nack: Nack;
}

export interface Hooks<T extends Table, State, Effect, R = Insert<T>, Previous = Row<T> | null> {
  /** Adjusts `row` in place, before validation. */
  onEvent?(context: Transition<T, State, Effect, R, Previous> & HookTools): unknown;
  onValidate?(context: Transition<T, State, Effect, Readonly<R>, Previous> & HookTools): unknown;
  /** Runs after the write, in its transaction, with the row as stored. */
  onCommit?(context: Transition<T, State, Effect, Readonly<Row<T>>, Previous> & HookTools<Db>): unknown;
}

export interface InitialOptions<T extends Table, State, Effect> extends Hooks<
  T,
  State,
  NoInfer<Effect>,
  Insert<T>,
  null
> {
  /** Any value that says what the step means. Hooks, callers and subscribers get it. */
  readonly effect?: Effect;
}

export interface TransitionOptions<T extends Table, State, Effect> extends Hooks<
  T,
  State,
  NoInfer<Effect>,
  Draft<T>,
  Row<T>
> {
  /** Any value that says what the step means. Hooks, callers and subscribers get it. */
  readonly effect?: Effect;
  /** For `highestPriorityTransition`, where the greatest wins. The default is 0. */
  readonly priority?: number;
}

/** A state's own hooks run for every write that leaves a row in it. */
export interface StateOptions<T extends Table, State extends string, Effect, Next extends string = State> extends Hooks<
  T,
  State,
  NoInfer<Effect>
> {
  /** Whether a new row may start here. */
  readonly initial?: boolean | InitialOptions<T, State, Effect>;
  /** Whether a row may change and stay in this state. */
  readonly mutable?: boolean;
  /** The default is the same as `mutable`. */
  readonly deletable?: boolean;
  /** The states that may follow. */
  readonly to?: readonly State[] | { readonly [To in Next]?: TransitionOptions<T, State, Effect> };
}

/** A state that is left out is final. The compiler finds the effects only under keys that it infers: `Named` and `Next`. */
export type States<
  T extends Table,
  State extends string,
  Effect,
  Named extends string = State,
  Next extends string = State,
> = {
  readonly [Name in Named]?: StateOptions<T, State, Effect, Next>;
};
