import {
  checkOptionNames,
  DefinitionError,
  didYouMean,
  showFields,
  type AnyRow,
  type Column,
  type Table,
} from '@tidewire/model';
import type { Nack } from '../context.js';
import type { Hooks, StateOptions, States, TransitionOptions } from './states.js';

const HOOKS = ['onEvent', 'onValidate', 'onCommit'] as const;

/** One way for a row to be written. */
export interface Route {
  readonly from: string | null;
  readonly to: string;
  readonly effect: unknown;
  readonly priority: number;
  /** The step's own, then those of the state that it leads to. */
  readonly hooks: readonly Hooks<Table, string, unknown>[];
}

type Step = TransitionOptions<Table, string, unknown>;

const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** A machine's rules, checked. It reads and writes nothing. */
export class StateGraph {
  readonly column: Column;
  /** The routes of new rows. */
  readonly entries: Route[] = [];
  readonly transitions: Route[] = [];
  /** The routes within mutable states. */
  readonly stays: Route[] = [];
  private readonly deletable: string[] = [];
  private readonly owner: string;

  constructor(
    readonly table: Table,
    field: string,
    private readonly states: States<Table, string, unknown>,
  ) {
    if (table?.kind !== 'table' || table.auditOf)
      throw new DefinitionError('A state machine needs a table that the app writes');
    this.owner = `The state machine of ${table.name}`;
    this.column =
      table.stored.find(({ name, spec }) => name === field && spec.type === 'ENUM') ??
      this.reject(`needs a stored enum field, which ${field} is not`);
    if (table.primaryKey.columns.includes(this.column))
      this.reject(`cannot be on ${field}, which is in the primary key`);
    for (const [state, options] of Object.entries(states ?? {})) this.addState(state, options ?? {});
    this.checkReach();
  }

  stateOf(row: AnyRow): string {
    return row[this.column.name] as string;
  }

  /** The state of a new row that names none: the field's default if that is initial, or else the first that is. */
  get firstState(): string {
    return (this.entries.find(({ to }) => to === this.column.spec.default) ?? this.entries[0]!).to;
  }

  entry(state: string, nack: Nack): Route {
    return (
      this.entries.find(({ to }) => to === state) ??
      nack(
        `A row of ${this.table.name} cannot start as ${state}, only as ${either.format(this.entries.map(({ to }) => to))}`,
        {
          field: this.column.name,
        },
      )
    );
  }

  /** The route of a write to a stored row. `wanted` is the state that the write names, if it names one. */
  change(stored: AnyRow, wanted: string | undefined, nack: Nack): Route {
    const from = this.stateOf(stored);
    if (wanted !== undefined && (wanted !== from || this.find(from, from)))
      return this.transition(stored, wanted, nack);
    const mutable = this.stays.map(({ to }) => to);
    return this.stays.find(({ to }) => to === from) ?? nack(this.onlyWhile(stored, 'modified', mutable));
  }

  transition(stored: AnyRow, to: string, nack: Nack): Route {
    const from = this.stateOf(stored);
    const route = this.find(from, to);
    if (route) return route;
    const sources = this.transitions.filter((each) => each.to === to).map((each) => each.from!);
    const targets = this.transitions.filter((each) => each.from === from).map((each) => each.to);
    const needs = sources.length > 0 ? `can become ${to} only from ${either.format(sources)}` : `cannot become ${to}`;
    const next = targets.length > 0 ? `It can become ${either.format(targets)}` : `${from} is final`;
    return nack(`${this.describe(stored)}, and ${needs}. ${next}`);
  }

  checkDelete(stored: AnyRow, nack: Nack): void {
    if (!this.deletable.includes(this.stateOf(stored))) nack(this.onlyWhile(stored, 'deleted', this.deletable));
  }

  find(from: string | null, to: string): Route | undefined {
    return (from === null ? this.entries : this.transitions).find((each) => each.from === from && each.to === to);
  }

  reject(problem: string): never {
    throw new DefinitionError(`${this.owner} ${problem}`);
  }

  private describe(stored: AnyRow): string {
    const { name, primaryKey } = this.table;
    return `The row of ${name} with ${showFields(primaryKey.columns, stored)} is ${this.stateOf(stored)}`;
  }

  private onlyWhile(stored: AnyRow, action: string, states: readonly string[]): string {
    const rule =
      states.length > 0 ? `can be ${action} only while ${either.format(states)}` : `can be ${action} in no state`;
    return `${this.describe(stored)}, and ${rule}`;
  }

  private addState(state: string, options: StateOptions<Table, string, unknown>): void {
    const label = `${this.owner}, in ${state},`;
    checkOptionNames(label, options, ['initial', 'mutable', 'deletable', 'to', ...HOOKS]);
    const { initial, mutable, deletable = mutable, to = [] } = options;
    const stay = this.route(state, state, {});
    if (mutable) this.stays.push(stay);
    if (deletable) this.deletable.push(state);
    if (initial) {
      const step = initial === true ? {} : (initial as Step);
      checkOptionNames(`${label} as initial,`, step, ['effect', ...HOOKS]);
      this.entries.push(this.route(null, state, step));
    }
    if (typeof to !== 'object') this.reject(`needs the "to" of ${state} to be a list of states, or an object`);
    const steps = Array.isArray(to)
      ? to.map((target: string) => [target, {}] as const)
      : Object.entries(to as Record<string, Step>);
    for (const [target, step] of steps) {
      checkOptionNames(`${label} to ${target},`, step, ['effect', 'priority', ...HOOKS]);
      this.transitions.push(this.route(state, target, step ?? {}));
    }
  }

  private route(from: string | null, to: string, step: Step): Route {
    const { values = [] } = this.column.spec;
    if (!values.includes(to))
      this.reject(
        `names the state ${to}, which is not a value of ${this.column.name}${didYouMean(String(to), values)}`,
      );
    const { effect, priority = 0 } = step;
    if (!Number.isFinite(priority)) this.reject(`needs a number as the priority from ${from} to ${to}`);
    const hooks = [step, this.states[to]].filter((holder) => HOOKS.some((name) => holder?.[name] !== undefined));
    return { from, to, effect, priority, hooks: hooks as Route['hooks'] };
  }

  private checkReach(): void {
    if (this.entries.length === 0) this.reject('needs an initial state');
    const reached = new Set(this.entries.map(({ to }) => to));
    // A Set's loop also visits what is added on the way.
    for (const state of reached) for (const { from, to } of this.transitions) if (from === state) reached.add(to);
    const lost = this.column.spec.values!.filter((state) => !reached.has(state));
    if (lost.length > 0) this.reject(`cannot reach ${either.format(lost)} from an initial state`);
  }
}
