import type { Comparison, Explanation, ServicePlan } from '@tidewire/consolidation';
import {
  changedColumns,
  Decimal,
  isDate,
  type AnyRow,
  type Column,
  type WireRow,
  type WireValue,
} from '@tidewire/model';
import { printTable } from '../output.js';
import { printable } from '../printable.js';

/** `--json` has them all. */
const MAX_PRINTED_ROWS = 1000;
const KINDS = { INSERT: 'MISSING', MODIFY: 'DIFFERENT', DELETE: 'SURPLUS' } as const;

export interface CheckReport {
  readonly name: string;
  readonly groups: number;
  readonly mended?: number;
  /** Groups that a running consolidator was still writing. */
  readonly changing?: number;
  readonly differences: readonly {
    readonly kind: (typeof KINDS)[keyof typeof KINDS];
    readonly key: WireRow;
    readonly stored: WireRow | null;
    readonly expected: WireRow | null;
  }[];
  readonly problems: readonly string[];
}

export interface ExplainReport {
  readonly rows: readonly { readonly row: string; readonly adds: WireRow }[];
  readonly result: WireRow | null;
  readonly stored: WireRow | null;
  readonly problems: readonly string[];
}

/** What a row adds need not be of its field's type, so values are shown by their own. */
function shown(column: Column, value: unknown): WireValue {
  if (value === null || value === undefined) return null;
  if (column.spec.sensitive) return column.show(value);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (Decimal.isDecimal(value)) return value.toFixed();
  if (isDate(value)) return value.toISOString();
  return typeof value === 'object' ? column.show(value) : (value as WireValue);
}

function shownRow(columns: readonly Column[], row: AnyRow): WireRow {
  return Object.fromEntries(columns.map((column) => [column.wireName, shown(column, row[column.name])]));
}

export function checkReport({ name, index, owned }: ServicePlan, found: Comparison): CheckReport {
  const differences = found.differences.map(({ operation, values, stored }) => {
    const columns = operation === 'MODIFY' ? changedColumns(owned, stored!, values) : owned;
    return {
      kind: KINDS[operation],
      key: shownRow(index.columns, values),
      stored: stored && shownRow(columns, stored),
      expected: operation === 'DELETE' ? null : shownRow(columns, values),
    };
  });
  return { name, ...found, differences };
}

export function explainReport({ totals, owned }: ServicePlan, found: Explanation): ExplainReport {
  const { initial, result, stored, problems } = found;
  const start = initial.some((term) => term !== null) ? [{ name: 'initial value', adds: initial }] : [];
  const rows = [...start, ...found.rows].map(({ name, adds }) => ({
    row: name,
    adds: Object.fromEntries(totals.map(({ column }, at) => [column.wireName, shown(column, adds[at])])),
  }));
  return { rows, result: result && shownRow(owned, result), stored: stored && shownRow(owned, stored), problems };
}

const cell = (value: WireValue | undefined): string => printable(String(value ?? ''));

function listed(row: WireRow | null): string {
  const fields = Object.entries(row ?? {}).map(([name, value]) => `${name}=${String(value)}`);
  return printable(fields.join(' ') || 'no row');
}

function printSome<T>(all: readonly T[], print: (some: T[]) => void): void {
  if (all.length > 0) print(all.slice(0, MAX_PRINTED_ROWS));
  if (all.length > MAX_PRINTED_ROWS) console.log(`... and ${all.length - MAX_PRINTED_ROWS} more, which --json lists`);
}

function printProblems(problems: readonly string[]): void {
  printSome(problems, (some) => some.forEach((problem) => console.log(printable(problem))));
}

export function printCheck({ name, groups, mended, changing, differences, problems }: CheckReport): void {
  const counts = [
    `${groups} checked`,
    ...(mended === undefined ? [] : [`${mended} mended`]),
    `${differences.length} wrong`,
    ...(changing ? [`${changing} still changing`] : []),
  ];
  console.log(`${name}: ${counts.join(', ')}`);
  printSome(differences, (some) =>
    printTable([
      ['GROUP', 'STORED', 'EXPECTED'],
      ...some.map(({ key, stored, expected }) => [key, stored, expected].map(listed)),
    ]),
  );
  printProblems(problems);
  if (mended !== undefined && differences.length > 0)
    console.log('The running process has not mended these. Restart it if it has an older definition.');
}

export function printExplanation({ rows, result, stored, problems }: ExplainReport): void {
  const fields = Object.keys(rows[0]?.adds ?? {});
  printSome(rows, (some) =>
    printTable([['ROW', ...fields], ...some.map(({ row, adds }) => [row, ...Object.values(adds)].map(cell))]),
  );
  console.log(`Recomputed: ${listed(result)}\nStored:     ${listed(stored)}`);
  printProblems(problems);
}
