import type { AnyRow } from '@tidewire/model';
import type { Call, Comparator, Comparison, Node, OneOf, Predicate } from './tree.js';
import { TYPES } from './value-types.js';

type Getter = (row: AnyRow) => unknown;

const HOLDS: Record<Comparator, (order: number) => boolean> = {
  '==': (order) => order === 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Turns a test into closures, once, so that a row costs no walk of the tree. */
export function predicateOf(test: Node): Predicate {
  return getterOf(test) as Predicate;
}

export function getterOf(node: Node): Getter {
  switch (node.kind) {
    case 'literal':
      return () => node.value;
    case 'field': {
      const { name } = node.column;
      return (row) => row[name] ?? null;
    }
    case 'call':
      return caller(node);
    case 'compare':
      return comparer(node);
    case 'oneOf':
      return finder(node);
    case 'isNull': {
      const operand = getterOf(node.operands[0]);
      return (row) => operand(row) === null;
    }
    case 'not': {
      const operand = getterOf(node.operands[0]);
      return (row) => !operand(row);
    }
    case 'and':
    case 'or': {
      const operands = node.operands.map(getterOf);
      const decisive = node.kind === 'or';
      return (row) => {
        for (const operand of operands) if (operand(row) === decisive) return decisive;
        return !decisive;
      };
    }
    case 'period':
      throw new Error('A period must be given its time first');
  }
}

function caller({ operation, operands, type }: Call): Getter {
  const run = operation.run as (...values: unknown[]) => unknown;
  const getters = operands.map(getterOf);
  const forNull = type === 'BOOLEAN' ? false : null;
  return (row) => {
    const values = getters.map((get) => get(row));
    return values.includes(null) ? forNull : run(...values);
  };
}

function comparer({ comparator, operands }: Comparison): Predicate {
  const [getLeft, getRight] = [getterOf(operands[0]), getterOf(operands[1])];
  const { codec } = TYPES[operands[0].type];
  const holds = HOLDS[comparator];
  return (row) => {
    const left = getLeft(row);
    const right = getRight(row);
    if (left === null || right === null) return comparator === '==' && left === right;
    return holds(codec.compare(left, right));
  };
}

function finder({ operands: [{ column, type }], values }: OneOf): Predicate {
  const { name } = column;
  const [first] = values.values();
  if (typeof first !== 'object') {
    const primitives = new Set(values.values());
    return values.size === 1 ? (row) => row[name] === first : (row) => primitives.has(row[name]);
  }
  const { codec } = TYPES[type];
  return (row) => {
    const value = row[name] ?? null;
    return value !== null && (values.size === 1 ? codec.compare(value, first) === 0 : values.has(codec.toSql(value)));
  };
}
