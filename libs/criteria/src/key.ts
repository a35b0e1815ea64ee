import type { Node } from './tree.js';
import { TYPES } from './value-types.js';

/** One text for one tree. Trees that differ in meaning never share it. */
export function keyOf(node: Node): string {
  if (node.kind === 'field') return node.column.wireName;
  if (node.kind === 'literal') return JSON.stringify(TYPES[node.type].codec.toSql(node.value));
  return `${headOf(node)}(${node.operands.map(keyOf).join(',')})`;
}

function headOf(node: Node): string {
  switch (node.kind) {
    case 'call':
      return node.operation.name;
    case 'compare':
      return node.comparator;
    case 'oneOf':
      return `oneOf${JSON.stringify([...node.values.keys()].sort())}`;
    case 'period':
      return `${node.isPrevious ? 'previous' : 'current'}[${node.unit} ${node.zone}]`;
    default:
      return node.kind;
  }
}
