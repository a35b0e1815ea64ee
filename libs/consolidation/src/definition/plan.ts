import {
  checkOptionNames,
  DefinitionError,
  didYouMean,
  type AnyRow,
  type Column,
  type Index,
  type Source,
  type Table,
} from '@tidewire/model';
import { requireFunctions, type AnyAggregate } from '../functions/aggregate.js';
import type { Pivot } from '../functions/pivot.js';
import { groupKeys, type GroupKey } from './group-keys.js';
import type { Input, Output, Related } from './options.js';

const CHOICES = { onNotFound: ['BUILD', 'LOG', 'WARN', 'FAIL'], whenEmpty: ['KEEP', 'DELETE'] } as const;
const FUNCTIONS = ['where', 'lookup', 'build', 'onCommit'] as const;
const OTHER_OPTIONS = ['groupBy', 'index', 'select', 'pivots', 'related', 'derive', 'adjusts', 'logFunctions'];

type Calculation = (output: AnyRow, related: AnyRow) => unknown;

/** A consolidator's definition, checked and without its types. */
export interface Plan {
  readonly name: string;
  readonly inputName: string;
  /** Undefined where the caller gives the rows. */
  readonly source: Source | undefined;
  readonly output: Table;
  /** Whether the output is a table of the app. */
  readonly isStored: boolean;
  /** The output's fields, but for RECORD_ID and TIMESTAMP. */
  readonly declared: readonly Column[];
  /** The output's index whose key names a group. */
  readonly index: Index;
  readonly where?: (row: AnyRow) => boolean;
  readonly keysOf: (row: AnyRow) => GroupKey[];
  readonly build?: (groupId: unknown) => AnyRow;
  readonly totals: readonly { readonly column: Column; readonly aggregate: AnyAggregate }[];
  readonly derived: readonly { readonly column: Column; readonly calculate: Calculation }[];
  readonly related: Related;
  readonly adjusted: readonly Column[];
  readonly onCommit?: (context: { input: AnyRow | null; output: AnyRow; related: AnyRow }) => void;
  /** The output fields that this consolidator writes. It leaves the others alone. */
  readonly owned: readonly Column[];
  readonly onNotFound: (typeof CHOICES.onNotFound)[number];
  readonly whenEmpty: (typeof CHOICES.whenEmpty)[number];
  readonly logFunctions?: boolean;
}

/** The plan of a consolidator that can run as a service. */
export interface ServicePlan extends Plan {
  readonly source: Source;
}

export interface UntypedOptions extends Partial<Pick<Plan, 'where' | 'build' | 'onCommit' | keyof typeof CHOICES>> {
  readonly groupBy: ((row: AnyRow) => unknown) | ((row: AnyRow) => unknown)[];
  readonly lookup?: (groupId: unknown) => unknown;
  readonly index?: string;
  readonly select?: Record<string, AnyAggregate>;
  readonly pivots?: readonly Pivot<AnyRow, string, AnyRow>[];
  readonly related?: Related;
  readonly derive?: Record<string, Calculation>;
  readonly adjusts?: readonly string[];
  readonly logFunctions?: boolean;
}

type Refuse = (problem: string) => never;

export function planOf(name: string, input: Input, target: Output, options: UntypedOptions): Plan {
  const owner = `The consolidator ${name}`;
  const refuse: Refuse = (problem) => {
    throw new DefinitionError(`${owner} ${problem}`);
  };
  checkOptions(owner, options ?? {}, refuse);
  if (!['table', 'view', 'givenRows'].includes(input?.kind))
    refuse('needs as its input a table, a view that has had its select, or givenRows()');
  const output = target?.kind === 'resultRows' ? target.layout : target;
  if (output?.kind !== 'table' || output.auditOf) refuse('needs a table of the app, or resultRows(), as its output');
  const declared = output.declared;
  const fields = ownedFields(output, declared, options, refuse);
  const index = groupIndex(output, fields.owned, options.index, refuse);
  const { where, build, onCommit, logFunctions, related = {}, onNotFound = 'BUILD', whenEmpty = 'KEEP' } = options;
  const isStored = output === target;

  if (onNotFound !== 'BUILD' && (build || whenEmpty === 'DELETE' || !isStored))
    refuse(`makes no rows under onNotFound ${onNotFound}, so it cannot have build, whenEmpty DELETE or resultRows()`);
  const unfilled = declared.find(
    (column) =>
      column.spec.notNull &&
      column.spec.default === undefined &&
      !column.spec.generator &&
      ![...fields.owned, ...index.columns].includes(column),
  );
  if (unfilled && onNotFound === 'BUILD' && !build)
    refuse(`cannot make rows of ${output.name}: ${unfilled.name} has no default and may not be null. Give it in build`);
  for (const [alias, table] of Object.entries(related)) {
    if (table?.kind !== 'table') refuse(`needs a table as the related ${alias}`);
    const matches = table.primaryKey.columns.every((key) =>
      index.columns.some((column) => column.name === key.name && column.spec.type === key.spec.type),
    );
    if (!matches) refuse(`cannot relate ${table.name}, whose primary key is not among the group's fields`);
  }
  return {
    ...{ name, inputName: input.name, source: input.kind === 'givenRows' ? undefined : input },
    ...{ output, isStored, declared, index, keysOf: groupKeys(index, [options.groupBy].flat(), options.lookup) },
    ...{ where, build, onCommit, logFunctions, related, onNotFound, whenEmpty },
    ...fields,
  };
}

