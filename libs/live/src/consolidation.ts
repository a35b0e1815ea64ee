import { changedColumns, keyOf, messageOf, showFields, type AnyRow } from '@tidewire/model';
import type { Accumulator } from './aggregates.js';
import type { ConsolidatorDefinition } from './consolidator.js';
import { rowRef, type LiveRow, type RowChange } from './live-source.js';
import type { Mirror } from './mirror.js';
import type { RowIndex } from './table-copy.js';

interface Group {
  readonly id: string;
  readonly key: AnyRow;
  readonly accumulators: readonly Accumulator[];
  size: number;
}

/** An output row that differs from what it should be. */
export interface Correction {
  /** The group's key and the owned fields, with absolute values. */
  readonly values: AnyRow;
  /** Whether the group has rows. An emptied group's row is zeroed, but not made again once it is deleted. */
  readonly mustExist: boolean;
}

/** Keeps one consolidator's totals, and works out what to write so that the output table equals them. */
export class Consolidation {
  /** Why an input row is left out, or a group is not written. */
  private readonly problems = new Map<LiveRow | string, string>();
  private readonly groups = new Map<string, Group>();
  private readonly members = new Map<LiveRow, { group: Group; terms: unknown[] }>();
  private readonly outputRows: RowIndex;
  private readonly related: { name: string; rows: RowIndex }[];
  private stale = new Map<string, AnyRow>();

  constructor(
    readonly definition: ConsolidatorDefinition,
    mirror: Mirror,
    /** Told of a problem when there was none. */
    private readonly onProblem: (problem: string) => void,
  ) {
    const { input, output, index, related } = definition;
    this.outputRows = mirror.copyOf(output).index(index.columns);
    mirror.watch(input, (changes) => changes.forEach((change) => this.move(change)));
    // The output is followed too, so that a row changed by hand, or left behind by an earlier run, is mended.
    mirror.watch(output, (changes) => forEachVersion(changes, (row) => this.markStale(row)));
    this.related = Object.entries(related).map(([name, table]) => {
      const { columns } = table.primaryKey;
      const outputs = mirror.copyOf(output).index(columns.map((column) => output.column(column.name)));
      mirror.watch(table, (changes) =>
        forEachVersion(changes, (row) => outputs.rowsAt(keyOf(columns, row))?.forEach((each) => this.markStale(each))),
      );
      return { name, rows: mirror.copyOf(table).index(columns) };
    });
  }

  get firstProblem(): string | undefined {
    return this.problems.values().next().value;
  }

  get hasWork(): boolean {
    return this.stale.size > 0;
  }

  /**
   * The writes for the groups touched since the last call. The copy of the output lags behind earlier writes, but each
   * of those comes back through the feed and makes its group stale again, so the table ends up right.
   */
  takeCorrections(): Correction[] {
    const { owned, index } = this.definition;
    const corrections: Correction[] = [];
    for (const [id, key] of this.stale) {
      const group = this.groups.get(id);
      const [stored] = this.outputRows.rowsAt(id) ?? [];
      this.problems.delete(id);
      if (!group && !stored) continue;
      try {
        const values = this.valuesOf(group ?? this.newGroup(id, key));
        if (!stored || changedColumns(owned, stored, values).length > 0)
          corrections.push({ values, mustExist: !!group });
      } catch (error) {
        this.report(id, `The group ${showFields(index.columns, key)} is not written: ${messageOf(error)}`);
      }
    }
    this.stale = new Map();
    return corrections;
  }

  /** Records that the database refused a correction. The group's next change tries again. */
  refused({ values }: Correction, error: unknown): void {
    const { columns } = this.definition.index;
    this.report(keyOf(columns, values), `The group ${showFields(columns, values)} is not written: ${messageOf(error)}`);
  }

  markStale(key: AnyRow): void {
    this.stale.set(keyOf(this.definition.index.columns, key), key);
  }

  private report(subject: LiveRow | string, text: string): void {
    const problem = `${this.definition.name}: ${text}`;
    if (this.problems.size === 0) this.onProblem(problem);
    this.problems.set(subject, problem);
  }

  private move({ live, after }: RowChange): void {
    const member = this.members.get(live);
    this.members.delete(live);
    this.problems.delete(live);
    if (member) this.tally(member.group, member.terms, -1);
    try {
      if (after) this.join(live, after);
    } catch (error) {
      const { input } = this.definition;
      const key = input.root.primaryKey.columns.filter(({ name }) => name in after!);
      const row = key.length > 0 ? showFields(key, after!) : `ROW_REF ${rowRef(live)}`;
      this.report(live, `The row of ${input.name} with ${row} is left out: ${messageOf(error)}`);
    }
  }

  private join(live: LiveRow, row: AnyRow): void {
    const { where, groupBy, index, totals } = this.definition;
    const given = !where || where(row) ? groupBy(row) : null;
    if (!given) return;
    const key: AnyRow = {};
    for (const column of index.columns) key[column.name] = column.accept(given[column.name]);
    const terms = totals.map(({ aggregate, column }) => aggregate.termOf(row, column));
    const id = keyOf(index.columns, key);
    const group = this.groups.get(id) ?? this.newGroup(id, key);
    this.members.set(live, { group, terms });
    this.tally(group, terms, 1);
  }

  private tally(group: Group, terms: readonly unknown[], sign: 1 | -1): void {
    terms.forEach((term, at) => term !== null && group.accumulators[at]!.add(term, sign));
    group.size += sign;
    if (group.size > 0) this.groups.set(group.id, group);
    else this.groups.delete(group.id);
    this.stale.set(group.id, group.key);
  }

  private newGroup(id: string, key: AnyRow): Group {
    return {
      id,
      key,
      size: 0,
      accumulators: this.definition.totals.map(({ aggregate, column }) => aggregate.start(column)),
    };
  }

  private valuesOf({ key, accumulators }: Group): AnyRow {
    const { index, totals, derived } = this.definition;
    const values: AnyRow = {};
    for (const { name } of index.columns) values[name] = key[name];
    totals.forEach(({ column }, at) => (values[column.name] = column.acceptCalculated(accumulators[at]!.result())));
    const related: AnyRow = {};
    for (const { name, rows } of this.related) [related[name] = null] = rows.rowsAt(keyOf(rows.columns, key)) ?? [];
    for (const { column, calculate } of derived)
      values[column.name] = column.acceptCalculated(calculate(values, related));
    return values;
  }
}

function forEachVersion(changes: readonly RowChange[], visit: (row: AnyRow) => void): void {
  for (const { before, after } of changes) {
    if (before) visit(before);
    if (after) visit(after);
  }
}
