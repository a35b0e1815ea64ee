import { didYouMean, TidewireError } from '@tidewire/model';
import type { JsonObject } from './message.js';

export function unknownField(owner: string, name: string, known: Iterable<string>, path: string = ''): TidewireError {
  const shown = path + name.slice(0, 100);
  return new TidewireError('UNKNOWN_FIELD', `${owner} has no field ${shown}${didYouMean(name, known)}`, shown);
}

/** An option that was silently ignored would give the client other rows than it asked for. */
export function refuseUnknownOptions(owner: string, options: JsonObject, known: readonly string[]): void {
  const unknown = Object.keys(options).find(
    (key) => !known.includes(key) && options[key] !== null && options[key] !== '',
  );
  if (unknown === undefined) return;
  const shown = unknown.slice(0, 100);
  throw new TidewireError('INVALID_PARAMETER', `${owner} has no option ${shown}. It takes ${known.join(', ')}`, shown);
}
