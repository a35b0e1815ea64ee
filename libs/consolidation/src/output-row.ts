import { changedColumns, pickFields, type AnyRow } from '@tidewire/model';
import type { Plan } from './definition/plan.js';
import { fitted } from './functions/values.js';
import type { Group } from './groups.js';
import { INITIAL } from './member.js';

/** A write that makes an output row what it should be. Its values are absolute. */
export interface Correction {
  readonly operation: 'INSERT' | 'MODIFY' | 'DELETE';
  /** The group's key and the owned fields, and for an insert the rest. */
  readonly values: AnyRow;
}

/** The write that a group needs, if any. It throws if the row cannot be worked out. */
export function correctionOf(plan: Plan, group: Group, stored: AnyRow | null, related: AnyRow): Correction | undefined {
  const { index, owned, whenEmpty } = plan;
  if (group.size === 0 && whenEmpty === 'DELETE')
    return stored ? { operation: 'DELETE', values: group.key } : undefined;
  const row = outputRow(plan, group, stored, related);
  if (!stored) return { operation: 'INSERT', values: row };
  if (changedColumns(owned, stored, row).length === 0) return undefined;
  return { operation: 'MODIFY', values: pickFields([...index.columns, ...owned], row) };
}

/** A group's output row: a function of its rows, its related rows and the stored fields that are not owned. */
export function outputRow(plan: Plan, group: Group, stored: AnyRow | null, related: AnyRow): AnyRow {
  const { totals, derived } = plan;
  const start = startingRow(plan, group, stored);
  const row = { ...start };
  const oldest = group.members?.minKey()?.row ?? null;
  totals.forEach(({ column, aggregate }, at) => {
    const accumulator = group.accumulators[at]!;
    const initial = aggregate.initialTermOf?.(oldest, start) ?? null;
    if (initial !== null) accumulator.add(initial, 1, INITIAL);
    try {
      row[column.name] = fitted(column, accumulator.result());
    } finally {
      if (initial !== null) accumulator.add(initial, -1, INITIAL);
    }
  });
  for (const { column, calculate } of derived) row[column.name] = fitted(column, calculate(row, related));
  return plan.onCommit ? committed(plan, group, row, related) : row;
}

/** What was written before is hidden, so that no result can depend on an earlier one. */
function startingRow(plan: Plan, { key, groupId }: Group, stored: AnyRow | null): AnyRow {
  const { source, output, declared, owned, build } = plan;
  const built = stored ? undefined : build?.(groupId);
  for (const name of Object.keys(built ?? {})) output.column(name);
  const row: AnyRow = {};
  for (const column of declared) {
    const { name, spec } = column;
    // Given rows are never written, so what is stored is not their result.
    const isHidden = owned.includes(column) && !(stored && !source);
    if (name in key) row[name] = key[name];
    else if (isHidden || (!stored && spec.generator)) row[name] = spec.default ?? null;
    else row[name] = stored ? stored[name] : column.accept(built?.[name] ?? spec.default);
  }
  return row;
}

function committed({ onCommit, adjusted }: Plan, group: Group, row: AnyRow, related: AnyRow): AnyRow {
  const output = { ...row };
  onCommit!({ input: group.members!.maxKey()?.row ?? null, output, related });
  const stray = Object.keys(output).find(
    (name) => output[name] !== row[name] && !adjusted.some((column) => column.name === name),
  );
  if (stray) throw new Error(`onCommit set ${stray}, which is not listed in adjusts`);
  for (const column of adjusted) output[column.name] = fitted(column, output[column.name]);
  return output;
}
