import type { ControlElement, JsonSchema, UISchemaElement } from '@jsonforms/core';
import type { Catalogue, Connection, FieldMeta, Problem, WireRow } from '@tidewire/client';
import { createContext } from 'react';

/** An event's or request's input, as JSON Forms needs it and with the types that a schema loses. */
export interface FormModel {
  readonly schema: JsonSchema;
  readonly fields: readonly FieldMeta[];
  readonly description: string | undefined;
}

export async function loadModel(connection: Connection, feature: string): Promise<FormModel> {
  const [meta, { INBOUND }] = await Promise.all([
    connection.describe(feature),
    connection.call({ MESSAGE_TYPE: 'JSON_SCHEMA_REQUEST', DETAILS: { FEATURE: feature } }),
  ]);
  const { properties, definitions } = INBOUND as { properties: Record<string, object>; definitions?: object };
  const schema = { ...properties[meta.REQUEST_FIELD ? 'REQUEST' : 'DETAILS'], definitions } as JsonSchema;
  return { schema, fields: meta.REQUEST_FIELD ?? meta.FIELD ?? [], description: meta.DESCRIPTION };
}

/** What the controls of one form share. Paths are wire names with dots between. */
export interface FormScope {
  readonly fields: readonly FieldMeta[];
  /** Those that name the row, and so cannot be changed. */
  readonly fixed: readonly string[];
  /** The paths of the controls that are shown. */
  readonly shown: Set<string>;
  problemsAt(path: string): readonly (Problem & { readonly isWarning: boolean })[];
}

export const FormContext = createContext<FormScope>(undefined as never);

export function fieldAt(fields: readonly FieldMeta[], path: string): FieldMeta | undefined {
  const [name, ...rest] = path.split('.');
  const field = fields.find(({ NAME }) => NAME === name);
  return rest.length > 0 ? fieldAt(field?.FIELD ?? [], rest.join('.')) : field;
}

/** The control that shows a problem: that of its field, or of the list or object that holds the field. */
export function placeOf({ FIELD = '' }: Problem, shown: Iterable<string>): string | undefined {
  return [...shown].find((path) => FIELD === path || FIELD.startsWith(`${path}.`) || FIELD.startsWith(`${path}[`));
}

/** A control for each field. One named for another table's key, such as COUNTERPARTY_ID, offers that table's rows. */
export function usualUiSchema(
  fields: readonly FieldMeta[],
  catalogue: Catalogue | undefined,
  ownTable: string | undefined,
  scope: string = '#',
): UISchemaElement {
  const elements = fields
    .filter(({ NAME }) => NAME !== 'TIMESTAMP')
    .map(({ NAME, FIELD, UI_LABEL, OPTIONS }): UISchemaElement => {
      const own = `${scope}/properties/${NAME}`;
      if (FIELD && !OPTIONS)
        return { ...usualUiSchema(FIELD, catalogue, ownTable, own), type: 'Group', label: UI_LABEL };
      const list = catalogue?.queries.find(
        ({ table, key }) => ownTable && table !== ownTable && NAME === `${table}_ID` && key.join() === NAME,
      );
      const options = list && { allOptionsResourceName: list.name, valueField: NAME, labelField: `${list.table}_NAME` };
      return { type: 'Control', scope: own, options } satisfies ControlElement;
    });
  return { type: 'VerticalLayout', elements };
}

export function isSame(left: unknown, right: unknown): boolean {
  return JSON.stringify(left ?? null) === JSON.stringify(right ?? null);
}

export function valuesFor(fields: readonly FieldMeta[], row: WireRow | undefined): WireRow {
  return Object.fromEntries(
    fields.flatMap(({ NAME, DEFAULT }) => {
      const value = row && NAME in row ? row[NAME] : DEFAULT;
      return value === undefined || value === null ? [] : [[NAME, value]];
    }),
  );
}

/** For a stored row, only what names it and what has changed, so that a hidden field is not cleared. */
export function detailsOf(
  fields: readonly FieldMeta[],
  data: WireRow,
  stored: WireRow | undefined,
  key: readonly string[],
): WireRow {
  return Object.fromEntries(
    fields.flatMap(({ NAME, OPTIONAL, NULLABLE, TYPE, DEFAULT }) => {
      const isNeeded = !OPTIONAL || DEFAULT !== undefined || NAME === 'TIMESTAMP' || key.includes(NAME);
      if (stored && !isNeeded) return isSame(data[NAME], stored[NAME]) ? [] : [[NAME, data[NAME] ?? null]];
      const blank = OPTIONAL ? undefined : NULLABLE ? null : TYPE === 'ARRAY' ? [] : undefined;
      return [[NAME, data[NAME] ?? blank]];
    }),
  );
}
