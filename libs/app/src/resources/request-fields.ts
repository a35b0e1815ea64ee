import {
  Column,
  didYouMean,
  parametersOf,
  upperSnake,
  type AnyRow,
  type FieldType,
  type Source,
} from '@tidewire/model';
import type { Presentation } from './presentation.js';
import { refuseRequest } from './request-definition.js';

const RANGED: FieldType[] = ['SHORT', 'INT', 'LONG', 'DOUBLE', 'BIGDECIMAL', 'DATE', 'DATETIME', 'NANO_TIMESTAMP'];

/** One of a request's `by`. */
export interface RequestField {
  /** The field that is searched. */
  readonly column: Column;
  /** False for a field of a view's root that the view does not select. */
  readonly isInRow: boolean;
  readonly transform: ((value: unknown, input: AnyRow) => unknown) | undefined;
}

/** A key of REQUEST: a field's value, or one end of its range. */
export interface RequestKey {
  readonly name: string;
  readonly wireName: string;
  readonly field: RequestField;
  readonly operator: '=' | '>=' | '<=';
}

export type AnyBy =
  string | { readonly field: string; readonly alias?: string; readonly transform?: RequestField['transform'] };

interface NamedField extends RequestField {
  readonly name: string;
}

export function requestKeys(
  request: string,
  source: Source,
  presentation: Presentation,
  by: readonly AnyBy[] | undefined,
): RequestKey[] {
  const fields =
    by?.map((entry) => declaredField(request, source, presentation, entry)) ?? keyFields(source, presentation);
  const taken = new Set(parametersOf(source).map(({ wireName }) => wireName));
  for (const { name } of fields) {
    if (taken.has(upperSnake(name))) refuseRequest(request, `has ${name} twice among its fields and parameters`);
    taken.add(upperSnake(name));
  }
  return fields.flatMap((field) => {
    // A column checks the alias as any field's name is checked.
    const { name, wireName } = new Column(request, field.name, field.column.spec);
    const value: RequestKey = { name, wireName, field, operator: '=' };
    if (!RANGED.includes(field.column.spec.type)) return [value];
    const end = (suffix: string, operator: RequestKey['operator']): RequestKey => ({
      name: name + suffix,
      wireName: `${wireName}_${suffix.toUpperCase()}`,
      field,
      operator,
    });
    // A field that is itself named X_FROM keeps its name.
    return [value, ...[end('From', '>='), end('To', '<=')].filter((key) => !taken.has(key.wireName))];
  });
}

function declaredField(request: string, source: Source, presentation: Presentation, entry: AnyBy): NamedField {
  const { field, alias = field, transform, ...others } = typeof entry === 'string' ? { field: entry } : entry;
  const [unknown] = Object.keys(others);
  if (unknown) refuseRequest(request, `has ${unknown} in its by, which takes field, alias and transform`);
  const inRow = [...presentation.sharedColumns, ...presentation.personalColumns];
  const own = inRow.find(({ name }) => name === field);
  if (own) return { name: alias, column: own, isInRow: true, transform };
  const stored = source.root.stored.find(({ name }) => name === field);
  if (stored) return { ...rootField(source, stored), name: alias, transform };
  const hint = didYouMean(
    String(field),
    inRow.map(({ name }) => name),
  );
  return refuseRequest(request, `is by ${field}, which is not a field of ${source.name}${hint}`);
}

/** The primary key, but for what `fields` keeps from clients. */
function keyFields(source: Source, { columns }: Presentation): NamedField[] {
  return source.root.primaryKey.columns
    .map((stored) => rootField(source, stored))
    .filter(({ column, isInRow }) => !isInRow || columns.some(({ name }) => name === column.name));
}

/** A view may show it under another name, which is the one that `hide` knows. */
function rootField(source: Source, stored: Column): NamedField {
  const shown = source.columns.find(({ name }) => source.rootColumn(name) === stored);
  return { name: stored.name, column: shown ?? stored, isInRow: !!shown, transform: undefined };
}
