import { literal, type FieldMeta } from '@tidewire/client';
import type { ColDef, IFilterOptionDef } from 'ag-grid-community';
import { isNumber } from '../format.js';

/** What AG Grid's filters give: one condition, or several with an operator. */
export interface FilterModel {
  readonly type?: string;
  readonly filter?: string | number;
  readonly dateFrom?: string;
  readonly dateTo?: string;
  readonly operator?: 'AND' | 'OR';
  readonly conditions?: readonly FilterModel[];
}

const OPERATORS: Readonly<Record<string, readonly [string, string]>> = {
  equals: ['==', 'Equals'],
  notEqual: ['!=', 'Does not equal'],
  greaterThan: ['>', 'Greater than'],
  greaterThanOrEqual: ['>=', 'At least'],
  lessThan: ['<', 'Less than'],
  lessThanOrEqual: ['<=', 'At most'],
};
const BLANKS = ['blank', 'notBlank'];

/** The server does the filtering, so the grid's own test passes every row. */
function option(displayKey: string, displayName: string, numberOfInputs: 0 | 1): IFilterOptionDef {
  return { displayKey, displayName, numberOfInputs, predicate: () => true };
}

export function filterOf(field: FieldMeta): Pick<ColDef, 'filter' | 'filterParams'> {
  const { TYPE, VALID_VALUES = [true, false], VALUE_LABELS = ['Yes', 'No'] } = field;
  const as = (filter: string, filterOptions: unknown[]): ColDef => ({
    filter,
    filterParams: { filterOptions, buttons: ['reset'], debounceMs: 250, trimInput: true },
  });
  if (TYPE === 'STRING')
    return as('agTextColumnFilter', [
      'contains',
      'notContains',
      'equals',
      'notEqual',
      'startsWith',
      'endsWith',
      ...BLANKS,
    ]);
  if (TYPE === 'DATE' || TYPE === 'DATETIME')
    return as('agDateColumnFilter', ['equals', 'lessThan', 'greaterThan', 'inRange', ...BLANKS]);
  if (TYPE === 'ENUM' || TYPE === 'BOOLEAN') {
    const choices = VALID_VALUES.map((_, at) => option(`is ${at}`, VALUE_LABELS[at]!, 0));
    return as('agTextColumnFilter', ['empty', ...choices, ...(field.NULLABLE ? BLANKS : [])]);
  }
  // As text, since the grid's number filter would round a 64-bit integer or a decimal.
  const comparisons = Object.entries(OPERATORS).map(([key, [, name]]) => option(`number ${key}`, name, 1));
  return isNumber(field) ? as('agTextColumnFilter', [...comparisons, ...BLANKS]) : {};
}

/** The start of the day after `days` more: in UTC for a DATE, and in the browser's zone for a DATETIME. */
function midnight({ TYPE }: FieldMeta, text: string | undefined, days: number): string {
  const [year, month, day] = text!.slice(0, 10).split('-').map(Number) as [number, number, number];
  return literal(
    new Date(TYPE === 'DATE' ? Date.UTC(year, month - 1, day + days) : new Date(year, month - 1, day + days)),
  );
}

export function filterCriteria(field: FieldMeta, model: FilterModel): string {
  const { NAME: name, TYPE, VALID_VALUES = [true, false] } = field;
  const { type = '', filter = '', dateFrom, dateTo = dateFrom, conditions } = model;
  if (conditions)
    return `(${conditions.map((each) => filterCriteria(field, each)).join(model.operator === 'OR' ? ' || ' : ' && ')})`;
  const [kind, which = ''] = type.split(' ');
  const text = literal(String(filter));
  if (BLANKS.includes(type))
    return `${type === 'blank' ? '' : '!'}(${TYPE === 'STRING' ? `Expr.isNullOrBlank(${name})` : `${name} == null`})`;
  if (kind === 'is') return `${name} == ${literal(VALID_VALUES[Number(which)])}`;
  if (kind === 'number') return `${name} ${OPERATORS[which]![0]} ${text}`;
  if (dateFrom) {
    if (type === 'lessThan') return `${name} < ${midnight(field, dateFrom, 0)}`;
    if (type === 'greaterThan') return `${name} >= ${midnight(field, dateFrom, 1)}`;
    return `(${name} >= ${midnight(field, dateFrom, 0)} && ${name} < ${midnight(field, dateTo ?? dateFrom, 1)})`;
  }
  if (type === 'contains' || type === 'notContains')
    return `${type === 'contains' ? '' : '!'}(${name}.containsIgnoreCase(${text}))`;
  const [folded, sought] = [`${name}.toLowerCase()`, `${text}.toLowerCase()`];
  return OPERATORS[type] ? `${folded} ${OPERATORS[type][0]} ${sought}` : `${folded}.${type}(${sought})`;
}

/** Rows in which each word is in one of the text fields. */
export function searchCriteria(fields: readonly FieldMeta[], search: string): string[] {
  const texts = fields.filter(({ TYPE }) => TYPE === 'STRING' || TYPE === 'ENUM');
  return (search.match(/\S+/g) ?? []).map(
    (word) => `(${texts.map(({ NAME }) => `${NAME}.containsIgnoreCase(${literal(word)})`).join(' || ') || 'false'})`,
  );
}

export function keyCriteria(key: readonly string[], row: Readonly<Record<string, unknown>>): string {
  return key.map((name) => `${name} == ${literal(row[name])}`).join(' && ');
}
