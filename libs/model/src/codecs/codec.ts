export type WireValue = string | number | boolean | null;

/** Every conversion of one field type. Null is handled by the caller and never reaches a codec. */
export interface Codec<V = unknown> {
  /** As PostgreSQL's `format_type` prints it. */
  readonly sqlType: string;
  /** Takes a value in its TypeScript, wire or text form. Throws `ValueError` for anything else. */
  parse(input: unknown): V;
  toWire(value: V): WireValue;
  /** The plain text form, which `parse` reads back. */
  toText(value: V): string;
  /** Equal values give equal text, so this also serves as a key. */
  toSql(value: V): string;
  /** Reads PostgreSQL's text output, with DateStyle ISO and TimeZone UTC. */
  fromSql(text: string): V;
  /** The same order as in SQL. */
  compare(left: V, right: V): number;
}

export function compareOrdered<V extends number | bigint | string | boolean>(left: V, right: V): number {
  return left < right ? -1 : left > right ? 1 : 0;
}
