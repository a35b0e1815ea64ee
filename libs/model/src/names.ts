import { upperSnake } from '@tidewire/text';
import { distance } from 'fastest-levenshtein';
import { DefinitionError } from './errors.js';

/** Leaves room for suffixes such as _AUDIT_ID within PostgreSQL's 63 bytes. */
const MAX_NAME_LENGTH = 54;

export { camelCase, pascalCase, upperSnake, type CamelCase } from '@tidewire/text';

/** Checks the name of a table, view, event, query, request, consolidator or process. */
export function checkResourceName(kind: string, name: string, maxLength: number = MAX_NAME_LENGTH): void {
  if (typeof name !== 'string' || !/^[A-Z][A-Z\d]*(_[A-Z\d]+)*$/.test(name) || name.length > maxLength) {
    throw new DefinitionError(
      `${kind} name ${JSON.stringify(name)} must be UPPER_SNAKE_CASE, of at most ${maxLength} characters`,
    );
  }
}

/** Checks the name of a field, index, join or parameter. */
export function checkMemberName(owner: string, name: string): void {
  if (!/^[a-z][A-Za-z\d]*$/.test(name) || upperSnake(name).length > 63) {
    throw new DefinitionError(`${owner}: the name "${name}" must be camelCase, of at most 63 characters in SQL`);
  }
  if (name in Object.prototype) throw new DefinitionError(`${owner}: the name "${name}" is reserved by JavaScript`);
}

/** The end of an error message about an unknown name: the nearest known one, if any is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const fold = (text: string): string =>
    text
      .slice(0, 100)
      .toUpperCase()
      .replace(/[^A-Z\d]/g, '');
  let best: string | undefined;
  let least = Math.max(2, Math.min(name.length, 100) / 3);
  for (const candidate of known) {
    const edits = distance(fold(name), fold(candidate));
    if (edits < least || (edits === least && !best)) [best, least] = [candidate, edits];
  }
  return best ? `. Did you mean ${best}?` : '';
}

/** Apps are loaded with no type check, and a misspelt option must not pass for one that was left out. */
export function checkOptionNames(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options ?? {}).find((name) => !known.includes(name));
  if (unknown) throw new DefinitionError(`${owner} has no option ${unknown}${didYouMean(unknown, known)}`);
}
