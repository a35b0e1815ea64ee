import type { Column } from '@tidewire/model';
import { getterOf } from './evaluate.js';
import type { Operation } from './operations.js';
import { literal, type Comparator, type Digits, type FieldNode, type Node, type OneOf } from './tree.js';
import { TYPES } from './value-types.js';

export const TRUE = literal('BOOLEAN', true);
export const FALSE = literal('BOOLEAN', false);

/** Works out a node whose operands are all literals. One that gives null is kept, because it still has a type. */
function folded(node: Node & { readonly operands: readonly Node[] }): Node {
  if (!node.operands.every(({ kind }) => kind === 'literal')) return node;
  const value = getterOf(node)({});
  return value === null ? node : literal(node.type, value);
}

export function call(operation: Operation, operands: readonly Node[], digits?: Digits): Node {
  return folded({ kind: 'call', type: operation.type, operation, operands, digits });
}

export function isNull(operand: Node): Node {
  return folded({ kind: 'isNull', type: 'BOOLEAN', operands: [operand] });
}

/** Compares operands of one type. If just one is a literal, it is the second. */
export function comparison(comparator: Comparator, left: Node, right: Node): Node {
  if (comparator === '==' && left.kind === 'field' && right.kind === 'literal') {
    return oneOf(left, new Map([[TYPES[left.type].codec.toSql(right.value), right.value]]));
  }
  return folded({ kind: 'compare', type: 'BOOLEAN', comparator, operands: [left, right] });
}

/** As `comparison`, with a value that lies between `floor` and the next value of the type. */
export function comparisonJustAbove(comparator: Comparator, left: Node, floor: Node): Node {
  return comparator === '==' ? FALSE : comparison(comparator.startsWith('<') ? '<=' : '>', left, floor);
}

function oneOf(field: FieldNode, values: OneOf['values']): OneOf {
  return { kind: 'oneOf', type: 'BOOLEAN', operands: [field], values };
}

/** Moves the negation down to single tests, which shows more conjuncts. */
export function not(test: Node): Node {
  if (test.kind === 'not') return test.operands[0];
  if (test.kind === 'and') return junction('or', test.operands.map(not));
  if (test.kind === 'or') return junction('and', test.operands.map(not));
  return folded({ kind: 'not', type: 'BOOLEAN', operands: [test] });
}

export function junction(kind: 'and' | 'or', tests: readonly Node[]): Node {
  const [decisive, neutral] = kind === 'or' ? [TRUE, FALSE] : [FALSE, TRUE];
  const flat = tests.flatMap((test) => (test.kind === kind ? test.operands : [test]));
  if (flat.some((test) => test.kind === 'literal' && test.value === decisive.value)) return decisive;
  const open = flat.filter((test) => test.kind !== 'literal');
  const operands = withListsMerged(open, kind === 'and');
  return operands.length > 1 ? { kind, type: 'BOOLEAN', operands } : (operands[0] ?? neutral);
}

/** `A == 1 || A == 2` becomes one lookup in a set, and so does `A != 1 && A != 2`. */
function withListsMerged(tests: readonly Node[], isNegated: boolean): Node[] {
  const lists = new Map<Column, Map<string, unknown>>();
  return tests.flatMap((test) => {
    const inner = !isNegated ? test : test.kind === 'not' ? test.operands[0] : undefined;
    if (inner?.kind !== 'oneOf') return [test];
    const [field] = inner.operands;
    const earlier = lists.get(field.column);
    if (earlier) {
      inner.values.forEach((value, text) => earlier.set(text, value));
      return [];
    }
    const values = new Map(inner.values);
    lists.set(field.column, values);
    return [isNegated ? not(oneOf(field, values)) : oneOf(field, values)];
  });
}
