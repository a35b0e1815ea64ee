import type { Decimal } from '@tidewire/model';
import type { LetterCase } from './letter-case.js';
import { Exact, type ValueType } from './value-types.js';

/** A function in both of its forms, which must agree on every input and never throw. Neither is given null. */
export interface Operation {
  /** Tells it from every other operation, in the key of the criteria. */
  readonly name: string;
  readonly type: ValueType;
  readonly run: (...values: never[]) => unknown;
  /**
   * Gives null for a null operand, and names each operand once, so that nesting cannot blow the text up.
   * Absent where SQL cannot give the same answer.
   */
  readonly sql?: (...operands: string[]) => string;
  readonly letterCase?: LetterCase;
}

export function operation(name: string, type: ValueType, run: Operation['run'], sql?: Operation['sql']): Operation {
  return { name, type, run, sql };
}

export const QUOTIENT_SCALE = 30;
const SHIFT = new Exact(`1e${QUOTIENT_SCALE}`);

function exact(name: string, run: (left: Decimal, right: Decimal) => Decimal): Operation {
  return operation(name, 'BIGDECIMAL', run, (left, right) => `(${left} ${name} ${right})`);
}

export const EXACT_ARITHMETIC = {
  '+': exact('+', (left, right) => Exact.add(left, right)),
  '-': exact('-', (left, right) => Exact.sub(left, right)),
  '*': exact('*', (left, right) => Exact.mul(left, right)),
  // PostgreSQL's own `/` picks a scale from the size of its operands.
  '/': operation(
    '/',
    'BIGDECIMAL',
    (left: Decimal, right: Decimal) => (right.isZero() ? null : SHIFT.mul(left).divToInt(right).div(SHIFT)),
    (left, right) => `(div(${left} * 1e${QUOTIENT_SCALE}, nullif(${right}, 0)) * 1e-${QUOTIENT_SCALE})`,
  ),
};

export type ArithmeticOperator = keyof typeof EXACT_ARITHMETIC;

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** No SQL: PostgreSQL fails the whole query when one row overflows or underflows. */
export const DOUBLE_ARITHMETIC: Record<ArithmeticOperator, Operation> = {
  '+': operation('double+', 'DOUBLE', (left: number, right: number) => finite(left + right)),
  '-': operation('double-', 'DOUBLE', (left: number, right: number) => finite(left - right)),
  '*': operation('double*', 'DOUBLE', (left: number, right: number) => finite(left * right)),
  '/': operation('double/', 'DOUBLE', (left: number, right: number) => finite(left / right)),
};

export const NEGATE_DOUBLE = operation(
  'negate',
  'DOUBLE',
  (value: number) => -value,
  (value) => `(- ${value})`,
);

export const TO_DECIMAL = operation(
  'decimal',
  'BIGDECIMAL',
  (value: number | bigint) => new Exact(value),
  (value) => `${value}::numeric`,
);

export const TO_DOUBLE = operation(
  'double',
  'DOUBLE',
  (value: number | bigint | Decimal) => finite(Number(value)),
  (value) => `${value}::double precision`,
);
