import { AUDIT_SETTING, columnList, fitIdentifier, literal, qualified, quote } from '@tidewire/db';
import type { DataModel, Table } from '@tidewire/model';
import type { TriggerDefinition } from './table-ddl.js';

/** The event in the audit rows that remap and data steps write. */
export const REMAP_EVENT = 'REMAP';

/** Copies the rows of `from`, known as `changed`, into the audit table. `contexts` is the audit setting, as jsonb. */
export function insertAuditRows(
  model: DataModel,
  table: Table,
  from: string,
  operation: string,
  contexts: string,
): string {
  // Sorted, so that moving a field in its table's definition is no change to the schema.
  const declared = table.declared.toSorted((left, right) => (left.sqlName < right.sqlName ? -1 : 1));
  const context = `coalesce(${contexts} -> changed.record_id::text, ${contexts} -> '*')`;
  return `INSERT INTO ${qualified(model, table.audit!.sqlName)} (${columnList(declared)},
      audit_event_type, audit_event_user, audit_event_text, audit_event_datetime,
      audit_operation, audit_record_id, audit_timestamp, record_id, "timestamp")
    SELECT ${columnList(declared)}, __context ->> 'event', coalesce(__context ->> 'user', session_user), __context ->> 'reason',
      date_trunc('milliseconds', now()), ${operation}, record_id, "timestamp", __stamp, __stamp
    FROM (SELECT changed.*, ${context} AS __context, ${qualified(model, 'tidewire_next_stamp')}() AS __stamp FROM ${from} changed) stamped`;
}

export function auditFunctionName(tableSqlName: string): string {
  return fitIdentifier(`${tableSqlName}__audit`);
}

export function auditFunctionBody(model: DataModel, table: Table): string {
  const name = qualified(model, table.sqlName);
  const insert = (from: string, operation: string): string =>
    insertAuditRows(model, table, from, operation, '__contexts');
  return `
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
}

/** Triggers write the history, so that plain SQL is in it too. A changed primary key also ends the old key's history. */
export function auditTriggers(
  model: DataModel,
  table: Table,
  sqlName: string = table.sqlName,
  key: readonly string[] = table.primaryKey.columns.map((column) => column.sqlName),
): TriggerDefinition[] {
  const run = `EXECUTE FUNCTION ${qualified(model, auditFunctionName(sqlName))}()`;
  const trigger = (suffix: string, when: string, how: string): TriggerDefinition => {
    const name = `tidewire_audit_${suffix}`;
    return { name, sql: `CREATE TRIGGER ${name} ${when} ON ${qualified(model, sqlName)} ${how} ${run}` };
  };
  const keyChanges = key.map((name) => `OLD.${quote(name)} <> NEW.${quote(name)}`).join(' OR ');
  return [
    trigger('insert', 'AFTER INSERT', 'REFERENCING NEW TABLE AS __rows FOR EACH STATEMENT'),
    trigger('update', 'AFTER UPDATE', 'REFERENCING NEW TABLE AS __rows FOR EACH STATEMENT'),
    trigger('delete', 'AFTER DELETE', 'REFERENCING OLD TABLE AS __rows FOR EACH STATEMENT'),
    trigger('truncate', 'BEFORE TRUNCATE', 'FOR EACH STATEMENT'),
    trigger('rekey', 'AFTER UPDATE', `FOR EACH ROW WHEN (${keyChanges})`),
  ];
}

export function createAuditTriggers(model: DataModel, table: Table): string[] {
  const run = `${qualified(model, auditFunctionName(table.sqlName))}()`;
  const body = literal(auditFunctionBody(model, table));
  return [
    // As the owner, so that a program may write the table without the right to write its history.
    `CREATE OR REPLACE FUNCTION ${run} RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS ${body}`,
    ...auditTriggers(model, table).map(({ sql }) => sql),
  ];
}
