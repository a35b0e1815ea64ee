import type { UISchemaElement } from '@jsonforms/core';
import type { WireRow } from '@tidewire/client';
import { useState, type ReactNode } from 'react';
import { useCatalogue, useEmit } from '../hooks.js';
import { Notice } from '../notice.js';
import { Outcome } from './outcome.js';
import { ResourceForm } from './resource-form.js';

export interface FormPanelProps {
  /** `EVENT_<name>` or `REQ_<name>`. */
  readonly resourceName: string;
  readonly uischema?: UISchemaElement;
  /** What it starts with. */
  readonly data?: WireRow;
}

export function FormPanel({ resourceName = '', uischema, data }: FormPanelProps): ReactNode {
  const [catalogue, emit] = [useCatalogue(), useEmit()];
  const [done, setDone] = useState<{ of: string; round: number; generated: readonly WireRow[] }>();
  const isRequest = resourceName.startsWith('REQ_');
  if (!catalogue) return <Notice />;
  const names = isRequest
    ? catalogue.requests.map(({ name }) => `REQ_${name}`)
    : catalogue.events.map(({ name }) => `EVENT_${name}`);
  if (!names.includes(resourceName))
    return <Notice empty={`You may not use ${resourceName}, or the app has no such resource`} />;
  const outcome = done?.of === resourceName ? done : undefined;
  return (
    <ResourceForm
      key={`${resourceName} ${outcome?.round}`}
      feature={resourceName}
      uiSchema={uischema}
      initial={data}
      submitLabel={isRequest ? 'Run' : 'Send'}
      onDone={(values) => {
        if (!isRequest) setDone({ of: resourceName, round: (done?.round ?? 0) + 1, generated: values });
        emit('submitted', isRequest ? values[0] : values);
      }}
    >
      {outcome && <Outcome generated={outcome.generated} />}
    </ResourceForm>
  );
}
