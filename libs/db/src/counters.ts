import type { AnyRow, Column, Table } from '@tidewire/model';
import type { Session } from './session.js';
import { literal, qualified, sequenceSqlName } from './sql-text.js';

export const SEQUENCE_DIGITS = 15;

/** What follows the counter in a sequence's ids. */
export function sequenceSuffix(code: string): string {
  return `${code}LO1`;
}

/** The SQL that makes a new id, for a field that has them. `sequence` is the quoted name of its counter. */
export function newIdSql({ spec: { generator } }: Column, sequence: string): string | undefined {
  const next = `nextval(${literal(sequence)})`;
  if (generator?.kind === 'sequence') {
    return `lpad(${next}::text, ${SEQUENCE_DIGITS}, '0') || ${literal(sequenceSuffix(generator.code))}`;
  }
  if (generator?.kind === 'uuid') return 'gen_random_uuid()::text';
  return generator?.kind === 'autoIncrement' ? next : undefined;
}

export function sequenceId(digits: string, code: string): string {
  return digits.padStart(SEQUENCE_DIGITS, '0') + sequenceSuffix(code);
}

/** The counter value that would generate `value`, if any would. */
export function counterOf({ spec: { generator } }: Column, value: unknown): bigint | undefined {
  if (generator?.kind === 'autoIncrement') return value as bigint | undefined;
  if (generator?.kind !== 'sequence' || typeof value !== 'string') return undefined;
  const digits = value.slice(0, SEQUENCE_DIGITS);
  return value.slice(SEQUENCE_DIGITS) === sequenceSuffix(generator.code) && /^\d+$/.test(digits)
    ? BigInt(digits)
    : undefined;
}

/** Moves a table's counters past the ids that `rows` bring, so that no later insert is given one of them. */
export async function advanceCounters(session: Session, table: Table, rows: readonly AnyRow[]): Promise<void> {
  for (const column of table.stored) {
    if (!column.spec.generator) continue;
    const highest = rows.reduce((most, row) => {
      const counter = counterOf(column, row[column.name]) ?? 0n;
      return counter > most ? counter : most;
    }, 0n);
    if (highest === 0n) continue;
    const sequence = qualified(session.model, sequenceSqlName(table, column));
    await session.prepared(
      `SELECT setval(${literal(sequence)}, $1::bigint) FROM ${sequence} WHERE last_value <= $1::bigint`,
      [String(highest)],
    );
  }
}
