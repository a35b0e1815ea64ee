import type { Column } from './column.js';
import { failureWarning } from './failure-warning.js';
import type { AnyRow } from './row.js';
import type { Table } from './table.js';

/** One row, or null for a miss, under `root` and under each join's name. */
export type JoinedRows = Readonly<Record<string, AnyRow | null>>;

export type Operand =
  | { readonly kind: 'field'; readonly alias: string; readonly column: Column }
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'parameter'; readonly column: Column };

/** A field of the joined table, and what it must equal. */
export interface Condition {
  readonly column: Column;
  readonly operand: Operand;
}

/** The part of a join's key that a function supplies. */
export interface DynamicKey {
  readonly columns: readonly Column[];
  readonly calculate: (rows: JoinedRows) => AnyRow | null;
}

/** Checks what an app's key function gives. One that throws matches nothing, so one bad row stops no view. */
export function dynamicKey(label: string, columns: readonly Column[], key: (rows: JoinedRows) => unknown): DynamicKey {
  const warn = failureWarning(`${label} matches nothing where its key fails`);
  const calculate = (rows: JoinedRows): AnyRow | null => {
    try {
      const values = key(rows) as AnyRow | null | undefined;
      if (!values || columns.some(({ name }) => values[name] === null)) return null;
      return Object.fromEntries(columns.map((column) => [column.name, column.acceptSought(values[column.name])]));
    } catch (error) {
      warn(error);
      return null;
    }
  };
  return { columns, calculate };
}

export class Join {
  /** The fields of the joined table that are compared. */
  readonly columns: readonly Column[];
  /** Whether several rows can match. */
  readonly many: boolean;

  constructor(
    readonly alias: string,
    readonly table: Table,
    readonly inner: boolean,
    readonly conditions: readonly Condition[],
    readonly dynamic?: DynamicKey,
  ) {
    this.columns = [...(dynamic?.columns ?? []), ...conditions.map(({ column }) => column)];
    this.many = !table.indices.some(
      (index) => index.unique && index.columns.every((column) => this.columns.includes(column)),
    );
  }

  /** The values that a matching row has in `columns`. Null when nothing can match: as in SQL, null equals nothing. */
  sought(rows: JoinedRows): AnyRow | null {
    const values = this.dynamic ? this.dynamic.calculate(rows) : {};
    if (!values) return null;
    for (const { column, operand } of this.conditions) {
      const value = valueOf(operand, rows);
      if (value === null || value === undefined) return null;
      values[column.name] = value;
    }
    return values;
  }

  bind(parameters: ReadonlyMap<string, unknown>): Join {
    const conditions = this.conditions.map(({ column, operand }): Condition => {
      if (operand.kind !== 'parameter') return { column, operand };
      return { column, operand: { kind: 'literal', value: parameters.get(operand.column.name) } };
    });
    return new Join(this.alias, this.table, this.inner, conditions, this.dynamic);
  }
}

function valueOf(operand: Operand, rows: JoinedRows): unknown {
  if (operand.kind === 'field') return rows[operand.alias]?.[operand.column.name];
  return operand.kind === 'literal' ? operand.value : null;
}
