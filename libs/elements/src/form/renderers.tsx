import { Validator } from '@cfworker/json-schema';
import {
  isControl,
  rankWith,
  Resolve,
  type ControlProps,
  type JsonFormsRendererRegistryEntry,
  type JsonSchema,
  type LabelElement,
  type Layout,
  type LayoutProps,
  type UISchemaElement,
} from '@jsonforms/core';
import { JsonForms, JsonFormsDispatch, withJsonFormsControlProps, withJsonFormsLayoutProps } from '@jsonforms/react';
import type { WireRow } from '@tidewire/client';
import { createContext, use, useEffect, useId, type ComponentProps, type ReactNode } from 'react';
import { fieldLabel, textOf } from '../format.js';
import { ChoiceInput, TextInput, type InputProps } from './inputs.js';
import { fieldAt, FormContext } from './model.js';
import { choicesOf, ResourceInput } from './resource-input.js';

/** JSON Forms passes data on a render late, and changes later still, which would lose the last keys before an Enter. */
const DataContext = createContext<{ data: WireRow; change(this: void, path: string, value: unknown): void }>(
  undefined as never,
);

function Input(props: InputProps): ReactNode {
  const { field, options } = props;
  const { VALID_VALUES, VALUE_LABELS } = field.TYPE === 'ARRAY' ? ([field.ITEM].flat()[0] ?? field) : field;
  if (options.allOptionsResourceName) return <ResourceInput {...props} />;
  if (Array.isArray(options.data))
    return <ChoiceInput {...props} choices={choicesOf(options.data as WireRow[], options)} />;
  const [values, labels] =
    field.TYPE === 'BOOLEAN'
      ? [
          [true, false],
          ['Yes', 'No'],
        ]
      : [VALID_VALUES, VALUE_LABELS];
  if (!values) return <TextInput {...props} />;
  return (
    <ChoiceInput {...props} choices={values.map((value, at) => ({ value, label: labels?.[at] ?? textOf(value) }))} />
  );
}

function Control({ path, uischema, visible, enabled }: ControlProps): ReactNode {
  const [scope, { data, change }, id] = [use(FormContext), use(DataContext), useId()];
  const field = fieldAt(scope.fields, path);
  const options = uischema.options ?? {};
  // A UI schema may serve several events, and name a field that this one does not take.
  const isShown = visible && !!field && !options.hidden;
  useEffect(() => {
    if (isShown) scope.shown.add(path);
    return () => void scope.shown.delete(path);
  }, [isShown, path]);
  if (!isShown) return null;

  const problems = scope.problemsAt(path);
  const label = typeof uischema.label === 'string' ? uischema.label : fieldLabel(field);
  const isRequired = !field.OPTIONAL && !field.NULLABLE;
  const common = {
    id,
    disabled: !enabled || scope.fixed.includes(path),
    'aria-required': isRequired,
    'aria-invalid': problems.some(({ isWarning }) => !isWarning),
    'aria-describedby': `${id}-notes`,
  };
  return (
    <div className="tw-field" data-required={isRequired && !common.disabled}>
      <label id={`${id}-label`} htmlFor={id}>
        {label}
      </label>
      <Input
        field={field}
        value={Resolve.data(data, path) as unknown}
        options={options}
        common={common}
        onChange={(value) => change(path, value)}
      />
      <div id={`${id}-notes`} className="tw-notes">
        {field.DESCRIPTION && <p>{field.DESCRIPTION}</p>}
        {problems.map(({ TEXT, isWarning }, at) => (
          <p key={at} role="alert" data-tone={isWarning ? 'warn' : 'bad'}>
            {TEXT.startsWith(`${path} `) ? label + TEXT.slice(path.length) : TEXT}
          </p>
        ))}
      </div>
    </div>
  );
}

function Container({ uischema, schema, path, enabled, visible }: LayoutProps): ReactNode {
  const { type, elements = [], label, text } = uischema as Layout & Partial<LabelElement> & { label?: string };
  if (!visible) return null;
  if (text) return <p className="tw-label">{text}</p>;
  const parts = elements.map((element, at) => (
    <JsonFormsDispatch key={at} uischema={element} schema={schema} path={path} enabled={enabled} />
  ));
  if (!label) return <div className={/Horizontal|2Columns/.test(type) ? 'tw-columns' : 'tw-fields'}>{parts}</div>;
  return (
    <fieldset className="tw-fields">
      <legend>{label}</legend>
      {parts}
    </fieldset>
  );
}

const RENDERERS: JsonFormsRendererRegistryEntry[] = [
  { tester: rankWith(2, isControl), renderer: withJsonFormsControlProps(Control) },
  { tester: () => 1, renderer: withJsonFormsLayoutProps(Container) },
];

/** Tests the conditions of rules. Ajv would compile them, which a strict content security policy forbids. */
const INTERPRETER = {
  validate: (schema: object, value: unknown) =>
    new Validator(structuredClone(schema), '7').validate(value ?? null).valid,
} as unknown as ComponentProps<typeof JsonForms>['ajv'];

function withValue(data: WireRow | undefined, [name, ...rest]: string[], value: unknown): WireRow | undefined {
  const next = { ...data, [name!]: rest.length > 0 ? withValue(data?.[name!] as WireRow, rest, value) : value };
  const kept = Object.entries(next).filter(([, member]) => member !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

interface FieldsProps {
  readonly schema: JsonSchema;
  readonly uiSchema: UISchemaElement;
  readonly data: WireRow;
  onChange(this: void, update: (data: WireRow) => WireRow, path: string): void;
}

/** The server alone judges the values. */
export function Fields({ schema, uiSchema, data, onChange }: FieldsProps): ReactNode {
  const change = (path: string, value: unknown): void =>
    onChange((last) => withValue(last, path.split('.'), value) ?? {}, path);
  return (
    <DataContext value={{ data, change }}>
      <JsonForms
        schema={schema}
        uischema={uiSchema}
        data={data}
        renderers={RENDERERS}
        ajv={INTERPRETER}
        validationMode="NoValidation"
      />
    </DataContext>
  );
}
