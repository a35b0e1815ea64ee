import { showValue, type Decimal } from '@tidewire/model';
import { MAX_DIGITS } from './limits.js';
import { comparison, TRUE } from './logic.js';
import { refuse } from './refusal.js';
import { literal, type Literal, type Node, type Placed } from './tree.js';
import { Exact, isNumeric, tryParse, TYPES, type ValueType } from './value-types.js';

const COMPACT_TIME = /^(\d{4})(\d\d)(\d\d)(?:-(\d\d:\d\d(?::\d\d(?:\.\d{3})?)?))?$/;
const DATE_FORMS = 'a date as yyyyMMdd, yyyyMMdd-HH:mm[:ss[.SSS]], ISO 8601 or epoch milliseconds';

export function numberLiteral(written: string, at: number): Literal {
  const value = tryParse(TYPES.BIGDECIMAL.codec, written);
  if (value === undefined) refuse(at, `a number may have at most ${MAX_DIGITS} digits on each side of the point`);
  return { ...literal('BIGDECIMAL', value), written };
}

/** Rewrites the forms that only criteria have as ISO 8601, which the codecs read. */
export function isoTime(text: string): string {
  const [, year, month, day, time] = COMPACT_TIME.exec(text) ?? [];
  return year ? `${year}-${month}-${day}${time ? `T${time}` : ''}` : text;
}

/** A literal as a value of another type. */
export function converted(node: Literal, type: ValueType, at: number): Literal {
  if (node.type === type) return node;
  const isTime = type === 'DATE' || type === 'DATETIME';
  const input = inputFor(node, type, isTime);
  const value = input === undefined ? undefined : tryParse(TYPES[type].codec, input);
  if (value !== undefined) return literal(type, value);
  const expected = isTime ? DATE_FORMS : type === 'RAW' ? 'bytes as Base64 text' : TYPES[type].noun;
  return refuse(at, `expected ${expected}${type === 'DOUBLE' ? ' in the range of DOUBLE' : ''}, not ${describe(node)}`);
}

function inputFor({ type: from, value, written }: Literal, type: ValueType, isTime: boolean): unknown {
  if (from === 'STRING') return isTime ? isoTime(value as string) : value;
  if (from === 'DATETIME') return isTime ? (value as Date).getTime() : undefined;
  if (from === 'BOOLEAN') return type === 'STRING' ? String(value) : undefined;
  if (!isNumeric(from) || type === 'RAW') return undefined;
  return (type === 'STRING' ? written : undefined) ?? new Exact(value as Decimal).toFixed();
}

export function describe(node: Node): string {
  if (node.kind === 'literal') return showValue(node.value);
  return node.kind === 'field' ? `${node.column.wireName} (${node.column.spec.type})` : TYPES[node.type].noun;
}

export function refuseType({ node, at }: Placed, expected: string): never {
  refuse(at, `expected ${expected}, not ${describe(node)}`, node.kind === 'field' ? node.column.wireName : undefined);
}

export function asText(operand: Placed): Node {
  const { node, at } = operand;
  if (node.kind === 'literal') return converted(node, 'STRING', at);
  return node.type === 'STRING' ? node : refuseType(operand, 'text');
}

/** For an argument that must be known before any row is seen. */
export function asFixedText(operand: Placed): string {
  const node = asText(operand);
  return node.kind === 'literal' ? (node.value as string) : refuseType(operand, 'text in quotes');
}

/** A BOOLEAN field that is null counts as false. */
export function asTest(operand: Placed): Node {
  const { node } = operand;
  if (node.type !== 'BOOLEAN') refuseType(operand, 'a condition');
  return node.kind === 'field' ? comparison('==', node, TRUE) : node;
}
