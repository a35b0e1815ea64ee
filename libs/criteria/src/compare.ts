import { converted, describe } from './literals.js';
import { call, comparison, FALSE, isNull } from './logic.js';
import { compareNumbers } from './numbers.js';
import { refuse } from './refusal.js';
import { compareInstants } from './times.js';
import { literal, type Comparator, type Node, type Placed } from './tree.js';
import { isNumeric } from './value-types.js';

const MIRRORED: Record<Comparator, Comparator> = { '==': '==', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** Of two operands, the one that ranks higher takes the other's type. */
function pliancy({ kind, type }: Node): number {
  if (kind !== 'literal') return 0;
  return type === 'NULL' ? 4 : type === 'STRING' ? 3 : isNumeric(type) ? 2 : 1;
}

export function compare(comparator: Comparator, first: Placed, second: Placed): Node {
  const [left, right] = [first.node, second.node];
  if (pliancy(left) > pliancy(right)) return compare(MIRRORED[comparator], second, first);
  if (right.type === 'NULL') return comparator === '==' ? isNull(left) : FALSE;
  if (isNumeric(left.type)) return compareNumbers(comparator, first, second);
  if (right.kind === 'literal') {
    const value = converted(right, left.type, second.at);
    return comparison(comparator, comparator === '==' ? matchedWith(left, [value]) : left, value);
  }
  if (left.type === right.type) return comparison(comparator, left, right);
  if (left.type.startsWith('DATE') && right.type.startsWith('DATE')) return compareInstants(comparator, left, right);
  return refuse(second.at, `${describe(left)} cannot be compared with ${describe(right)}`);
}

/**
 * Gives a change of case its SQL form, if its result is only searched for, or tested to equal, these literals.
 * Then just the letters in them need translating, where the whole table would take a thousand steps a character.
 */
export function matchedWith(text: Node, sought: readonly Node[]): Node {
  if (text.kind !== 'call' || !text.operation.letterCase) return text;
  if (!sought.every((node) => node.kind === 'literal')) return text;
  const { letterCase } = text.operation;
  const table = letterCase.translation(sought.map(({ value }) => value).join(''));
  const sql = (operand: string, from?: string, to?: string): string => {
    const ascii = `${letterCase.asciiFunction}(${operand})`;
    return from ? `translate(${ascii}, ${from}, ${to})` : ascii;
  };
  const extra = table[0] === '' ? [] : table.map((characters) => literal('STRING', characters));
  return call({ ...text.operation, sql }, [...text.operands, ...extra]);
}
