import { didYouMean, showValue, type Column } from '@tidewire/model';
import { compare } from './compare.js';
import { FUNCTIONS, METHODS, type Arguments, type Context } from './functions.js';
import { MAX_DEPTH } from './limits.js';
import { asTest, converted, numberLiteral } from './literals.js';
import { FALSE, junction, not, TRUE } from './logic.js';
import { arithmetic, negated } from './numbers.js';
import type { ArithmeticOperator } from './operations.js';
import { Patterns } from './patterns.js';
import { refuse } from './refusal.js';
import type { Token } from './tokens.js';
import { literal, type Node, type Placed } from './tree.js';
import { valueTypeOf } from './value-types.js';

const KEYWORDS = new Map([
  ['true', TRUE],
  ['false', FALSE],
  ['null', literal('NULL', null)],
]);

/** A chain such as `a + b + c` deepens the tree with no brackets, so each part carries its height. */
interface Parsed extends Placed {
  readonly height: number;
}

/** Recursive descent, with a method for each rule of the grammar. Types are checked as the tree is built. */
export class Parser {
  private next = 0;
  private depth = 0;
  private readonly columns: ReadonlyMap<string, Column>;
  private readonly context: Context;

  constructor(
    private readonly tokens: readonly Token[],
    columns: readonly Column[],
    zone: string,
  ) {
    this.columns = new Map(columns.map((column) => [column.wireName, column]));
    this.context = { zone, patterns: new Patterns() };
  }

  criteria(): Node {
    const whole = this.or();
    this.expectKind('end', 'an operator such as && or ||, or the end');
    return asTest(whole);
  }

  private or(): Parsed {
    return this.list('or', '||', () => this.list('and', '&&', () => this.comparison()));
  }

  private list(kind: 'and' | 'or', symbol: string, part: () => Parsed): Parsed {
    const parts = [part()];
    while (this.take(symbol)) parts.push(part());
    return parts.length === 1 ? parts[0]! : above(parts, junction(kind, parts.map(asTest)));
  }

  private comparison(): Parsed {
    const left = this.sum();
    const symbol = this.take('==', '!=', '<', '<=', '>', '>=');
    if (!symbol) return left;
    const right = this.sum();
    return above([left, right], symbol === '!=' ? not(compare('==', left, right)) : compare(symbol, left, right));
  }

  private sum(): Parsed {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.unary()));
  }

  private chain(symbols: readonly ArithmeticOperator[], part: () => Parsed): Parsed {
    let left = part();
    for (let symbol; (symbol = this.take(...symbols));) {
      const right = part();
      left = above([left, right], arithmetic(symbol, left, right));
    }
    return left;
  }

  /** Every recursion passes through here. */
  private unary(): Parsed {
    const { at } = this.token;
    if (this.depth++ > MAX_DEPTH) refuseDepth(at);
    const symbol = this.take('!', '-');
    let result = symbol ? this.unary() : this.atom();
    if (symbol) result = above([result], symbol === '!' ? not(asTest(result)) : negated(result), at);
    while (this.take('.')) result = this.call(result.at, result);
    this.depth--;
    return result;
  }

  private atom(): Parsed {
    const { kind, text, at } = this.token;
    if (this.take('(')) {
      const inner = this.or();
      this.expect(')');
      return { ...inner, at };
    }
    if (kind === 'symbol' || kind === 'end') this.refuseToken('a field or a value');
    this.next++;
    if (kind === 'text') return above([], literal('STRING', text), at);
    if (kind === 'number') return above([], numberLiteral(text, at), at);
    if (text === 'new') return above([], this.dateTime(), at);
    if (text !== 'Expr') return above([], KEYWORDS.get(text) ?? this.field(text, at), at);
    this.expect('.');
    return this.call(at);
  }

  private field(name: string, at: number): Node {
    const column = this.columns.get(name);
    if (column) return { kind: 'field', type: valueTypeOf(column), column };
    const known = [...this.columns.keys(), ...KEYWORDS.keys()];
    const hint = FUNCTIONS.has(name) ? `. Did you mean Expr.${name}?` : didYouMean(name, known);
    const shown = name.slice(0, 100);
    return refuse(at, `there is no field ${shown}${hint}`, shown);
  }

  private dateTime(): Node {
    if (this.token.text !== 'DateTime') this.refuseToken('DateTime');
    this.expectKind('name', 'DateTime');
    this.expect('(');
    const sign = this.take('-') ?? '';
    const { text, at } = this.expectKind('number', 'epoch milliseconds');
    this.expect(')');
    return converted(numberLiteral(sign + text, at), 'DATETIME', at);
  }

  private call(start: number, receiver?: Parsed): Parsed {
    const [noun, known] = receiver ? ['method', METHODS] : ['function', FUNCTIONS];
    const { text: name, at } = this.expectKind('name', `the name of a ${noun}`);
    const signature = known.get(name);
    if (!signature) refuse(at, `there is no ${noun} ${name.slice(0, 100)}${didYouMean(name, known.keys())}`);
    const args = receiver ? [receiver] : [];
    this.expect('(');
    if (!this.take(')')) {
      do args.push(this.or());
      while (this.take(','));
      this.expect(')');
    }
    if (args.length < signature.least || args.length > signature.most) {
      const counts = [...new Set([signature.least, signature.most])].map((count) => count - (receiver ? 1 : 0));
      refuse(at, `${name} takes ${counts.join(' or ')} ${counts.at(-1) === 1 ? 'argument' : 'arguments'}`);
    }
    return above(args, signature.build(args as unknown as Arguments, this.context), start);
  }

  private get token(): Token {
    return this.tokens[this.next]!;
  }

  private take<Text extends string>(...symbols: readonly Text[]): Text | undefined {
    const { kind, text } = this.token;
    if (kind !== 'symbol' || !symbols.includes(text as Text)) return undefined;
    this.next++;
    return text as Text;
  }

  private expect(symbol: string): void {
    if (!this.take(symbol)) this.refuseToken(`"${symbol}"`);
  }

  private expectKind(kind: Token['kind'], expected: string): Token {
    return this.token.kind === kind ? this.tokens[this.next++]! : this.refuseToken(expected);
  }

  private refuseToken(expected: string): never {
    const { kind, text, at } = this.token;
    refuse(at, `expected ${expected}, ${kind === 'end' ? 'but the text ends' : `not ${showValue(text)}`}`);
  }
}

function above(parts: readonly Parsed[], node: Node, at: number = parts[0]!.at): Parsed {
  const height = parts.reduce((most, part) => Math.max(most, part.height + 1), 0);
  return height > MAX_DEPTH ? refuseDepth(parts.at(-1)!.at) : { node, at, height };
}

function refuseDepth(at: number): never {
  refuse(at, `the nesting is deeper than the limit of ${MAX_DEPTH}`);
}
