import type { Row, Simplify, Source, Table } from '@tidewire/model';
import type { Aggregate } from '../functions/aggregate.js';
import type { Pivot } from '../functions/pivot.js';
import type { Numeric, Value } from '../functions/values.js';
import type { GivenRows, ResultRows } from './ends.js';

export type Input = Source | GivenRows;
export type Output = Table | ResultRows;
export type Related = Readonly<Record<string, Table>>;

export type InputRow<In extends Input> = In['$types']['row'];
type Fields<Out extends Output> = Out['$types']['writable'];
type FieldName<Out extends Output> = keyof Fields<Out> & string;
type Unique<Out extends Output> = Out['$types']['uniqueIndices'];
type OutputKey<Out extends Output> = {
  [I in keyof Unique<Out>]: Simplify<Pick<Fields<Out>, Unique<Out>[I][number] & keyof Fields<Out>>>;
}[keyof Unique<Out>];

type Generated<Out extends Output> = Out['$types'] extends { fields: infer F }
  ? { [K in keyof F]: F[K] extends { $types: { presence: 'generated' } } ? K : never }[keyof F]
  : never;

/** An output row. A generated field is null until the row is stored, and the totals in `S` that cannot be null are not. */
export type OutputRow<Out extends Output, S = unknown> = Simplify<{
  [K in keyof Fields<Out>]: K extends keyof S
    ? null extends S[K]
      ? Fields<Out>[K]
      : NonNullable<Fields<Out>[K]>
    : Fields<Out>[K] | (K extends Generated<Out> ? null : never);
}>;

/** Any kind of number may go into any field for numbers. */
type Fitting<V> = (V extends Numeric ? Numeric : V) | null | undefined;

/** The results of the functions in a `select`, by field. */
export type Results<Out extends Output, S> = {
  [K in keyof S]: K extends keyof Fields<Out> ? Fitting<Fields<Out>[K]> : 'The output has no such field';
};

type Clause<In extends Input, Id> = (row: InputRow<In>) => Id | null | undefined;

/** The empty tuple has the compiler keep the types of a list's members apart. */
export type GroupId = Value | readonly [] | readonly (Value | null)[] | { readonly [field: string]: unknown };

/** An object from `groupBy` must be a key of the output, unless `lookup` turns it into one. The first test lets an `Id` pass that is not inferred yet. */
type LookupRule<Out extends Output, Id> = [GroupId] extends [Id]
  ? unknown
  : [Exclude<Id, Value | readonly unknown[]>] extends [OutputKey<Out>]
    ? unknown
    : { readonly lookup: unknown };

type RelatedRows<R extends Related> = { readonly [Name in keyof R]: Row<R[Name]> | null };

export type ConsolidatorOptions<
  In extends Input,
  Out extends Output,
  S,
  Id,
  R extends Related,
  Adjusted extends FieldName<Out>,
> = NoInfer<LookupRule<Out, Id>> & {
  /** Only rows that pass are counted. */
  readonly where?: (row: InputRow<In>) => boolean;
  /**
   * Gives a row's group, or null for none: a value, a list of values, or a key of the output. With several functions,
   * a row counts once in each group that they give.
   */
  readonly groupBy: Clause<In, Id> | readonly Clause<In, Id>[];
  /** Turns what `groupBy` gave into the key of the output row. The default takes values in the order of the index. */
  readonly lookup?: (groupId: NoInfer<Id>) => OutputKey<Out> | null;
  /** The output's unique index that finds a group's row. Needed only where several could be meant. */
  readonly index?: keyof Unique<Out> & string;
  /** The other fields of a new output row. */
  readonly build?: (groupId: NoInfer<Id>) => Partial<Fields<Out>>;
  /** The output fields that are totals. */
  readonly select?: { readonly [K in keyof S]: Aggregate<InputRow<In>, S[K], OutputRow<Out>> };
  /** More totals, each from `pivotBy`. */
  readonly pivots?: readonly Pivot<InputRow<In>, FieldName<Out>, OutputRow<Out>>[];
  /** Tables whose primary key is among the group's fields. `derive` and `onCommit` get each one's row for the group. */
  readonly related?: R;
  /** Fields that are calculated from the totals. A related row's change costs one call, whatever the group's size. */
  readonly derive?: {
    readonly [K in FieldName<Out>]?: (
      output: Readonly<OutputRow<Out, NoInfer<S>>>,
      related: RelatedRows<R>,
    ) => Fitting<Fields<Out>[K]>;
  };
  /** The fields that `onCommit` may set. */
  readonly adjusts?: readonly Adjusted[];
  /** Has the last word on the row. `input` is the group's newest row, or null in an empty group. */
  readonly onCommit?: (context: {
    readonly input: InputRow<In> | null;
    readonly output: Readonly<Omit<OutputRow<Out, NoInfer<S>>, Adjusted>> &
      Pick<OutputRow<Out, NoInfer<S>>, NoInfer<Adjusted> & keyof OutputRow<Out, NoInfer<S>>>;
    readonly related: RelatedRows<R>;
  }) => void;
  /** What happens when a group has no output row. The default is BUILD, which makes one. */
  readonly onNotFound?: 'BUILD' | 'LOG' | 'WARN' | 'FAIL';
  /** What happens to an output row that no input row counts towards. The default is KEEP, with empty totals. */
  readonly whenEmpty?: 'KEEP' | 'DELETE';
  /** Logs what each row adds to each function, and each result. */
  readonly logFunctions?: boolean;
};
