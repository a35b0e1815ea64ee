import type { App, QueryDefinition, RequestDefinition, RequestKey } from '@tidewire/app';
import type { EventDefinition } from '@tidewire/events';
import { DerivedColumn, isView, parametersOf, type Column, type FieldSpec, type Source } from '@tidewire/model';

export type Resource = EventDefinition | QueryDefinition | RequestDefinition;

/** A field under its name on the wire. */
export interface WireField {
  readonly name: string;
  readonly spec: FieldSpec;
}

/** What a query or request takes and gives. */
export interface ResourceFields {
  /** The fields of its rows. */
  readonly reply: readonly WireField[];
  /** The fields of REQUEST that narrow the rows, and may be left out. */
  readonly filters: readonly WireField[];
  /** The fields of REQUEST that are values in their own right. */
  readonly parameters: readonly WireField[];
  /** The indices that a client may name. */
  readonly indices: ReadonlyMap<string, readonly Column[]>;
}

export const RESOURCE_TYPES = { event: 'EVENT_HANDLER', query: 'DATASERVER', request: 'REQUEST_SERVER' } as const;

const RANGE_ENDS = { '=': '', '>=': ' From', '<=': ' To' };

export function resourcesOf({ events, queries, requests }: App): Resource[] {
  return [...events, ...queries, ...requests];
}

export function resourceName({ kind, name }: Resource): string {
  return kind === 'event' ? `EVENT_${name}` : name;
}

/** The one place that knows which fields a query or request has. A custom request's input is a schema instead. */
export function fieldsOf(resource: QueryDefinition | RequestDefinition): ResourceFields {
  const { source, presentation, indices } = resource;
  const search = resource.kind === 'request' && !resource.reply ? resource : undefined;
  return {
    reply: presentation.columns.map((column) => wireField(column, isDerived(source, column))),
    filters: search?.keys.map(filterField) ?? [],
    parameters: search ? parametersOf(search.source).map((column) => wireField(column, false)) : [],
    indices,
  };
}

/** The fields of a table's or view's whole row, in the order of its columns. */
export function rowFieldsOf(source: Source): WireField[] {
  return source.columns.map((column) => wireField(column, isDerived(source, column)));
}

function wireField({ wireName, spec, title }: Column, mayBeNull: boolean): WireField {
  return { name: wireName, spec: { ...spec, title, notNull: spec.notNull && !mayBeNull } };
}

function filterField({ wireName, field: { column }, operator }: RequestKey): WireField {
  const { spec } = wireField(column, true);
  return { name: wireName, spec: { ...spec, title: column.title + RANGE_ENDS[operator] } };
}

/** Such a field is null where its calculation fails, whatever its type says. */
function isDerived(source: Source | undefined, column: Column): boolean {
  const shown =
    source && isView(source)
      ? source.plan.selections.find((selection) => selection.column.name === column.name)?.from
      : undefined;
  return (shown ?? column) instanceof DerivedColumn;
}
