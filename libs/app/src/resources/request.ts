import {
  checkOptionNames,
  checkResourceName,
  DefinitionError,
  parametersOf,
  type Column,
  type Row,
  type Source,
} from '@tidewire/model';
import {
  Presentation,
  type AnyPresentationOptions,
  type DerivedFields,
  type PresentationOptions,
} from './presentation.js';

type None = Record<never, never>;

export interface RequestOptions<S extends Source> extends Pick<
  PresentationOptions<Row<S>, None, Record<never, DerivedFields[string]>>,
  'permissions'
> {
  /** The fields of the table, or of the view's root, that REQUEST may hold. The default is the primary key. */
  readonly by?: readonly (keyof S['$types']['keyRow'] & string)[];
  /** The most rows in one reply. The default is 10,000. */
  readonly maxRows?: number;
}

export interface RequestDefinition {
  readonly kind: 'request';
  /** Without the `REQ_` of its MESSAGE_TYPE. */
  readonly name: string;
  readonly source: Source;
  readonly presentation: Presentation;
  /** Fields of the root table. REQUEST also holds the view's parameters, if it has any. */
  readonly by: readonly Column[];
  readonly maxRows: number;
  readonly timeoutSeconds?: number;
}

/** Declares the request `REQ_<name>`, which reads rows from the database. */
export function request<S extends Source>(name: string, source: S, options: RequestOptions<S> = {}): RequestDefinition {
  checkResourceName('A request', name);
  const owner = `The request ${name}`;
  checkOptionNames(owner, options, ['by', 'maxRows', 'permissions']);
  const refuse = (problem: string): never => {
    throw new DefinitionError(`${owner} ${problem}`);
  };
  if (name.startsWith('REQ_')) refuse('must be named without REQ_, which is added');
  const root = source?.kind ? source.root : refuse('needs a table, or a view that has had its select');
  const { maxRows = 10_000, by: names = root.definition.primaryKey } = options;
  if (!Number.isInteger(maxRows) || maxRows < 1) refuse(`needs maxRows to be 1 or more, not ${maxRows}`);
  const by = names.map(
    (field) =>
      root.stored.find((column) => column.name === field) ??
      refuse(`is by ${field}, which ${root.name} does not store`),
  );
  const clash = parametersOf(source).find((parameter) => names.includes(parameter.name));
  if (clash) refuse(`has ${clash.name} both as a field and as a parameter`);
  return {
    kind: 'request',
    name,
    source,
    presentation: new Presentation(owner, source, options as AnyPresentationOptions),
    by,
    maxRows,
  };
}
