import type { Insert, Row, Table } from '@tidewire/model';
import type { z } from 'zod';
import type { Ack, CommitContext, EventContext, ValidateContext } from '../context.js';
import type { EventDefinition, EventRules } from '../event.js';
import type { Draft } from './states.js';

interface Rows<R, Previous> {
  readonly row: R;
  /** The stored row, or null for an insert. */
  readonly previous: Readonly<Previous>;
}

/** The options of a generated event. Its write and its ack are implicit. */
export interface StateEventOptions<
  T extends Table,
  Details,
  Validated,
  R = Draft<T>,
  Previous = Row<T>,
> extends EventRules<Details, T> {
  /** Adjusts `row`, which has the details applied, in place. */
  onEvent?(context: EventContext<Details> & Rows<R, Previous>): unknown;
  /** Runs once the machine has allowed the write. */
  onValidate?(context: ValidateContext<Details> & Rows<Readonly<R>, Previous>): Validated | Promise<Validated>;
  /** Runs after the write, with the row as stored. An ack that it returns takes the place of the implicit one. */
  onCommit?(
    context: CommitContext<Details, Validated> & Rows<Readonly<Row<T>>, Previous>,
  ): Ack | void | Promise<Ack | void>;
}

interface OwnOptions<
  T extends Table,
  Input extends z.ZodType,
  Validated,
  R = Draft<T>,
  Previous = Row<T>,
> extends StateEventOptions<T, z.output<Input>, Validated, R, Previous> {
  /** In place of `<TABLE>_INSERT` and the like. */
  readonly name?: string;
  /** In place of the table's shape. Its members that are fields of the table are written, and the rest are for the hooks. */
  readonly input?: Input;
}

/** A list of events. Each method gives a new list, with that event's own options, or with false, without the event. */
export interface StateEvents<T extends Table, State extends string> extends ReadonlyArray<EventDefinition> {
  insert<Input extends z.ZodType = T['insertShape'], Validated = undefined>(
    options: OwnOptions<T, Input, Validated, Insert<T>, null> | false,
  ): StateEvents<T, State>;

  modify<Input extends z.ZodType = T['modifyShape'], Validated = undefined>(
    options: OwnOptions<T, Input, Validated> | false,
  ): StateEvents<T, State>;

  transition<Input extends z.ZodType = T['keyShape'], Validated = undefined>(
    to: State,
    options: OwnOptions<T, Input, Validated> | false,
  ): StateEvents<T, State>;
}
