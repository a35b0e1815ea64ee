import type { Column } from '@tidewire/model';

/** Something that rows can be read for. A model's table or view is one. */
export interface Target {
  readonly name: string;
  readonly columns: readonly Column[];
}

export interface Targets<T extends Target> {
  /** What a `#NAME` line, a sheet or the file itself may be named after. */
  readonly named: readonly T[];
  /** For rows that no section or sheet names. It comes before the file's name. */
  readonly fallback?: T;
  /** Whether to read a column's values. By default all are read. */
  readonly reads?: (target: T, column: Column) => boolean;
}

/** A name without what people vary: case, spaces, punctuation and width. */
export function fold(name: string): string {
  return name
    .slice(0, 200)
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** An exact match, or else the only one that differs in spelling alone. */
export function findNamed<T>(name: string, items: readonly T[], nameOf: (item: T) => string): T | undefined {
  const exact = items.find((item) => nameOf(item) === name);
  if (exact) return exact;
  const folded = fold(name);
  const alike = items.filter((item) => folded !== '' && fold(nameOf(item)) === folded);
  return alike.length === 1 ? alike[0] : undefined;
}
