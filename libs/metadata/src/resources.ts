import type { App, QueryDefinition, RequestDefinition } from '@tidewire/app';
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

export function resourcesOf({ events, queries, requests }: App): Resource[] {
  return [...events, ...queries, ...requests];
}

export function resourceName({ kind, name }: Resource): string {
  return kind === 'event' ? `EVENT_${name}` : name;
}

/** The one place that knows which fields a query or request has. */
export function fieldsOf(resource: QueryDefinition | RequestDefinition): ResourceFields {
  const { source, presentation } = resource;
  return {
    reply: presentation.columns.map((column) => wireField(column, isDerived(source, column))),
    filters: resource.kind === 'request' ? resource.by.map((column) => wireField(column, true)) : [],
    parameters: parametersOf(source).map((column) => wireField(column, false)),
    indices: resource.kind === 'query' ? resource.indices : new Map(),
  };
}

function wireField({ wireName, spec, title }: Column, mayBeNull: boolean): WireField {
  return { name: wireName, spec: { ...spec, title, notNull: spec.notNull && !mayBeNull } };
}

/** Such a field is null where its calculation fails, whatever its type says. */
function isDerived(source: Source, column: Column): boolean {
  const shown = isView(source)
    ? source.plan.selections.find((selection) => selection.column === column)?.from
    : undefined;
  return (shown ?? column) instanceof DerivedColumn;
}
