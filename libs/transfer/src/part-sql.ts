import { columnList, literal, newIdSql, qualified, quote, sameColumns } from '@tidewire/db';
import type { Column, DataModel } from '@tidewire/model';
import { isSystemField, type LoadPlan } from './load-plan.js';
import type { Part } from './stage.js';

/** The statements that write one section, from its stage (`input`) to its table (`target`). */
export class PartSql {
  readonly target: string;
  readonly input: string;
  /** Whether `input` and `target` are the same row. */
  readonly matches: string;
  readonly isNew: string;

  constructor(
    private readonly model: DataModel,
    private readonly plan: LoadPlan,
    private readonly part: Part,
  ) {
    const { table, name } = part.stage;
    const key = plan.keyOf(table).columns;
    this.target = qualified(model, table.sqlName);
    this.input = `(SELECT * FROM ${name} WHERE __part = ${part.number}) input`;
    // An audit row never replaces another event that has the same id.
    this.matches = sameColumns(table.auditOf ? [...key, table.column('recordId')] : key, 'target', 'input');
    this.isNew = `NOT EXISTS (SELECT FROM ${this.target} target WHERE ${this.matches})`;
  }

  insert(condition: string = 'true'): string {
    const { table, ids } = this.part.stage;
    const declared = table.stored.filter((column) => !isSystemField(column));
    const values = declared.map((column) => {
      const generated = newIdSql(column, ids.counterFor(column));
      return generated ? `coalesce(${columnList([column], 'input')}, ${generated})` : this.newValue(column);
    });
    const recordId = `coalesce(input.record_id, ${qualified(this.model, 'tidewire_next_stamp')}())`;
    // With TIMESTAMP filled in here, the table's trigger need not run for each row.
    return `INSERT INTO ${this.target} (${columnList(declared)}, record_id, "timestamp")
      SELECT ${values.join(', ')}, __record_id, coalesce(input."timestamp", __record_id)
      FROM (SELECT input.*, ${recordId} AS __record_id FROM ${this.input} WHERE ${condition} ORDER BY __line) input`;
  }

  update(): string {
    const assignments = this.part.stage.table.stored.flatMap((column) => {
      const value = this.changedValue(column);
      return value ? [`${quote(column.sqlName)} = ${value}`] : [];
    });
    return `UPDATE ${this.target} target SET ${assignments.join(', ') || '"timestamp" = target."timestamp"'}
      FROM ${this.input} WHERE ${this.matches}`;
  }

  delete(): string {
    return `DELETE FROM ${this.target} target USING ${this.input} WHERE ${this.matches}`;
  }

  /** A field's value in a new row, or null where it is generated. */
  newValue(column: Column): string {
    const given = columnList([column], 'input');
    const staysNull = this.part.section.columns.includes(column) && !column.spec.notNull;
    const otherwise = staysNull ? null : column.toSql(this.plan.stampOf(column) ?? column.spec.default);
    return otherwise === null ? given : `coalesce(${given}, ${literal(otherwise)})`;
  }

  /** A field's value in a row that exists, if the section changes it. */
  changedValue(column: Column): string | undefined {
    const { section } = this.part;
    if (this.plan.changedBy(section).includes(column)) {
      const given = columnList([column], 'input');
      return column.spec.notNull ? `coalesce(${given}, ${columnList([column], 'target')})` : given;
    }
    const isFixed = column.spec.readonly || this.plan.keyOf(section.target).columns.includes(column);
    const stamp = isFixed ? null : column.toSql(this.plan.stampOf(column));
    return stamp === null ? undefined : literal(stamp);
  }
}
