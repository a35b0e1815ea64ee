import type { Session } from './session.js';
import { literal } from './sql-text.js';

/** What the audit rows of a write record. */
export interface AuditContext {
  readonly user?: string;
  readonly event?: string;
  readonly reason?: string;
}

/** The audit triggers read this setting: a JSON object of contexts, by RECORD_ID or, for any other row, under `*`. */
export const AUDIT_SETTING = 'tidewire.audit';

export function auditSetting(
  context: AuditContext,
  exceptions: readonly (readonly [bigint, AuditContext])[] = [],
): string {
  const textOf = ({ user, event = 'API', reason }: AuditContext): string => JSON.stringify({ user, event, reason });
  return `{"*":${textOf(context)}${exceptions.map(([id, each]) => `,"${id}":${textOf(each)}`).join('')}}`;
}

export function setAuditSql(context: AuditContext): string {
  return `SET LOCAL ${AUDIT_SETTING} = ${literal(auditSetting(context))}`;
}

/** Stops the audit rows of the transaction's next writes, but only for a role that may write history itself. */
export const SKIP_AUDIT_SQL = `SET LOCAL ${AUDIT_SETTING} = '{"skip": true, "*": {"event": "SQL"}}'`;

/** Makes the session's next statement be audited under `context`. Send that statement without waiting in between. */
export function auditNextAs(session: Session, context: AuditContext): void {
  const setting = auditSetting(context);
  if (session.audit === setting) return;
  session.audit = setting;
  // A failure here stays with the session, and so fails the next statement.
  session.once(setAuditSql(context)).catch(() => {});
}