function checkOptions(owner: string, options: UntypedOptions, refuse: Refuse): void {
  checkOptionNames(owner, options, [...FUNCTIONS, ...Object.keys(CHOICES), ...OTHER_OPTIONS]);
  const [first, ...others] = [options.groupBy].flat();
  for (const groupBy of [first, ...others]) requireFunctions(owner, { groupBy });
  for (const name of FUNCTIONS) if (options[name] !== undefined) requireFunctions(owner, { [name]: options[name] });
  requireFunctions(owner, options.derive ?? {});
  for (const [name, choices] of Object.entries<readonly string[]>(CHOICES)) {
    const choice = options[name as keyof typeof CHOICES];
    if (choice !== undefined && !choices.includes(choice)) refuse(`needs one of ${choices.join(', ')} as ${name}`);
  }
  if (!options.onCommit === (Array.isArray(options.adjusts) && options.adjusts.length > 0))
    refuse('needs onCommit and adjusts together: adjusts lists the fields that onCommit sets');
}

function ownedFields(
  output: Table,
  declared: readonly Column[],
  { select = {}, pivots = [], derive = {}, adjusts = [] }: UntypedOptions,
  refuse: Refuse,
): Pick<Plan, 'totals' | 'derived' | 'adjusted' | 'owned'> {
  const names = declared.map(({ name }) => name);
  const columnOf = (field: string): Column =>
    declared[names.indexOf(field)] ??
    refuse(`writes ${field}, which is not a field of ${output.name}${didYouMean(field, names)}`);
  const pivoted = [pivots].flat().flatMap((pivot) => pivot?.totals ?? refuse('needs what pivotBy() gives in pivots'));
  const totals = [...Object.entries(select), ...pivoted].map(([field, aggregate]) => {
    const column = columnOf(field);
    if (!aggregate?.termOf) refuse(`needs a function such as sum() for ${field}`);
    if (aggregate.into?.includes(column.spec.type) === false)
      refuse(`cannot put ${aggregate.name} into the ${column.spec.type} ${field}`);
    return { column, aggregate };
  });
  if (totals.length === 0) refuse('needs a select');
  const derived = Object.entries(derive).map(([field, calculate]) => ({ column: columnOf(field), calculate }));
  const calculated = [...totals, ...derived].map(({ column }) => column);
  const twice = calculated.find((column, at) => calculated.indexOf(column) < at);
  if (twice) refuse(`calculates ${twice.name} twice`);
  const adjusted = adjusts.map(columnOf);
  return { totals, derived, adjusted, owned: [...new Set([...calculated, ...adjusted])] };
}

function groupIndex(output: Table, owned: readonly Column[], name: string | undefined, refuse: Refuse): Index {
  const unique = output.indices.filter(
    (index) => index.unique && !index.columns.some((column) => owned.includes(column)),
  );
  if (unique.length === 0) refuse(`writes a field of every unique index of ${output.name}, so none can name a group`);
  const natural = unique.filter((index) => !index.columns.some((column) => column.spec.generator));
  const candidates = name ? unique.filter((index) => index.name === name) : natural.length > 0 ? natural : unique;
  if (candidates.length === 1) return candidates[0]!;
  const known = unique.map((each) => each.name).join(', ');
  return refuse(`must name as its index the unique index of ${output.name} that groupBy gives (${known})`);
}
