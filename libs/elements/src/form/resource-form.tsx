import type { UISchemaElement } from '@jsonforms/core';
import { RefusalError, type FieldMeta, type Problem, type WireRow } from '@tidewire/client';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useCatalogue, useConnection, useConnectionState, useLoaded } from '../hooks.js';
import { Notice } from '../notice.js';
import { Differences } from './differences.js';
import {
  detailsOf,
  FormContext,
  isSame,
  loadModel,
  placeOf,
  usualUiSchema,
  valuesFor,
  type FormModel,
} from './model.js';
import { Fields } from './renderers.js';

/** The row that an event is about. */
export interface Stored {
  readonly row: WireRow;
  readonly fields: readonly FieldMeta[];
  readonly key: readonly string[];
  /** Undefined if it is gone. */
  readAgain(): Promise<WireRow | undefined>;
}

export interface ResourceFormProps {
  /** `EVENT_<name>`, or `REQ_<name>`, which is not sent: `onDone` gets its REQUEST. */
  readonly feature: string;
  readonly uiSchema?: UISchemaElement;
  readonly stored?: Stored;
  readonly initial?: WireRow;
  readonly submitLabel: string;
  readonly isDangerous?: boolean;
  /** Stands above the fields. */
  readonly children?: ReactNode;
  onDone(this: void, values: readonly WireRow[]): void;
  onCancel?(this: void): void;
}

export function ResourceForm(props: ResourceFormProps): ReactNode {
  const connection = useConnection();
  const { value, error, retry } = useLoaded(() => loadModel(connection, props.feature), [connection, props.feature]);
  return value ? <LoadedForm {...props} model={value} /> : <Notice error={error} onRetry={retry} />;
}

type Placed = Problem & { readonly isWarning: boolean; readonly path: string | undefined };

function LoadedForm(props: ResourceFormProps & { model: FormModel }): ReactNode {
  const { feature, stored, model, submitLabel, onDone, onCancel } = props;
  const { fields, schema } = model;
  const [connection, catalogue, { status }] = [useConnection(), useCatalogue(), useConnectionState()];
  const name = feature.replace(/^EVENT_/, '');
  const table = catalogue?.events.find((event) => event.name === name)?.table;
  const uiSchema = useMemo(() => props.uiSchema ?? usualUiSchema(fields, catalogue, table), [props.uiSchema, table]);
  const form = useRef<HTMLFormElement>(null);
  const [shown] = useState(() => new Set<string>());
  const [base, setBase] = useState(stored?.row);
  const [data, setData] = useState(() => valuesFor(fields, base ?? props.initial));
  const [reason, setReason] = useState('');
  const [problems, setProblems] = useState<readonly Placed[]>([]);
  const [conflict, setConflict] = useState<{ before: WireRow; after: WireRow }>();
  const [refusals, setRefusals] = useState(0);
  const [isBusy, setBusy] = useState(false);
  /** After no answer, the same details go again under the same key, so that they cannot take effect twice. */
  const unanswered = useRef<{ details: WireRow; key: string | undefined }>(undefined);
  const isConfirming = problems.length > 0 && problems.every(({ isWarning }) => isWarning);

  useEffect(() => {
    if (!onCancel) return;
    const first = form.current!.querySelector<HTMLElement>(':is(input, select, textarea):enabled');
    // After the dialog has opened, which moves the focus itself.
    queueMicrotask(() => first?.focus());
  }, []);

  useEffect(() => form.current!.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(), [refusals]);

  async function takeConflict(error: RefusalError): Promise<void> {
    const after = await stored!.readAgain().catch(() => undefined);
    if (!after) return take(error);
    const before = base!;
    const typed = fields.filter(({ NAME }) => !isSame(data[NAME], before[NAME])).map(({ NAME }) => [NAME, data[NAME]]);
    setData({ ...valuesFor(fields, after), ...(Object.fromEntries(typed) as WireRow) });
    setBase(after);
    setConflict({ before, after });
  }

  function take({ errors, warnings }: Pick<RefusalError, 'errors' | 'warnings'>): void {
    const place =
      (isWarning: boolean) =>
      (problem: Problem): Placed => ({ ...problem, isWarning, path: placeOf(problem, shown) });
    setProblems([...errors.map(place(false)), ...warnings.map(place(true))]);
    setRefusals((count) => count + 1);
  }

  async function submit(): Promise<void> {
    const details = detailsOf(fields, data, base, stored?.key ?? []);
    if (feature.startsWith('REQ_')) return onDone([details]);
    const earlier = isSame(unanswered.current?.details, details) ? unanswered.current : undefined;
    const flags = { REASON: reason || undefined, IGNORE_WARNINGS: isConfirming, IDEMPOTENCY_KEY: earlier?.key };
    setBusy(true);
    try {
      onDone(((await connection.event(name, details, flags)).GENERATED ?? []) as WireRow[]);
    } catch (error) {
      if (!(error instanceof RefusalError)) throw error;
      const isUnknown = ['UNAVAILABLE', 'OPERATION_TIMEOUT'].includes(error.code);
      unanswered.current = isUnknown ? { details, key: error.idempotencyKey } : earlier;
      setProblems([]);
      if (error.code === 'OPTIMISTIC_CONCURRENCY_ERROR' && stored) await takeConflict(error);
      else take(error);
    } finally {
      setBusy(false);
    }
  }

  const problemsAt = (path: string | undefined): Placed[] => problems.filter((problem) => problem.path === path);
  return (
    <form ref={form} className="tw-form" onSubmit={(event) => (event.preventDefault(), void (isBusy || submit()))}>
      <div className="tw-form-body">
        {model.description && <p className="tw-label">{model.description}</p>}
        {conflict && (
          <div className="tw-banner" data-tone="warn" role="alert">
            <strong>Someone else changed this while you had it open</strong>
            <Differences fields={stored!.fields} {...conflict} />
            Nothing of yours has been saved. What you typed is kept: check it, and send it again.
          </div>
        )}
        {props.children}
        <FormContext value={{ fields, shown, problemsAt, fixed: stored?.key ?? [] }}>
          <Fields
            schema={schema}
            uiSchema={uiSchema}
            data={data}
            onChange={(update, path) => {
              setData(update);
              // A warning was about the earlier values, and confirming it must not pass these.
              setProblems((all) => all.filter((problem) => !problem.isWarning && problem.path !== path));
            }}
          />
        </FormContext>
        {stored && table && (
          <label className="tw-field">
            <span>Reason for the change</span>
            <input value={reason} placeholder="Optional" onChange={({ target }) => setReason(target.value)} />
          </label>
        )}
      </div>
      {problemsAt(undefined).map(({ TEXT, isWarning }, at) => (
        <p key={at} className="tw-banner" role="alert" data-tone={isWarning ? 'warn' : 'bad'}>
          {TEXT}
        </p>
      ))}
      <div className="tw-form-foot">
        <button className={`tw-button ${props.isDangerous ? 'tw-danger' : 'tw-primary'}`} aria-disabled={isBusy}>
          {isConfirming ? `${submitLabel} anyway` : submitLabel}
        </button>
        {onCancel && (
          <button type="button" className="tw-button" onClick={onCancel}>
            Back
          </button>
        )}
        <span role="status">
          {isBusy && (status === 'online' ? 'Sending…' : 'Offline: it will be sent on reconnecting')}
        </span>
      </div>
    </form>
  );
}
