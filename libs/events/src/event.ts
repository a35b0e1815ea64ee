import type { Db, Readable, ReadDb } from '@tidewire/db';
import { checkOptionNames, checkResourceName, DefinitionError, type Key, type Row, type Source } from '@tidewire/model';
import type { z } from 'zod';

const PLATFORM_EVENTS = ['LOGIN_AUTH', 'LOGIN_DETAILS', 'LOGOUT'];

export interface ProblemOptions {
  /** The CODE of the NACK. The default is VALIDATION_ERROR. */
  readonly code?: string;
  /** The input field at fault, by its name in code. */
  readonly field?: string;
}

/** Checks that refuse the event with VALIDATION_ERROR when they fail. */
export interface Verify {
  /** Gives the row. */
  hasEntry<S extends Source>(source: Readable<S>, key: Key<S>): Promise<Row<S>>;
  hasNoEntry<S extends Source>(source: Readable<S>, key: Key<S>): Promise<void>;
}

/** What `ack` gives. */
export interface Ack {
  readonly generated: readonly object[];
}

export interface EventContext<Details> {
  /** The checked input. */
  readonly details: Details;
  /** The user of the message's token. */
  readonly userName: string;
  /** The message's REASON. */
  readonly reason: string | undefined;
  readonly verify: Verify;
  /** Refuses the event, and undoes all that it wrote. It throws, so nothing after it runs. */
  readonly nack: (text: string, options?: ProblemOptions) => never;
}

export interface ValidateContext<Details> extends EventContext<Details> {
  readonly db: ReadDb;
}

export interface CommitContext<Details> extends EventContext<Details> {
  readonly db: Db;
  /** The result to return. Each object becomes an entry of GENERATED. */
  readonly ack: (...generated: object[]) => Ack;
  /** Runs `effect` once, after the commit. A failure is logged, and the event stands. */
  readonly afterCommit: (effect: () => unknown) => void;
}

export interface EventOptions<Input extends z.ZodType> {
  /** A table's `insertShape`, `modifyShape` or `keyShape`, or any zod schema of an object with camelCase keys. */
  readonly input: Input;
  /** Runs first, in the same transaction. With VALIDATE, nothing else runs. */
  onValidate?(context: ValidateContext<z.output<Input>>): unknown;
  /** May be run again after a conflict, so it must have no effect but through `db` and `afterCommit`. */
  onCommit(context: CommitContext<z.output<Input>>): Ack | void | Promise<Ack | void>;
}

export interface EventDefinition<Input extends z.ZodType = z.ZodType> extends EventOptions<Input> {
  readonly kind: 'event';
  /** Without the `EVENT_` of its MESSAGE_TYPE. */
  readonly name: string;
}

/** Declares the event `EVENT_<name>`. Its handlers run in one serialisable transaction. */
export function event<Input extends z.ZodType>(name: string, options: EventOptions<Input>): EventDefinition<Input> {
  checkResourceName('An event', name, 80);
  checkOptionNames(`The event ${name}`, options, ['input', 'onValidate', 'onCommit']);
  if (name.startsWith('EVENT_'))
    throw new DefinitionError(`The event ${name} must be named without EVENT_, which is added`);
  if (PLATFORM_EVENTS.includes(name)) throw new DefinitionError(`The event name ${name} is Tidewire's own`);
  if (!options.input?._zod)
    throw new DefinitionError(`The event ${name} needs an input: a table's shape or a zod schema`);
  if (typeof options.onCommit !== 'function') throw new DefinitionError(`The event ${name} needs an onCommit`);
  return { ...options, kind: 'event', name };
}
