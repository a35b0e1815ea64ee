import { columnList, literal, qualified, quote, sameColumns } from '@tidewire/db';
import type { Column, DataModel, Table } from '@tidewire/model';
import { insertAuditRows, REMAP_EVENT } from '../audit-ddl.js';
import { defaultExpression } from '../table-ddl.js';

/** Runs an UPDATE that is no edit, so that the rows keep their TIMESTAMP. The audit triggers must be off. */
export function keepingTimestamps(table: string, update: string): string[] {
  return [
    `ALTER TABLE ${table} DISABLE TRIGGER tidewire_stamp_update`,
    update,
    `ALTER TABLE ${table} ENABLE TRIGGER tidewire_stamp_update`,
  ];
}

/** Gives the versions that lack a value their row's present one. A deleted row's versions share one default. */
export function fillHistory(model: DataModel, table: Table, column: Column): string[] {
  const [history, name] = [qualified(model, table.audit!.sqlName), quote(column.sqlName)];
  const initial = defaultExpression(model, table, column) ?? 'NULL';
  return keepingTimestamps(
    history,
    `WITH filler AS MATERIALIZED (
  SELECT audit_record_id, coalesce(present.${name}, ${initial}) AS value
  FROM (SELECT DISTINCT audit_record_id FROM ${history} WHERE ${name} IS NULL) lacking
  LEFT JOIN ${qualified(model, table.sqlName)} present ON present.record_id = audit_record_id)
UPDATE ${history} version SET ${name} = filler.value FROM filler
WHERE version.audit_record_id = filler.audit_record_id AND version.${name} IS NULL`,
  );
}

/**
 * History is read by primary key. Wherever a row's values in a new key once changed, the version with the old values
 * needs an end, or it would be read as a row of its own. The end's id sorts right after that version's.
 */
export function endFormerKeys(model: DataModel, table: Table): string {
  const history = qualified(model, table.audit!.sqlName);
  const id = columnList(table.audit!.primaryKey.columns);
  const declared = columnList(table.declared);
  const moves = table.primaryKey.columns.map(({ sqlName }) => `lead(${quote(sqlName)}) OVER life <> ${quote(sqlName)}`);
  return `INSERT INTO ${history} (${id}, ${declared},
  audit_event_type, audit_event_user, audit_event_text, audit_event_datetime, audit_operation, audit_record_id, audit_timestamp)
SELECT ${id} || '-END', ${declared},
  '${REMAP_EVENT}', session_user, 'The primary key changed', __ended, 'DELETE', audit_record_id, audit_timestamp
FROM (
  SELECT *, lead(audit_event_datetime) OVER life AS __ended, ${moves.join(' OR ')} AS __moves
  FROM ${history} WINDOW life AS (PARTITION BY audit_record_id ORDER BY ${id})) version
WHERE __moves AND audit_operation <> 'DELETE'`;
}

/** Writes the audit rows that make the history end in the table as it is now. With no history, that is a baseline. */
export function catchUpHistory(model: DataModel, table: Table): string[] {
  const { audit, primaryKey, stored } = table;
  const name = qualified(model, table.sqlName);
  const key = columnList(primaryKey.columns);
  const standing = `(SELECT * FROM (
      SELECT DISTINCT ON (${key}) ${columnList(stored.slice(0, -2))},
        audit_record_id AS record_id, audit_timestamp AS "timestamp", audit_operation
      FROM ${qualified(model, audit!.sqlName)} ORDER BY ${key}, ${columnList(audit!.primaryKey.columns)} DESC
    ) latest WHERE audit_operation <> 'DELETE')`;
  const sameKey = sameColumns(primaryKey.columns, 'present', 'version');
  const gone = `(SELECT * FROM ${standing} version WHERE NOT EXISTS (SELECT FROM ${name} present WHERE ${sameKey}))`;
  const unrecorded = `(
    SELECT ${columnList(stored, 'present')}, CASE WHEN version.record_id IS NULL THEN 'INSERT' ELSE 'MODIFY' END AS __operation
    FROM ${name} present LEFT JOIN ${standing} version ON ${sameKey}
    WHERE (${columnList(stored, 'present')}) IS DISTINCT FROM (${columnList(stored, 'version')}))`;
  const context = `${literal(JSON.stringify({ '*': { event: REMAP_EVENT, reason: 'As found by remap' } }))}::jsonb`;
  return [
    insertAuditRows(model, table, gone, "'DELETE'", context),
    insertAuditRows(model, table, unrecorded, '__operation', context),
  ];
}
