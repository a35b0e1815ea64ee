import { TidewireError } from '@tidewire/model';

/** Gives a variable's value, or throws. */
export type LookUp = (name: string) => string;

/** Only `{{` with a dot and a letter after it is a variable, so that an array such as `{{1,2},{3,4}}` is left alone. */
export const VARIABLE = /\{\{\s*\.[A-Za-z_](?:[^{}]*\}\})?/g;
const WELL_FORMED = /^\{\{\s*\.([\w.]+)\s*(\|\s*Date\s*)?\}\}$/;

export function refuseTemplate(problem: string): never {
  throw new TidewireError('INVALID_PARAMETER', problem);
}

/** `escape` makes a value safe for the place that it goes. Values are never read for more variables. */
export function fillTemplate(text: string, lookUp: LookUp, escape = (value: string): string => value): string {
  return text.replace(VARIABLE, (written) => {
    const [, name, isDate] = WELL_FORMED.exec(written) ?? [];
    if (!name) refuseTemplate(`${written} is not a variable. Write {{.NAME}} or {{.NAME | Date}}`);
    const value = lookUp(name);
    if (value.includes('\0')) refuseTemplate(`${name} holds a NUL character`);
    if (isDate && !/^\d{4}-\d\d-\d\d/.test(value)) refuseTemplate(`${name} is not a time, so it has no Date`);
    return escape(isDate ? value.slice(0, 10) : value);
  });
}

/** Fills every text in a value from a file. */
export function fillAll(value: unknown, lookUp: LookUp): unknown {
  if (typeof value === 'string') return fillTemplate(value, lookUp);
  if (Array.isArray(value)) return value.map((item) => fillAll(item, lookUp));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, fillAll(member, lookUp)]));
}
