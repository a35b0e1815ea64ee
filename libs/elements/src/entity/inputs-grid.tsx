import type { WireRow } from '@tidewire/client';
import type { ReactNode } from 'react';
import { STAMPS } from '../format.js';
import { GridPanel } from '../grid/grid-panel.js';
import { rowFieldsOf } from '../grid/row-source.js';
import { useConnection, useLoaded } from '../hooks.js';
import { Notice } from '../notice.js';

/** The rows behind a total, with what each adds to it in view. */
export function InputsGrid({ feature, request }: { feature: string; request: WireRow }): ReactNode {
  const connection = useConnection();
  const { value, error, retry } = useLoaded(async () => {
    const fields = rowFieldsOf(await connection.describe(feature)).filter(({ NAME }) => !STAMPS.includes(NAME));
    return fields.map(({ NAME: field }) =>
      field.startsWith('ADDS_TO_') ? { field, pinned: 'right' as const, width: 150 } : field,
    );
  }, [feature]);
  if (!value) return <Notice error={error} onRetry={retry} />;
  return <GridPanel resourceName={feature} request={request} columns={value} heading="Counted rows that you can see" />;
}
