import type { FieldMeta } from '@tidewire/client';
import { useState, type InputHTMLAttributes, type ReactNode } from 'react';
import { isNumber, localTime, textOf } from '../format.js';
import { isSame } from './model.js';

export interface InputProps {
  readonly field: FieldMeta;
  readonly value: unknown;
  readonly options: Readonly<Record<string, unknown>>;
  /** The id, and what tells a screen reader of the label and the errors. */
  readonly common: Pick<
    InputHTMLAttributes<HTMLElement>,
    'id' | 'disabled' | 'aria-invalid' | 'aria-describedby' | 'aria-required'
  >;
  onChange(this: void, value: unknown): void;
}

export interface Choice {
  readonly value: unknown;
  readonly label: string;
}

/** How a value is typed. Text that is no such value is sent as it is, so that the server says what is wrong. */
interface Spelling {
  readonly type?: string;
  show(value: unknown): string;
  read(text: string): unknown;
}

const AS_TEXT: Spelling = { show: textOf, read: (text) => text };

function orText(text: string, read: (text: string) => unknown): unknown {
  try {
    return read(text);
  } catch {
    return text;
  }
}

function spellingOf(field: FieldMeta): Spelling {
  const { TYPE, NAME, ITEM } = field;
  const orGiven = (show: (epoch: number) => string) => (value: unknown) =>
    typeof value === 'number' ? show(value) : textOf(value);
  const epochOf = (text: string): unknown => (Number.isNaN(Date.parse(text)) ? text : Date.parse(text));
  if (TYPE === 'DATE')
    return { type: 'date', show: orGiven((epoch) => new Date(epoch).toISOString().slice(0, 10)), read: epochOf };
  if (TYPE === 'DATETIME')
    return { type: 'datetime-local', show: orGiven((epoch) => localTime(epoch).slice(0, 19)), read: epochOf };
  if (TYPE === 'STRING' || TYPE === 'RAW')
    return NAME.endsWith('PASSWORD') ? { ...AS_TEXT, type: 'password' } : AS_TEXT;
  if (isNumber(field) || TYPE === 'NANO_TIMESTAMP') {
    const read = (given: string): unknown => {
      const text = given.trim();
      const isExact = TYPE === 'DOUBLE' || (TYPE !== 'BIGDECIMAL' && Number.isSafeInteger(Number(text)));
      return isExact && /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
    };
    return { show: textOf, read };
  }
  if (TYPE === 'ARRAY' && (ITEM as FieldMeta | undefined)?.TYPE === 'STRING')
    return {
      type: 'lines',
      show: (value) => [value].flat().join('\n'),
      read: (text) => text.split('\n').filter(Boolean),
    };
  return { type: 'json', show: textOf, read: (text) => orText(text, JSON.parse) };
}

export function TextInput({ field, value, options, common, onChange }: InputProps): ReactNode {
  const spelling = spellingOf(field);
  // What was typed stays, such as "1.50", for as long as it means the present value.
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const text = typed && isSame(typed.value, value) ? typed.text : value === undefined ? '' : spelling.show(value);
  const props = {
    ...common,
    value: text,
    placeholder:
      (options.placeholder as string | undefined) ?? { lines: 'One on each line', json: 'JSON' }[spelling.type!],
    onChange({ target }: { target: { value: string } }): void {
      const read = target.value === '' ? undefined : spelling.read(target.value);
      setTyped({ text: target.value, value: read });
      onChange(read);
    },
  };
  const { type = 'text' } = spelling;
  const isProse =
    field.TYPE === 'STRING' &&
    type === 'text' &&
    (/(NOTES?|MESSAGE|BODY|COMMENTS?)$/.test(field.NAME) || text.includes('\n'));
  if ((options.multi ?? isProse) || type === 'lines' || type === 'json') return <textarea rows={3} {...props} />;
  const inputMode = isNumber(field) ? 'decimal' : undefined;
  const autoComplete = type === 'password' ? 'new-password' : 'off';
  return (
    <input
      type={type}
      step={type === 'datetime-local' ? 1 : undefined}
      inputMode={inputMode}
      autoComplete={autoComplete}
      {...props}
    />
  );
}

/** A value that is not among the choices is added to them, so that opening a form never changes it. */
export function ChoiceInput({
  field,
  value,
  common,
  onChange,
  choices,
}: InputProps & { choices: readonly Choice[] }): ReactNode {
  const values: unknown[] = value === undefined ? [] : [value].flat();
  const strays = values.filter((each) => !choices.some((choice) => choice.value === each));
  const all = [...choices, ...strays.map((each) => ({ value: each, label: textOf(each) }))];
  if (field.TYPE === 'ARRAY') {
    return (
      <div className="tw-checks" role="group" id={common.id} aria-labelledby={`${common.id}-label`}>
        {all.map((choice) => (
          <label key={textOf(choice.value)}>
            <input
              type="checkbox"
              disabled={common.disabled}
              checked={values.includes(choice.value)}
              onChange={({ target }) =>
                onChange(target.checked ? [...values, choice.value] : values.filter((each) => each !== choice.value))
              }
            />
            {choice.label}
          </label>
        ))}
        {all.length === 0 && 'There are none to choose from'}
      </div>
    );
  }
  return (
    <select {...common} value={textOf(value)} onChange={({ target }) => onChange(all[target.selectedIndex - 1]?.value)}>
      <option value="" />
      {all.map((choice, at) => (
        <option key={at} value={textOf(choice.value)}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}
