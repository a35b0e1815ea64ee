import type { WireRow } from '@tidewire/client';
import type { ReactNode } from 'react';
import { Differences } from '../form/differences.js';
import { formatValue, labelOf, textOf, toneOf } from '../format.js';
import { readRows, rowFieldsOf } from '../grid/row-source.js';
import { useConnection, useLoaded } from '../hooks.js';
import { Notice } from '../notice.js';

const MAX_VERSIONS = 500;
const AUDIT_FIELD = /^AUDIT_(OPERATION|EVENT_(TYPE|DATETIME|TEXT|USER))$/;

/** A row's versions, newest first, each as its differences from the one before. */
export function History({ feature, request }: { feature: string; request: WireRow }): ReactNode {
  const connection = useConnection();
  const { value, error, retry } = useLoaded(async () => {
    const all = rowFieldsOf(await connection.describe(feature));
    const orderBy = `${all.some(({ NAME }) => NAME === 'TIMESTAMP') ? 'TIMESTAMP' : 'AUDIT_EVENT_DATETIME'} DESC, AUDIT_OPERATION`;
    const versions = await readRows(connection, { feature, request, orderBy }, MAX_VERSIONS + 1);
    return { fields: all.filter(({ NAME }) => !AUDIT_FIELD.test(NAME)), versions };
  }, [feature, JSON.stringify(request)]);
  if (!value) return <Notice error={error} onRetry={retry} />;
  const { fields, versions } = value;
  if (versions.length === 0) return <Notice empty="This row has no history that you can see" />;
  return (
    <ol className="tw-history" tabIndex={0} aria-label="Versions">
      {versions.slice(0, MAX_VERSIONS).map((version, at) => (
        <li key={at} data-tone={toneOf(version.AUDIT_OPERATION)}>
          <div className="tw-version">
            <strong>
              {labelOf(textOf(version.AUDIT_EVENT_TYPE ?? version.AUDIT_OPERATION).replace(/^EVENT_/, ''))}
            </strong>
            <span>{textOf(version.AUDIT_EVENT_USER)}</span>
            <time>{formatValue({ TYPE: 'DATETIME' }, version.AUDIT_EVENT_DATETIME)}</time>
          </div>
          {!!version.AUDIT_EVENT_TEXT && <q>{textOf(version.AUDIT_EVENT_TEXT)}</q>}
          {version.AUDIT_OPERATION !== 'DELETE' && (
            <Differences
              fields={fields}
              before={version.AUDIT_OPERATION === 'INSERT' ? undefined : versions[at + 1]}
              after={version}
            />
          )}
        </li>
      ))}
      {versions.length > MAX_VERSIONS && <li>Only the latest {MAX_VERSIONS} versions are shown.</li>}
    </ol>
  );
}
