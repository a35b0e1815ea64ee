import type { WireRow } from '@tidewire/client';
import { useEffect, useState, type ReactNode } from 'react';
import { textOf } from '../format.js';
import { searchCriteria } from '../grid/filters.js';
import { featureOf, openPage, rowFieldsOf, type PageState } from '../grid/row-source.js';
import { useConnection, useLoaded } from '../hooks.js';
import { ChoiceInput, TextInput, type Choice, type InputProps } from './inputs.js';

const MAX_CHOICES = 500;

export function choicesOf(rows: readonly WireRow[], options: InputProps['options']): Choice[] {
  const { valueField = 'value', labelField = 'label' } = options as Record<string, string | undefined>;
  return rows.map((row) => ({ value: row[valueField], label: textOf(row[labelField] ?? row[valueField]) }));
}

/** A drop-down of the rows of `allOptionsResourceName`. With too many for that, it searches them as the user types. */
export function ResourceInput(props: InputProps): ReactNode {
  const { options, field, value, common } = props;
  const { allOptionsResourceName: name, valueField, labelField } = options as Record<string, string>;
  const connection = useConnection();
  const [page, setPage] = useState<PageState>();
  const [isLong, setLong] = useState(false);
  const search = isLong && field.TYPE !== 'ARRAY' ? textOf(value) : '';
  const source = useLoaded(async () => {
    const all = rowFieldsOf(await connection.describe(name!));
    const fields = [labelField, valueField].flatMap((wanted) => all.filter(({ NAME }) => NAME === wanted));
    return { feature: await featureOf(connection, name!), fields };
  }, [name, valueField, labelField]);

  useEffect(() => {
    if (!source.value) return;
    const { feature, fields } = source.value;
    const selection = { feature, orderBy: fields[0]?.NAME, criteria: searchCriteria(fields, search).join(' && ') };
    return openPage(connection, selection, { page: 0, size: MAX_CHOICES }, (state) => {
      setPage(state);
      if (state.count > MAX_CHOICES) setLong(true);
    });
  }, [source.value, search]);

  const choices = choicesOf(page?.rows ?? [], options);
  // A user who may not list the rows can still type a value.
  if (source.error ?? page?.error) return <TextInput {...props} />;
  if (!isLong) return <ChoiceInput {...props} choices={choices} />;
  const searching = { ...common, list: `${common.id}-list` };
  return (
    <>
      <TextInput {...props} common={searching} options={{ placeholder: 'Type to search' }} />
      <datalist id={searching.list}>
        {choices.map((choice, at) => (
          <option key={at} value={textOf(choice.value)} label={choice.label} />
        ))}
      </datalist>
    </>
  );
}
