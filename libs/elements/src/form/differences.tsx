import type { FieldMeta, WireRow } from '@tidewire/client';
import type { ReactNode } from 'react';
import { fieldLabel, formatValue, STAMPS, textOf } from '../format.js';
import { isSame } from './model.js';

interface DifferencesProps {
  readonly fields: readonly FieldMeta[];
  readonly before: WireRow | undefined;
  readonly after: WireRow;
}

/** The fields in which two versions of a row differ. With no `before`, all that have a value. */
export function Differences({ fields, before, after }: DifferencesProps): ReactNode {
  const changed = fields.filter(({ NAME }) => !STAMPS.includes(NAME) && !isSame(before?.[NAME], after[NAME]));
  if (changed.length === 0) return <p className="tw-label">No field that you can see has changed.</p>;
  return (
    <dl className="tw-differences">
      {changed.map((field) => {
        const values = [before?.[field.NAME], after[field.NAME]];
        const rounded = values.map((value) => formatValue(field, value));
        const [was, now] = rounded[0] === rounded[1] ? values.map(textOf) : rounded;
        return (
          <div key={field.NAME}>
            <dt>{fieldLabel(field)}</dt>
            <dd>
              {before && (
                <>
                  <del>{was || 'blank'}</del> →{' '}
                </>
              )}
              {before ? <ins>{now || 'blank'}</ins> : now}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
