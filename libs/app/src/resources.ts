import type { Readable } from '@tidewire/db';
import {
  checkOptionNames,
  checkResourceName,
  DefinitionError,
  parametersOf,
  type Column,
  type Source,
} from '@tidewire/model';

export interface QueryDefinition {
  readonly kind: 'query';
  readonly name: string;
  readonly source: Source;
}

/** Declares a live query, which clients subscribe to with DATA_LOGON. */
export function query<S extends Source>(name: string, source: Readable<S>): QueryDefinition {
  checkResourceName('A query', name);
  if (/^(EVENT|REQ)_/.test(name)) throw new DefinitionError(`The query ${name} must not start with EVENT_ or REQ_`);
  return { kind: 'query', name, source };
}

export interface RequestOptions<S extends Source> {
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
  /** Fields of the root table. REQUEST also holds the view's parameters, if it has any. */
  readonly by: readonly Column[];
  readonly maxRows: number;
}

/** Declares the request `REQ_<name>`, which reads rows from the database. */
export function request<S extends Source>(name: string, source: S, options: RequestOptions<S> = {}): RequestDefinition {
  checkResourceName('A request', name);
  checkOptionNames(`The request ${name}`, options, ['by', 'maxRows']);
  const refuse = (problem: string): never => {
    throw new DefinitionError(`The request ${name} ${problem}`);
  };
  if (name.startsWith('REQ_')) refuse('must be named without REQ_, which is added');
  const root =
    source?.root?.kind === 'table' && source.kind
      ? source.root
      : refuse('needs a table, or a view that has had its select');
  const { maxRows = 10_000, by: names = root.definition.primaryKey } = options;
  if (!Number.isInteger(maxRows) || maxRows < 1) refuse(`needs maxRows to be 1 or more, not ${maxRows}`);
  const by = names.map(
    (field) =>
      root.stored.find((column) => column.name === field) ??
      refuse(`is by ${field}, which ${root.name} does not store`),
  );
  const clash = parametersOf(source).find((parameter) => names.includes(parameter.name));
  if (clash) refuse(`has ${clash.name} both as a field and as a parameter`);
  return { kind: 'request', name, source, by, maxRows };
}
