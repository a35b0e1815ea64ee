import { Column } from './column.js';
import { failureWarning } from './failure-warning.js';
import type { Field } from './field.js';
import type { AnyRow } from './row.js';

type Calculation = (row: AnyRow, sources?: unknown) => unknown;

/** A field that is calculated from its row and never stored. */
export class DerivedColumn extends Column {
  private readonly warn: (error: unknown) => void;

  constructor(
    owner: string,
    name: string,
    field: Field,
    private readonly calculation: Calculation,
  ) {
    super(owner, name, field.spec);
    this.warn = failureWarning(`${owner}.${name} is null where its calculation fails`);
  }

  /** A calculation that throws, or gives a value outside its type, spoils only its own value. */
  calculate(row: AnyRow, sources?: unknown): unknown {
    try {
      return this.acceptCalculated(this.calculation(row, sources));
    } catch (error) {
      this.warn(error);
      return null;
    }
  }
}
