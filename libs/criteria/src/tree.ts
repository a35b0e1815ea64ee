import type { AnyRow, Column } from '@tidewire/model';
import type { Operation } from './operations.js';
import type { ValueType } from './value-types.js';

export type Predicate = (row: AnyRow) => boolean;
export type Comparator = '==' | '<' | '<=' | '>' | '>=';
export type CalendarUnit = 'hour' | 'day' | 'week' | 'month' | 'year';

/** The most digits that an exact number can have on each side of the point. */
export interface Digits {
  readonly whole: number;
  readonly scale: number;
}

export interface Literal {
  readonly kind: 'literal';
  /** NULL if, and only if, the value is null. */
  readonly type: ValueType;
  readonly value: unknown;
  /** A number as it was typed, in case it is meant as text. */
  readonly written?: string;
}

export interface FieldNode {
  readonly kind: 'field';
  readonly type: ValueType;
  readonly column: Column;
}

/** If an operand is null, so is the result; a BOOLEAN result is false instead. */
export interface Call {
  readonly kind: 'call';
  readonly type: ValueType;
  readonly operation: Operation;
  readonly operands: readonly Node[];
  readonly digits?: Digits;
}

/** True or false, and never null. */
interface Test<Kind, Operands extends readonly Node[]> {
  readonly kind: Kind;
  readonly type: 'BOOLEAN';
  readonly operands: Operands;
}

/** Both operands have one type. */
export interface Comparison extends Test<'compare', readonly [Node, Node]> {
  readonly comparator: Comparator;
}

export interface OneOf extends Test<'oneOf', readonly [FieldNode]> {
  /** By their SQL text. None is null. */
  readonly values: ReadonlyMap<string, unknown>;
}

/** Whether a time lies in the current or the previous hour, day and so on. */
export interface Period extends Test<'period', readonly [Node]> {
  readonly unit: CalendarUnit;
  readonly isPrevious: boolean;
  readonly zone: string;
}

export type Junction = Test<'and' | 'or', readonly Node[]>;
export type Not = Test<'not', readonly [Node]>;
export type IsNull = Test<'isNull', readonly [Node]>;

/** The typed tree that both the evaluator and the SQL compiler read. */
export type Node = Literal | FieldNode | Call | Comparison | OneOf | Period | Junction | Not | IsNull;

/** A node and where its text starts, for errors. */
export interface Placed {
  readonly node: Node;
  readonly at: number;
}

export function literal(type: ValueType, value: unknown): Literal {
  return { kind: 'literal', type, value };
}

/** The node and all below it. */
export function nodesOf(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  if ('operands' in node) for (const operand of node.operands) nodesOf(operand, found);
  return found;
}

/** The tests that must all hold. */
export function conjunctsOf(node: Node): readonly Node[] {
  return node.kind === 'and' ? node.operands : [node];
}
