import { messageOf, showFields, type AnyRow } from '@tidewire/model';
import type { Plan } from './definition/plan.js';
import type { Group } from './groups.js';
import { MemberError, nameOf, type Member } from './member.js';

export function rowProblem({ name, inputName, source }: Plan, member: Member, error: unknown): string {
  return `${name}: The row of ${inputName} with ${nameOf(source, member)} cannot be counted: ${messageOf(error)}`;
}

export function groupProblem({ name, index, source }: Plan, key: AnyRow, error: unknown): string {
  const culprit = error instanceof MemberError ? `, because of ${nameOf(source, error.member)}` : '';
  return `${name}: The group ${showFields(index.columns, key)} has no result${culprit}: ${messageOf(error)}`;
}

export function missingRow({ name, index, output }: Plan, key: AnyRow): string {
  return `${name}: ${output.name} has no row with ${showFields(index.columns, key)}`;
}

/** What a row adds to each total, as the app's functions gave it. */
export function termValues({ totals }: Plan, terms: readonly unknown[]): unknown[] {
  return totals.map(({ aggregate: { valueIn } }, at) =>
    valueIn && terms[at] !== null ? valueIn(terms[at]) : terms[at],
  );
}

/** The line that `logFunctions` gives for a join or a leave. */
export function tallyLine(plan: Plan, { key }: Group, member: Member, terms: readonly unknown[], sign: 1 | -1): string {
  const { name, source, index, totals } = plan;
  const values = termValues(plan, terms);
  const calls = totals.map(
    ({ column, aggregate }, at) => `${column.wireName} ${aggregate.name}(${column.show(values[at])})`,
  );
  const movement = `${nameOf(source, member)} ${sign > 0 ? 'joins' : 'leaves'} ${showFields(index.columns, key)}`;
  return `${name}: ${movement}: ${calls.join(', ')}`;
}

/** The line that `logFunctions` gives for a result. */
export function resultLine({ name, index, owned }: Plan, row: AnyRow): string {
  return `${name}: ${showFields(index.columns, row)} comes to ${showFields(owned, row)}`;
}
