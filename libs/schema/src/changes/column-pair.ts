import { literal, quote } from '@tidewire/db';
import type { Column } from '@tidewire/model';
import type { FoundCheck, FoundColumn, FoundSequence } from '../catalog/catalog.js';
import { commonType, conversionOf, converted, type Conversion } from '../conversion.js';
import { collated } from '../table-ddl.js';
import type { Moment } from './draft.js';

/** A field, and the column that holds its data so far, if one does. */
export class ColumnPair {
  /** The change of type before the data steps, which every value survives. */
  readonly widening?: Conversion;
  /** The change of type after them. */
  readonly narrowing?: Conversion;
  /** The column's check and counter, if they are right but perhaps for their names. */
  check?: FoundCheck;
  sequence?: FoundSequence;
  hasRightDefault = false;
  /** The renames of enum values that are not done yet. */
  renamedValues: [string, string][] = [];

  constructor(
    readonly column: Column,
    readonly found: FoundColumn | undefined,
    hasDataSteps: boolean,
  ) {
    const { sqlType } = column.codec;
    if (!found || (found.type === sqlType && (collated(sqlType) === sqlType || found.collation === 'C'))) return;
    const direct = conversionOf(found.type, sqlType);
    const common = hasDataSteps ? commonType(found.type, sqlType) : undefined;
    if (!direct.fits) this.widening = direct;
    else if (!common) this.narrowing = direct;
    else [this.widening, this.narrowing] = [conversionOf(found.type, common), conversionOf(common, sqlType)];
  }

  get isRetyped(): boolean {
    return Boolean(this.widening ?? this.narrowing);
  }

  get isRenamed(): boolean {
    return this.found !== undefined && this.found.name !== this.column.sqlName;
  }

  /** SQL for the value before any narrowing. A generated value that is yet to be made counts as null. */
  widened(moment: Moment): string {
    if (moment === 'stepped') return quote(this.column.sqlName);
    if (!this.found) return this.constantDefault;
    const stored = quote(this.found.name);
    return withValuesRenamed(this.widening ? converted(this.widening, stored) : stored, this.renamedValues);
  }

  /** SQL for the value that the remap leaves. */
  final(moment: Moment): string {
    const value = this.widened(moment);
    return `coalesce(${this.narrowing ? converted(this.narrowing, value) : value}, ${this.constantDefault})`;
  }

  private get constantDefault(): string {
    const text = this.column.toSql(this.column.spec.default);
    return `${text === null ? 'NULL' : literal(text)}::${this.column.codec.sqlType}`;
  }
}

export function withValuesRenamed(value: string, renames: readonly (readonly [string, string])[]): string {
  const cases = renames.map(([from, to]) => `WHEN ${literal(from)} THEN ${literal(to)}`);
  return cases.length === 0 ? value : `(CASE ${value} ${cases.join(' ')} ELSE ${value} END)`;
}
