import { DefinitionError, showValue } from '@tidewire/model';

const SEGMENT = /^((?!\.+$)[\w.~@:+-]+|\{[A-Za-z]\w*\})$/;

export function segmentsOf(owner: string, path: string): string[] {
  if (typeof path !== 'string') throw new DefinitionError(`${owner} needs a path`);
  const trimmed = path.replace(/^\/|\/$/g, '');
  const segments = trimmed === '' ? [] : trimmed.split('/');
  const wrong = segments.find((segment) => !SEGMENT.test(segment));
  if (wrong !== undefined) {
    throw new DefinitionError(
      `${owner} has ${showValue(wrong)} in its path. Each part must be a {name}, or letters, digits and any of - _ . ~ @ : +`,
    );
  }
  return segments;
}

export function isParameter(segment: string): boolean {
  return segment.startsWith('{');
}

export function parameterNamesOf(segments: readonly string[]): string[] {
  return segments.filter(isParameter).map((segment) => segment.slice(1, -1));
}
