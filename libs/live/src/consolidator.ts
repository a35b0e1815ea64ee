import {
  checkOptionNames,
  checkResourceName,
  DefinitionError,
  didYouMean,
  type AnyRow,
  type Column,
  type Index,
  type Key,
  type Row,
  type Source,
  type Table,
  type UniqueIndexName,
} from '@tidewire/model';
import type { Aggregate } from './aggregates.js';

type Writable<T extends Table> = T['$types']['writable'];
type Related = Readonly<Record<string, Table>>;

export interface ConsolidatorOptions<
  In extends Source,
  Out extends Table,
  Selected extends keyof Writable<Out>,
  R extends Related,
> {
  /** Only rows that pass are counted. */
  readonly where?: (row: Row<In>) => boolean;
  /** Gives the key of the output row that a row counts towards, or null for none. */
  readonly groupBy: (row: Row<In>) => Key<Out> | null;
  /** The output's unique index that `groupBy` gives. Needed only where several could be meant. */
  readonly index?: UniqueIndexName<Out>;
  /** The output fields that are totals. */
  readonly select: { readonly [K in Selected]: Aggregate<Row<In>, unknown> };
  /** Tables whose primary key is among the group's fields. `derive` gets each one's row for the group. */
  readonly related?: R;
  /** The output fields that are calculated from the totals. A related row's change costs one call, whatever the group's size. */
  readonly derive?: {
    readonly [K in keyof Writable<Out>]?: (
      totals: { readonly [T in NoInfer<Selected>]: NonNullable<Writable<Out>[T]> },
      related: { readonly [Name in keyof R]: Row<R[Name]> | null },
    ) => Writable<Out>[K];
  };
}

export interface ConsolidatorDefinition {
  readonly kind: 'consolidator';
  readonly name: string;
  readonly input: Source;
  readonly output: Table;
  /** The output's index whose key names a group. */
  readonly index: Index;
  readonly where: ((row: AnyRow) => boolean) | undefined;
  readonly groupBy: (row: AnyRow) => AnyRow | null;
  readonly totals: readonly { readonly column: Column; readonly aggregate: Aggregate<AnyRow, unknown> }[];
  readonly derived: readonly {
    readonly column: Column;
    readonly calculate: (totals: AnyRow, related: AnyRow) => unknown;
  }[];
  readonly related: Related;
  /** The output fields that this consolidator writes. It leaves the others alone. */
  readonly owned: readonly Column[];
}

/** Declares a table of totals that is kept equal to a recomputation from `input`. Its functions must be pure. */
export function consolidator<
  In extends Source,
  Out extends Table,
  Selected extends keyof Writable<Out>,
  R extends Related = Record<never, never>,
>(name: string, input: In, output: Out, options: ConsolidatorOptions<In, Out, Selected, R>): ConsolidatorDefinition {
  checkResourceName('A consolidator', name);
  checkOptionNames(`The consolidator ${name}`, options, ['where', 'groupBy', 'index', 'select', 'related', 'derive']);
  return define(name, input, output, options as unknown as UntypedOptions);
}

interface UntypedOptions extends Pick<ConsolidatorDefinition, 'where' | 'groupBy'> {
  readonly index?: string;
  readonly select: Record<string, Aggregate<AnyRow, unknown>>;
  readonly related?: Related;
  readonly derive?: Record<string, (totals: AnyRow, related: AnyRow) => unknown>;
}

function define(name: string, input: Source, output: Table, options: UntypedOptions): ConsolidatorDefinition {
  const refuse = (problem: string): never => {
    throw new DefinitionError(`The consolidator ${name} ${problem}`);
  };
  if (output?.kind !== 'table' || output.auditOf) refuse('needs a table of the app as its output');
  const { where, groupBy, select = {}, derive = {}, related = {} } = options;
  if (typeof groupBy !== 'function' || Object.keys(select).length === 0) refuse('needs a groupBy and a select');
  const declared = output.stored.slice(0, -2);
  const columnOf = (field: string): Column =>
    declared.find((column) => column.name === field) ??
    refuse(
      `writes ${field}, which is not a field of ${output.name}${didYouMean(
        field,
        declared.map((each) => each.name),
      )}`,
    );

  const totals = Object.entries(select).map(([field, aggregate]) => {
    const column = columnOf(field);
    if (!aggregate?.into) refuse(`needs a function such as sum() for ${field}`);
    if (!aggregate.into.includes(column.spec.type))
      refuse(`cannot put ${aggregate.name} into the ${column.spec.type} ${field}`);
    return { column, aggregate };
  });
  const derived = Object.entries(derive).map(([field, calculate]) => ({ column: columnOf(field), calculate }));
  const owned = [...totals, ...derived].map(({ column }) => column);
  if (new Set(owned).size < owned.length) refuse('has the same field in select and derive');

  const index = groupIndex(output, owned, options.index, refuse);
  const unfilled = declared.find(
    (column) =>
      column.spec.notNull &&
      column.spec.default === undefined &&
      !column.spec.generator &&
      ![...owned, ...index.columns].includes(column),
  );
  if (unfilled) refuse(`cannot make rows of ${output.name}: ${unfilled.name} has no default and may not be null`);
  for (const table of Object.values(related)) {
    const matches = table.primaryKey.columns.every((key) =>
      index.columns.some((column) => column.name === key.name && column.spec.type === key.spec.type),
    );
    if (!matches) refuse(`cannot relate ${table.name}, whose primary key is not among the group's fields`);
  }
  return { kind: 'consolidator', name, input, output, index, where, groupBy, totals, derived, related, owned };
}

function groupIndex(
  output: Table,
  owned: readonly Column[],
  name: string | undefined,
  refuse: (problem: string) => never,
): Index {
  const unique = output.indices.filter(
    (index) => index.unique && !index.columns.some((column) => owned.includes(column)),
  );
  const natural = unique.filter((index) => !index.columns.some((column) => column.spec.generator));
  const candidates = name ? unique.filter((index) => index.name === name) : natural.length > 0 ? natural : unique;
  if (candidates.length === 1) return candidates[0]!;
  return refuse(
    `must name as its index the unique index of ${output.name} that groupBy gives (${unique.map((each) => each.name).join(', ')})`,
  );
}
