import { tokenize, type Token } from '@tidewire/criteria';
import { didYouMean, parseExactJson, TidewireError, type AnyRow, type Column } from '@tidewire/model';

type Term = { readonly value: unknown } | { readonly column: Column };

/** One member of DETAILS. Several terms are joined as text. */
export interface Assignment {
  readonly name: string;
  readonly terms: readonly Term[];
}

const QUOTED_OR_EQUALS = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"|==?/g;
const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

function refuse(problem: string): never {
  throw new TidewireError('VALIDATION_ERROR', problem);
}

/** Reads `(LOAN = LOAN_ID) && (KIND = 'LATE')`. Names and values are written as in criteria. */
export function parseResult(text: string, columns: readonly Column[]): Assignment[] {
  const tokens = tokenize(text.replace(QUOTED_OR_EQUALS, (found) => (found === '=' ? '==' : found)));
  let at = 0;
  const takes = (symbol: string): boolean => tokens[at]!.kind === 'symbol' && tokens[at]!.text === symbol && ++at > 0;
  const expected = (what: string, { kind, text }: Token = tokens[at]!): never =>
    refuse(`expected ${what}, not ${kind === 'end' ? 'the end' : JSON.stringify(text)}`);

  const term = (): Term => {
    const sign = takes('-') ? '-' : '';
    const token = tokens[at++]!;
    if (token.kind === 'number') return { value: parseExactJson(sign + token.text.replace(/^0+(?=\d)/, '')) };
    if (token.kind === 'text' && !sign) return { value: token.text };
    if (token.kind !== 'name' || sign) return expected(sign ? 'a number' : 'a value or a field', token);
    if (CONSTANTS.has(token.text)) return { value: CONSTANTS.get(token.text) };
    const column = columns.find(({ wireName }) => wireName === token.text);
    const names = columns.map(({ wireName }) => wireName);
    return column ? { column } : refuse(`there is no field ${token.text}${didYouMean(token.text, names)}`);
  };

  const assignments: Assignment[] = [];
  let depth = 0;
  if (tokens.length === 1) return assignments;
  do {
    while (takes('(')) depth++;
    const { text: name } =
      tokens[at]!.kind === 'name' ? tokens[at++]! : expected("the name of one of the event's fields");
    if (assignments.some((each) => each.name === name)) refuse(`${name} is set twice`);
    if (!takes('==')) expected('=');
    const terms = [term()];
    while (takes('+')) terms.push(term());
    const isText = (each: Term): boolean => 'value' in each && typeof each.value === 'string';
    if (terms.length > 1 && !terms.some(isText))
      refuse(`+ joins texts and does not add, so ${name} needs a text in quotes`);
    assignments.push({ name, terms });
    while (depth > 0 && takes(')')) depth--;
  } while (takes('&&'));
  if (depth > 0 || tokens[at]!.kind !== 'end') expected(depth > 0 ? '&& or )' : '&&');
  return assignments;
}

export function columnsOf({ terms }: Assignment): Column[] {
  return terms.flatMap((term) => ('column' in term ? [term.column] : []));
}

function textOf(term: Term, row: AnyRow): string {
  const value = 'column' in term ? row[term.column.name] : term.value;
  if (value instanceof Date && 'column' in term)
    return value.toISOString().slice(0, term.column.spec.type === 'DATE' ? 10 : undefined);
  const wire = 'column' in term ? term.column.toWire(value) : value;
  return wire === null ? '' : typeof wire === 'string' ? wire : JSON.stringify(wire);
}

/** DETAILS, in wire form. */
export function detailsOf(assignments: readonly Assignment[], row: AnyRow): Record<string, unknown> {
  const valueOf = (term: Term): unknown => ('column' in term ? term.column.toWire(row[term.column.name]) : term.value);
  return Object.fromEntries(
    assignments.map(({ name, terms }) => [
      name,
      terms.length === 1 ? valueOf(terms[0]!) : terms.map((term) => textOf(term, row)).join(''),
    ]),
  );
}
