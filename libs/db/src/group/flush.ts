import { changedColumns, type AnyRow, type Column } from '@tidewire/model';
import { AUDIT_SETTING, auditSetting, type AuditContext } from '../audit-context.js';
import type { Session } from '../session.js';
import { columnList, Parameters, qualified, quote } from '../sql-text.js';
import type { Write } from './writes.js';

/** Makes a batch's writes in few statements, with the same result and the same audit rows as one at a time.
 * They are not awaited, so that the COMMIT can go with them. A failure stays with the session, and fails that. */
export function flush(session: Session, writes: readonly Write[]): void {
  const byTable = rounds(writes).flatMap((round) => [...Map.groupBy(round, ({ table }) => table).values()]);
  const statements = byTable.flatMap((all) => [...Map.groupBy(all, operationOf).values()]);
  for (const group of statements) run(session, group).catch(() => {});
}

function operationOf({ previous, row }: Write): string {
  return !previous ? 'INSERT' : row ? 'UPDATE' : 'DELETE';
}

/** Writes that touch the same key go in successive rounds. Within a round the order does not matter. */
function rounds(writes: readonly Write[]): Write[][] {
  const all: Write[][] = [];
  const latest = new Map<string, { round: number; at: number }>();
  for (const write of writes) {
    const { table, previous, row, left, filled } = write;
    const ids = previous ? [...left, ...filled] : filled;
    const last = latest.get(ids[0]!);
    const earlier = last && all[last.round]![last.at]!;
    const keepsKeys = previous && row && left.every((id, at) => id === filled[at]);
    // With no history to keep, a row that is modified again and again is written once.
    if (!table.audit && keepsKeys && earlier?.row === previous) {
      all[last!.round]![last!.at] = { ...earlier, row };
      continue;
    }
    const round = ids.reduce((most, id) => Math.max(most, (latest.get(id)?.round ?? -1) + 1), 0);
    const place = { round, at: (all[round] ??= []).push(write) - 1 };
    for (const id of ids) latest.set(id, place);
  }
  return all;
}

function run(session: Session, writes: readonly Write[]): Promise<unknown> {
  const { table, previous, row } = writes[0]!;
  const parameters = new Parameters();
  const name = qualified(session.model, table.sqlName);
  const rows = writes.map((write) => (write.row ?? write.previous)!);
  const [recordId, timestamp] = table.stored.slice(-2) as [Column, Column];
  // Set by the statement itself, which saves a round trip. The audit trigger runs after it.
  const audited = table.audit
    ? `(SELECT set_config('${AUDIT_SETTING}', ${parameters.add(contextsOf(writes, rows), 'text')}, true)) IS NOT NULL`
    : 'true';
  const matches = `target.record_id = input.record_id AND ${audited}`;
  let text: string;
  if (!previous) {
    const columns = columnList(table.stored);
    text = `INSERT INTO ${name} (${columns}) SELECT ${columns} FROM ${parameters.relation('input', table.stored, rows)} WHERE ${audited}`;
  } else if (row) {
    const changed = new Set(writes.flatMap((write) => changedColumns(table.stored, write.previous!, write.row!))).add(
      timestamp,
    );
    const columns = table.stored.filter((column) => changed.has(column));
    const assignments = columns.map(({ sqlName }) => `${quote(sqlName)} = input.${quote(sqlName)}`).join(', ');
    text = `UPDATE ${name} target SET ${assignments} FROM ${parameters.relation('input', [recordId, ...columns], rows)} WHERE ${matches}`;
  } else {
    text = `DELETE FROM ${name} target USING ${parameters.relation('input', [recordId], rows)} WHERE ${matches}`;
  }
  return session.prepared(text, parameters.values, true);
}

function contextsOf(writes: readonly Write[], rows: readonly AnyRow[]): string {
  const common = writes[0]!.audit;
  const exceptions: [bigint, AuditContext][] = [];
  writes.forEach(({ audit }, at) => {
    if (audit.user !== common.user || audit.event !== common.event || audit.reason !== common.reason)
      exceptions.push([rows[at]!.recordId as bigint, audit]);
  });
  return auditSetting(common, exceptions);
}
