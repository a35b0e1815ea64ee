import type { RequestKey, SourceRequest } from '@tidewire/app';
import type { Condition } from '@tidewire/db';
import { parametersOf, TidewireError, type AnyRow } from '@tidewire/model';
import { unknownField, type JsonObject } from '@tidewire/protocol';

const MAX_WILDCARDS = 100;

/** Reads the REQUEST of a request on a table or view: its parameters, and its fields as transformed, in camelCase. */
export function readSearch({ name, keys, source }: SourceRequest, given: JsonObject): AnyRow {
  const parameters = parametersOf(source);
  const known = [...keys, ...parameters].map(({ wireName }) => wireName);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) throw unknownField(`The REQUEST of REQ_${name}`, unknown, known);

  const sent: AnyRow = Object.fromEntries(parameters.map((each) => [each.name, each.accept(given[each.wireName])]));
  for (const key of keys) put(sent, key, given[key.wireName]);
  const input = { ...sent };
  for (const key of keys) {
    const { field, operator } = key;
    const isDefaulted =
      operator === '=' && !keys.some((each) => each.field === field && Object.hasOwn(sent, each.name));
    if (field.transform && (Object.hasOwn(sent, key.name) || isDefaulted))
      put(input, key, field.transform(sent[key.name], sent));
  }
  return input;
}

/** A blank value matches anything, so it is left out. */
function put(input: AnyRow, { name, wireName, field: { column } }: RequestKey, value: unknown): void {
  if (value === undefined || value === null || (typeof value === 'string' && /^\**$/.test(value))) {
    delete input[name];
    return;
  }
  input[name] = column.acceptSought(value, wireName);
  if (typeof value === 'string' && value.split(/\*+/, MAX_WILDCARDS + 2).length > MAX_WILDCARDS + 1)
    throw new TidewireError('INVALID_PARAMETER', `${wireName} may hold ${MAX_WILDCARDS} wildcards at most`, wireName);
}

/** The text around the wildcards, if the value has any. */
function piecesOf({ field: { column } }: RequestKey, sought: unknown): string[] | undefined {
  const isText = column.spec.type === 'STRING' || column.spec.type === 'ENUM';
  return isText && (sought as string).includes('*') ? (sought as string).split(/\*+/) : undefined;
}

export function sqlTest(key: RequestKey, sought: unknown, sql: string): Condition {
  const pattern = piecesOf(key, sought)
    ?.map((piece) => piece.replace(/[\\%_]/g, '\\$&'))
    .join('%');
  return (parameters) =>
    `${sql} ${pattern ? 'LIKE' : key.operator} ${parameters.value(key.field.column, pattern ?? sought)}`;
}

/** Agrees with `sqlTest`. */
export function memoryTest(key: RequestKey, sought: unknown): (row: AnyRow) => boolean {
  const { name, codec } = key.field.column;
  const pieces = piecesOf(key, sought);
  return ({ [name]: value }) => {
    if (value === null) return false;
    if (pieces) return matches(value as string, pieces);
    const order = codec.compare(value, sought);
    return order === 0 || key.operator === (order > 0 ? '>=' : '<=');
  };
}

/** The earliest place for each piece is as good as any, so nothing is tried twice. */
function matches(text: string, pieces: readonly string[]): boolean {
  const [first, last] = [pieces[0]!, pieces.at(-1)!];
  let at = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(first) && text.endsWith(last) && at <= text.length - last.length;
}
