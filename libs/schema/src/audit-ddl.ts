import { AUDIT_SETTING, columnList, fitIdentifier, literal, qualified } from '@tidewire/db';
import type { DataModel, Table } from '@tidewire/model';

/** Copies the rows of `from`, known as `changed`, into the audit table. `contexts` is the audit setting, as jsonb. */
export function insertAuditRows(
  model: DataModel,
  table: Table,
  from: string,
  operation: string,
  contexts: string,
): string {
  const declared = table.stored.slice(0, -2);
  const context = `coalesce(${contexts} -> changed.record_id::text, ${contexts} -> '*')`;
  return `INSERT INTO ${qualified(model, table.audit!.sqlName)} (${columnList(declared)},
      audit_event_type, audit_event_user, audit_event_text, audit_event_datetime,
      audit_operation, audit_record_id, audit_timestamp, record_id, "timestamp")
    SELECT ${columnList(declared)}, __context ->> 'event', coalesce(__context ->> 'user', session_user), __context ->> 'reason',
      date_trunc('milliseconds', now()), ${operation}, record_id, "timestamp", __stamp, __stamp
    FROM (SELECT changed.*, ${context} AS __context, ${qualified(model, 'tidewire_next_stamp')}() AS __stamp FROM ${from} changed) stamped`;
}

export function auditFunctionName(table: Table): string {
  return fitIdentifier(`${table.sqlName}__audit`);
}

/** Triggers write the history, so that plain SQL is in it too. A changed primary key also ends the old key's history. */
export function createAuditTriggers(model: DataModel, table: Table): string[] {
  const name = qualified(model, table.sqlName);
  const run = `${qualified(model, auditFunctionName(table))}()`;
  const insert = (from: string, operation: string): string =>
    insertAuditRows(model, table, from, operation, '__contexts');
  const body = `
#variable_conflict use_column
DECLARE
  __contexts jsonb := coalesce(nullif(current_setting('${AUDIT_SETTING}', true), ''), '{"*": {"event": "SQL"}}');
  __operation text := CASE TG_OP WHEN 'UPDATE' THEN 'MODIFY' ELSE TG_OP END;
BEGIN
  IF __contexts ? 'skip' AND has_table_privilege(session_user, ${literal(qualified(model, table.audit!.sqlName))}, 'INSERT') THEN
    RETURN NULL;
  ELSIF TG_LEVEL = 'ROW' THEN
    ${insert('(SELECT OLD.*)', "'DELETE'")};
  ELSIF TG_OP = 'TRUNCATE' THEN
    ${insert(name, "'DELETE'")};
  ELSE
    ${insert('__rows', '__operation')};
  END IF;
  RETURN NULL;
END`;
  const key = table.primaryKey.columns;
  const trigger = (suffix: string, when: string, how: string): string =>
    `CREATE OR REPLACE TRIGGER tidewire_audit_${suffix} ${when} ON ${name} ${how} EXECUTE FUNCTION ${run}`;
  return [
    // As the owner, so that a program may write the table without the right to write its history.
    `CREATE OR REPLACE FUNCTION ${run} RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS ${literal(body)}`,
    trigger('insert', 'AFTER INSERT', 'REFERENCING NEW TABLE AS __rows'),
    trigger('update', 'AFTER UPDATE', 'REFERENCING NEW TABLE AS __rows'),
    trigger('delete', 'AFTER DELETE', 'REFERENCING OLD TABLE AS __rows'),
    trigger('truncate', 'BEFORE TRUNCATE', ''),
    trigger('rekey', 'AFTER UPDATE', `FOR EACH ROW WHEN ((${columnList(key, 'OLD')}) <> (${columnList(key, 'NEW')}))`),
  ];
}
