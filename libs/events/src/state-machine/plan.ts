import { unguarded, type Db, type ReadDb } from '@tidewire/db';
import { pickFields, showFields, TidewireError, type AnyRow, type Column, type Table } from '@tidewire/model';
import type { Route, StateGraph } from './state-graph.js';
import type { HookTools, Transition } from './states.js';

export type AnyTransition = Transition<Table, string, unknown>;
export type Adjust = (row: AnyRow) => unknown;

/** A write that has passed the machine's rules and hooks, and is yet to be made. */
export interface Plan {
  readonly route: Route;
  readonly previous: AnyRow | null;
  /** The row as it will be, but for what the database and the stamps add. */
  readonly row: AnyRow;
  /** What to give to insert or modify. */
  readonly values: AnyRow;
}

export async function planCreate(graph: StateGraph, tools: HookTools, given: AnyRow, adjust?: Adjust): Promise<Plan> {
  const { table, column } = graph;
  const row: AnyRow = {};
  for (const { name, spec } of table.declared) if (isOpen(spec)) row[name] = spec.default ?? null;
  row[column.name] = graph.firstState;
  Object.assign(row, accepted(table, given));
  await adjust?.(row);
  const route = graph.entry(column.accept(row[column.name]) as string, tools.nack);
  await runOnEvent(graph, tools, route, row, null);
  const values = accepted(table, row);
  for (const each of table.declared) if (isOpen(each.spec)) values[each.name] ??= each.accept(null);
  return validated(tools, { route, previous: null, row: Object.freeze(values), values });
}

/** `given` holds the fields to change, and may hold the TIMESTAMP that the caller saw. */
export async function planUpdate(
  graph: StateGraph,
  tools: HookTools,
  previous: AnyRow,
  given: AnyRow,
  adjust?: Adjust,
): Promise<Plan> {
  const { table, column } = graph;
  const row = { ...pickFields(table.declared, table.copyRow(previous)), ...accepted(table, given, previous) };
  await adjust?.(row);
  const state = column.accept(row[column.name]) as string;
  const isNamed = state !== graph.stateOf(previous) || given[column.name] !== undefined;
  const route = graph.change(previous, isNamed ? state : undefined, tools.nack);
  await runOnEvent(graph, tools, route, row, previous);
  const changes = accepted(table, row, previous);
  const rekeyed = table.primaryKey.columns.find(({ name }) => name in changes);
  if (rekeyed)
    tools.nack(`${rekeyed.wireName} is in the primary key of ${table.name}, and cannot change`, {
      field: rekeyed.name,
    });
  const values = { ...pickFields(table.primaryKey.columns, previous), ...changes, timestamp: given.timestamp };
  return validated(tools, {
    route,
    previous,
    row: Object.freeze({ ...pickFields(table.declared, previous), ...changes }),
    values,
  });
}

export async function carryOut({ table }: StateGraph, tools: HookTools<Db>, plan: Plan): Promise<AnyTransition> {
  const { route, previous, values } = plan;
  const db = unguarded(tools.db);
  const row = previous ? (await db.modify(table, values)).row : await db.insert(table, values);
  // Frozen, so that a hook that tries to adjust the row too late fails.
  for (const hooks of route.hooks)
    if (hooks.onCommit) await hooks.onCommit({ ...tools, ...transitionOf(route, Object.freeze({ ...row }), previous) });
  return transitionOf(route, row, previous);
}

export function transitionOf(
  { from, to, effect }: Pick<Route, 'from' | 'to' | 'effect'>,
  row: AnyRow,
  previous: AnyRow | null,
): AnyTransition {
  return { from, to, effect, row, previous };
}

export async function storedRow(db: ReadDb, table: Table, key: AnyRow): Promise<AnyRow> {
  const row = await db.get(table, key);
  if (row) return row;
  const { columns } = table.indices.find(
    (index) => index.unique && index.columns.every(({ name }) => key[name] !== undefined),
  )!;
  throw new TidewireError('RECORD_NOT_FOUND', `${table.name} has no row with ${showFields(columns, key)}`);
}

function isOpen({ generator, stamp }: Column['spec']): boolean {
  return !generator && !stamp;
}

/** The stored fields that `given` sets, checked. Those that `previous` has already are left out, and so not judged again. */
function accepted(table: Table, given: AnyRow, previous?: AnyRow): AnyRow {
  for (const name in given) table.column(name);
  const values: AnyRow = {};
  for (const column of table.declared) {
    const [value, old] = [given[column.name], previous?.[column.name]];
    if (value === undefined || value === old) continue;
    const checked = column.accept(value);
    if (!previous || !column.equal(old, checked)) values[column.name] = checked;
  }
  return values;
}

async function runOnEvent(
  graph: StateGraph,
  tools: HookTools,
  route: Route,
  row: AnyRow,
  previous: AnyRow | null,
): Promise<void> {
  for (const hooks of route.hooks)
    if (hooks.onEvent) await hooks.onEvent({ ...tools, ...transitionOf(route, row, previous) });
  if (graph.stateOf(row) !== route.to) graph.reject(`has an onEvent that changes the state, on the way to ${route.to}`);
}

async function validated(tools: HookTools, plan: Plan): Promise<Plan> {
  const { route, row, previous } = plan;
  for (const hooks of route.hooks)
    if (hooks.onValidate) await hooks.onValidate({ ...tools, ...transitionOf(route, row, previous) });
  return plan;
}
