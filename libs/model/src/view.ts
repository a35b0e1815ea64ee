import type { Column } from './column.js';
import { DerivedColumn } from './derived-column.js';
import { TidewireError } from './errors.js';
import type { Field } from './field.js';
import type { Join, JoinedRows } from './join.js';
import { rowFactory, type AnyRow } from './row.js';
import { Source } from './source.js';
import type { Table } from './table.js';

/** A field of a view, and the field of a table that it shows. */
export interface Selection {
  readonly column: Column;
  /** `root`, or a join's name. */
  readonly alias: string;
  readonly from: Column;
}

export interface ViewPlan {
  readonly root: Table;
  /** Each join may refer to the root and to the joins before it. */
  readonly joins: readonly Join[];
  readonly selections: readonly Selection[];
  readonly derived: readonly DerivedColumn[];
  /** The parameters that have no value yet. */
  readonly parameters: readonly Column[];
}

/** A view. `view` gives one that also knows its fields' types. */
export class View extends Source {
  readonly kind = 'view';
  /** @internal */
  readonly root: Table;
  private readonly blankRow: () => AnyRow;

  /** @internal */
  constructor(
    name: string,
    /** @internal */
    readonly plan: ViewPlan,
  ) {
    super(name, [...plan.selections.map(({ column }) => column), ...plan.derived]);
    this.root = plan.root;
    this.blankRow = rowFactory(this.columns);
  }

  derive(name: string, type: Field, calculation: never): View {
    const column = new DerivedColumn(this.name, name, type, calculation);
    return new View(this.name, { ...this.plan, derived: [...this.plan.derived, column] });
  }

  bind(values: never): View {
    const given = values as AnyRow;
    const bound = new Map(this.plan.parameters.map((each) => [each.name, each.accept(given[each.name])]));
    const joins = this.plan.joins.map((join) => join.bind(bound));
    return new View(this.name, { ...this.plan, joins, parameters: [] });
  }

  /** @internal */
  override rootColumn(name: string): Column | undefined {
    const from = this.plan.selections.find(({ column, alias }) => column.name === name && alias === 'root')?.from;
    return from && this.root.stored.includes(from) ? from : undefined;
  }

  /** Builds the view's row from one row, or null, for the root and each join. @internal */
  project(rows: JoinedRows): AnyRow {
    const row = this.blankRow();
    for (const { column, alias, from } of this.plan.selections) row[column.name] = rows[alias]?.[from.name] ?? null;
    for (const column of this.plan.derived) row[column.name] = column.calculate(row, rows);
    return row;
  }
}

export function isView(source: Source): source is View {
  return source.kind === 'view';
}

/** The joins that make a source's rows. A table has none. */
export function joinsOf(source: Source): readonly Join[] {
  return isView(source) ? source.plan.joins : [];
}

/** Every table that a source reads, once each. */
export function tablesOf(source: Source): Table[] {
  return [...new Set([source.root, ...joinsOf(source).map(({ table }) => table)])];
}

export function parametersOf(source: Source): readonly Column[] {
  return isView(source) ? source.plan.parameters : [];
}

export function requireBound(source: Source): void {
  const parameters = parametersOf(source);
  if (parameters.length === 0) return;
  const names = parameters.map(({ name }) => name).join(', ');
  throw new TidewireError('INVALID_PARAMETER', `${source.name} needs its parameters: call .bind({ ${names} })`);
}
