import type { Column } from '@tidewire/model';
import { nodesOf, type Comparison, type Literal, type Node, type OneOf } from './tree.js';
import { TYPES } from './value-types.js';

export interface SqlTarget {
  /** The column's SQL, such as `root."price"`, or undefined if SQL does not have it. Text must be COLLATE "C". */
  sqlOf(column: Column): string | undefined;
  /** Adds a parameter, and gives its SQL. */
  add(value: unknown, sqlType: string): string;
}

const OPPOSITE = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };

function isNullable(node: Node): boolean {
  return node.kind === 'field' ? !node.column.spec.notNull : node.kind === 'call' && node.type !== 'BOOLEAN';
}

/** Writes trees that hold no period. */
export class SqlWriter {
  constructor(private readonly target: SqlTarget) {}

  /** Ask first: a parameter that was added and never used would fail the statement. */
  canWrite(test: Node): boolean {
    return nodesOf(test).every((node) =>
      node.kind === 'field'
        ? this.target.sqlOf(node.column) !== undefined
        : node.kind !== 'call' || node.operation.sql !== undefined,
    );
  }

  /** True where the test holds, and false or null elsewhere. That is all WHERE needs, and it leaves columns bare. */
  condition(test: Node): string {
    switch (test.kind) {
      case 'and':
      case 'or':
        return `(${test.operands.map((each) => this.condition(each)).join(` ${test.kind.toUpperCase()} `)})`;
      case 'not':
        return this.negation(test.operands[0]);
      case 'isNull':
        return `${this.value(test.operands[0])} IS NULL`;
      case 'oneOf':
        return this.list(test, '=', 'ANY');
      case 'compare': {
        const { comparator, operands } = test;
        if (comparator !== '==') return this.infix(test, comparator);
        return this.infix(test, operands.every(isNullable) ? 'IS NOT DISTINCT FROM' : '=');
      }
      case 'call':
        return test.operation.sql!(...test.operands.map((each) => this.argument(each)));
      case 'literal':
        return test.value ? 'TRUE' : 'FALSE';
      default:
        throw new Error(`A ${test.kind} is not a condition`);
    }
  }

  private negation(test: Node): string {
    if (test.kind === 'isNull') return `${this.value(test.operands[0])} IS NOT NULL`;
    if (test.kind === 'oneOf') return this.orNull(this.list(test, '<>', 'ALL'), test.operands);
    if (test.kind === 'compare' && test.comparator === '==') return this.infix(test, 'IS DISTINCT FROM');
    if (test.kind === 'compare' && test.comparator !== '==' && test.operands.every((each) => !('operands' in each))) {
      return this.orNull(this.infix(test, OPPOSITE[test.comparator]), test.operands);
    }
    return `(${this.condition(test)}) IS NOT TRUE`;
  }

  private orNull(condition: string, operands: readonly Node[]): string {
    const nulls = operands.filter(isNullable).map((each) => `${this.value(each)} IS NULL`);
    return nulls.length === 0 ? condition : `(${[condition, ...nulls].join(' OR ')})`;
  }

  private infix({ operands: [left, right] }: Comparison, operator: string): string {
    return `${this.value(left)} ${operator} ${this.value(right)}`;
  }

  private list({ operands: [field], values }: OneOf, operator: string, quantifier: string): string {
    const { sqlType } = TYPES[field.type];
    const texts = [...values.keys()];
    const sought =
      texts.length === 1
        ? this.target.add(texts[0], sqlType)
        : `${quantifier}(${this.target.add(texts, `${sqlType}[]`)})`;
    return `${this.value(field)} ${operator} ${sought}`;
  }

  private value(node: Node): string {
    if (node.kind === 'field') return this.target.sqlOf(node.column)!;
    if (node.kind === 'literal') return this.parameter(node);
    return node.type === 'BOOLEAN' ? `((${this.condition(node)}) IS TRUE)` : this.condition(node);
  }

  /** Text made from a literal has no column to take its collation from. */
  private argument(node: Node): string {
    return node.kind === 'literal' && node.type === 'STRING' ? `${this.value(node)} COLLATE "C"` : this.value(node);
  }

  private parameter({ type, value }: Literal): string {
    return this.target.add(TYPES[type].codec.toSql(value), TYPES[type].sqlType);
  }
}
