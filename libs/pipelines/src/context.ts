import type { Db } from '@tidewire/db';

/** What the steps know of the input in hand. There is one for each input, or for each run of a batch pipeline. */
export interface PipelineContext<Input = unknown> {
  /** The pipeline's. */
  readonly name: string;
  /** What a real-time source gave, or what a batch pipeline was executed with. */
  readonly input: Input;
  /** Where the input came from: a file's name, a Kafka offset, a run's id. */
  readonly position: string;
  /** Those given to `execute`. */
  readonly parameters: Readonly<Record<string, unknown>>;
  /** For the steps' own use. It starts empty. */
  readonly state: Map<string, unknown>;
  /** With a transactional sink this is the sink's transaction, and sees what earlier elements wrote. */
  readonly db: Db;
  /** The process's log. */
  readonly log: { info(message: string): void; warn(message: string): void };
  /** Aborted when the input is given up, as on a stop. */
  readonly signal: AbortSignal;
}

export interface CompletionContext<Input = unknown> extends PipelineContext<Input> {
  /** Elements that the sink took. */
  readonly written: number;
  readonly skipped: number;
}

export const ERROR_ACTIONS = ['SKIP_ELEMENT', 'SKIP_STREAM', 'STOP_PIPELINE'] as const;
export type OperationErrorAction = (typeof ERROR_ACTIONS)[number];

export interface OperationError<Element = unknown, Input = unknown> {
  readonly error: unknown;
  /** What the step was given. For one bad line of a file, that is the file. */
  readonly element: Element;
  /** The line in a file, or else the number in its input. Undefined if the whole input is at fault. */
  readonly line: number | undefined;
  readonly context: PipelineContext<Input>;
}

/** With no answer from any handler, the error is uncaught. Of several answers, the gravest holds. */
export type OperationErrorHandler<Element = unknown, Input = unknown> = (
  failure: OperationError<Element, Input>,
) => OperationErrorAction | undefined | Promise<OperationErrorAction | undefined>;

export type UncaughtErrorHandler = (error: unknown, where: { name: string; position?: string }) => unknown;

/** Given by a source or a split in place of one element that it cannot read, so that it can go on to the next. */
export class BadElement {
  constructor(
    readonly error: unknown,
    /** What is kept if it is skipped. */
    readonly raw: unknown,
    readonly lineNumber?: number,
  ) {}
}
