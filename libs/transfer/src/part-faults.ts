import { columnList, quote, sameColumns, type Session, type TextRow } from '@tidewire/db';
import { showFields, type Column } from '@tidewire/model';
import { DataFileError, showPlace, type Place } from '@tidewire/tabular';
import type { LoadPlan } from './load-plan.js';
import type { PartSql } from './part-sql.js';
import type { Part } from './stage.js';

export function missingValue(place: Place, { wireName }: Column, found: string = 'an empty cell'): DataFileError {
  return new DataFileError({ ...place, column: wireName }, `expected a value, but found ${found}`, 'MISSING_FIELD');
}

/** Finds the line that keeps a section from being written. Each method throws if there is one. */
export class PartFaults {
  constructor(
    private readonly session: Session,
    private readonly plan: LoadPlan,
    private readonly part: Part,
    private readonly sql: PartSql,
  ) {}

  /** Two lines for one row: which of them won would be a matter of chance. */
  async repeatedKey(): Promise<void> {
    const { columns } = this.plan.keyOf(this.part.stage.table);
    await this.repeats(columns, `SELECT * FROM ${this.sql.input}`);
  }

  async missingRow(): Promise<void> {
    const { table } = this.part.stage;
    const { columns } = this.plan.keyOf(table);
    const [line, ...key] = (await this.first(columnList(columns), `${this.sql.input} WHERE ${this.sql.isNew}`)) ?? [];
    if (!line) return;
    const problem = `expected the key of a row, but ${table.name} has none with ${show(columns, key)}`;
    throw new DataFileError(this.placeOf(line, columns), problem, 'RECORD_NOT_FOUND');
  }

  /** For an upsert, whose new rows need more than its changed ones. */
  async incompleteRow(): Promise<void> {
    const { stage, section } = this.part;
    const required = stage.table.stored.filter((column) => this.plan.isRequired(column));
    if (required.length === 0) return;
    const names = columnList(required);
    const [line, ...values] =
      (await this.first(names, `${this.sql.input} WHERE num_nulls(${names}) > 0 AND ${this.sql.isNew}`)) ?? [];
    if (!line) return;
    const column = required[values.indexOf(null)]!;
    const found = section.columns.includes(column) ? 'an empty cell' : 'no such column';
    throw missingValue(this.placeOf(line, []), column, `${found}, and the row is new`);
  }

  async duplicateKey(): Promise<void> {
    const { table } = this.part.stage;
    const uniques = table.indices.filter(({ unique }) => unique).map(({ columns }) => columns);
    for (const columns of [...uniques, [table.column('recordId')]]) {
      const written = this.rowsAsWritten(columns);
      await this.repeats(columns, written);
      const clashes = `(${written}) input WHERE __part = ${this.part.number} AND EXISTS (
        SELECT FROM ${this.sql.target} target
        WHERE ${sameColumns(columns, 'target', 'input')} AND target.record_id IS DISTINCT FROM input.__replaces)`;
      const [line, ...key] = (await this.first(columnList(columns), clashes)) ?? [];
      if (!line) continue;
      const advice = this.plan.mode === 'insert' ? '. --upsert changes rows that exist' : '';
      const problem = `expected a new key, but ${table.name} already has a row with ${show(columns, key)}${advice}`;
      throw new DataFileError(this.placeOf(line, columns), problem, 'DUPLICATE_KEY');
    }
  }

  /** The line with the longest indexed values, for a refusal that says only that one is too long. */
  async longestKey(problem: string): Promise<void> {
    const indexed = new Set(this.part.stage.table.indices.flatMap(({ columns }) => columns));
    const sizes = [...indexed].map(({ sqlName }) => `pg_column_size(${quote(sqlName)})`);
    const [[line] = []] = await this.session.once(
      `SELECT __line FROM ${this.sql.input} ORDER BY greatest(${sizes.join(', ')}) DESC NULLS LAST, __line LIMIT 1`,
    );
    if (line) throw new DataFileError(this.placeOf(line, []), problem);
  }

  /** The values that `columns` would have, with the RECORD_ID of the row that each line changes or replaces. */
  private rowsAsWritten(columns: readonly Column[]): string {
    const { plan, sql, part } = this;
    const values = columns.map((column) => {
      const changed = sql.changedValue(column) ?? columnList([column], 'target');
      const either = `CASE WHEN target.record_id IS NULL THEN ${sql.newValue(column)} ELSE ${changed} END`;
      return `${plan.onlyInserts ? sql.newValue(column) : either} AS ${quote(column.sqlName)}`;
    });
    const isInsert = plan.mode === 'insert';
    return `SELECT __part, __line, target.record_id AS __replaces, ${values.join(', ')}
      FROM ${part.stage.name} input LEFT JOIN ${sql.target} target ON ${isInsert ? 'false' : sql.matches}
      WHERE __part ${isInsert ? '<=' : '='} ${part.number}`;
  }

  private async repeats(columns: readonly Column[], rows: string): Promise<void> {
    const names = columnList(columns);
    const ranked = `(SELECT __line, lag(__part) OVER same AS __other_part, lag(__line) OVER same AS __other_line, ${names}
      FROM (${rows}) written WHERE num_nulls(${names}) = 0
      WINDOW same AS (PARTITION BY ${names} ORDER BY __part, __line)) ranked WHERE __other_line IS NOT NULL`;
    const [line, otherPart, otherLine, ...key] =
      (await this.first(`__other_part, __other_line, ${names}`, ranked)) ?? [];
    if (!line) return;
    const other = this.part.stage.parts[Number(otherPart)]!;
    const where =
      other === this.part ? `line ${otherLine}` : showPlace({ ...other.section.place, line: Number(otherLine) });
    const problem = `expected each key once, but ${show(columns, key)} is also at ${where}`;
    throw new DataFileError(this.placeOf(line, columns), problem, 'DUPLICATE_KEY');
  }

  private async first(outputs: string, from: string): Promise<TextRow | undefined> {
    return (await this.session.once(`SELECT __line, ${outputs} FROM ${from} ORDER BY __line LIMIT 1`))[0];
  }

  private placeOf(line: string, columns: readonly Column[]): Place {
    return {
      ...this.part.section.place,
      line: Number(line),
      column: columns.map(({ wireName }) => wireName).join(' and '),
    };
  }
}

function show(columns: readonly Column[], texts: TextRow): string {
  return showFields(
    columns,
    Object.fromEntries(columns.map((column, at) => [column.name, column.fromSql(texts[at]!)])),
  );
}
