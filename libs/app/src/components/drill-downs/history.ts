import type { ReadDb } from '@tidewire/db';
import { pickFields, type AnyRow, type Source } from '@tidewire/model';
import type { QueryDefinition } from '../../resources/query.js';
import { drillDown, hasPlainRules, rowsWithRoot, type Codes, type DrillDown } from './drill-down.js';

const AUDIT_FIELDS = ['auditOperation', 'auditEventDatetime', 'auditEventUser', 'auditEventType', 'auditEventText'];

/** `<QUERY>_HISTORY`: the versions of a row, oldest first, that the query would have shown to the user. */
export function historyRequests(queries: readonly QueryDefinition[], codes: Codes): DrillDown[] {
  return queries.filter(hasPlainRules).flatMap((query) => {
    const { source, presentation } = query;
    const { root } = source;
    const { audit } = root;
    if (!audit) return [];
    const extras = AUDIT_FIELDS.map((name) => audit.column(name));
    async function* read(db: ReadDb, key: AnyRow): AsyncGenerator<[AnyRow, AnyRow]> {
      for await (const version of db.getRange<Source, string>(audit!, { index: 'byUnderlyingId', equals: key })) {
        const stamps = { recordId: version.auditRecordId, timestamp: version.auditTimestamp };
        for (const row of await rowsWithRoot(db, source, root.copyRow({ ...version, ...stamps })))
          yield [row, pickFields(extras, version)];
      }
    }
    // Joined and derived fields are left out, as they would show today's values as those of the past.
    const fields = presentation.columns.filter(({ name }) => source.rootColumn(name));
    const storedKey = root.primaryKey.columns;
    return drillDown({ kind: 'history', of: query, through: query, storedKey, fields, extras, read }, codes);
  });
}
