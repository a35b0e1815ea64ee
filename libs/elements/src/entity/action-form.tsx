import type { UISchemaElement } from '@jsonforms/core';
import type { CatalogueSource, WireRow } from '@tidewire/client';
import { useState, type ReactNode } from 'react';
import { Differences } from '../form/differences.js';
import { announce, Outcome } from '../form/outcome.js';
import { ResourceForm, type Stored } from '../form/resource-form.js';
import { keyCriteria } from '../grid/filters.js';
import { featureOf, readRows, rowFieldsOf } from '../grid/row-source.js';
import { useCatalogue, useConnection, useEmit, useLoaded } from '../hooks.js';
import { Notice } from '../notice.js';

export interface Action {
  readonly kind: 'create' | 'update' | 'other';
  /** With `EVENT_`. */
  readonly event: string;
  readonly label: string;
  readonly uiSchema?: UISchemaElement;
  readonly isDangerous?: boolean;
}

interface ActionFormProps {
  readonly action: Action;
  readonly resourceName: string;
  readonly source: CatalogueSource | undefined;
  readonly request: WireRow | undefined;
  /** As it was when the user chose the action, whatever has happened to it since. */
  readonly row: WireRow | undefined;
  readonly rowName: string;
  readonly loadDetails?: (row: WireRow) => Promise<WireRow>;
  onClose(this: void, hasChanged: boolean): void;
}

/** The form of one event, about one row or a new one. */
export function ActionForm({
  action,
  resourceName,
  source,
  request,
  row,
  rowName,
  loadDetails,
  onClose,
}: ActionFormProps): ReactNode {
  const [connection, catalogue, emit] = [useConnection(), useCatalogue(), useEmit()];
  const [secret, setSecret] = useState<readonly WireRow[]>();
  const { value, error, retry } = useLoaded(async (): Promise<{ stored?: Stored }> => {
    if (!row) return {};
    const whole = async (found: WireRow): Promise<WireRow> => ({
      ...(action.kind === 'update' && (await loadDetails?.(found))),
      ...found,
    });
    const key = source?.key ?? [];
    const readAgain = async (): Promise<WireRow | undefined> => {
      if (key.length === 0) return undefined;
      const selection = {
        feature: await featureOf(connection, resourceName),
        request,
        criteria: keyCriteria(key, row),
      };
      const [found] = await readRows(connection, selection, 1);
      return found && whole(found);
    };
    return {
      stored: { row: await whole(row), fields: rowFieldsOf(await connection.describe(resourceName)), key, readAgain },
    };
  }, []);
  if (!value) return <Notice error={error} onRetry={retry} />;
  if (secret)
    return (
      <div className="tw-form-body">
        <Outcome generated={secret} />
        This is shown only once.
      </div>
    );

  const { stored } = value;
  const onDone = (generated: readonly WireRow[]): void => {
    emit('submitted', generated);
    const isSecret = catalogue?.events.find(({ name }) => `EVENT_${name}` === action.event)?.isSecret;
    if (isSecret && generated.some((each) => Object.keys(each).some((name) => !source?.key.includes(name))))
      return setSecret(generated);
    announce(`${action.label}: done`, generated, rowName);
    onClose(true);
  };
  return (
    <ResourceForm
      feature={action.event}
      uiSchema={action.uiSchema}
      stored={stored}
      submitLabel={action.kind === 'update' ? 'Save' : action.label}
      isDangerous={action.isDangerous}
      onDone={onDone}
      onCancel={() => onClose(false)}
    >
      {stored && action.kind === 'other' && (
        <div className="tw-summary">
          <Differences
            fields={stored.fields.filter(({ NAME }) => !stored.key.includes(NAME))}
            before={undefined}
            after={stored.row}
          />
        </div>
      )}
    </ResourceForm>
  );
}
