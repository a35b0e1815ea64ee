import { isExactNumber, messageOf, parseExactJson, showValue, TidewireError } from '@tidewire/model';

const MAX_DEPTH = 64;
const MAX_SOURCE_REF_LENGTH = 256;

export type JsonObject = Record<string, unknown>;

/** A message from a client. Keys other than these are checked by whoever reads them, and unknown ones are ignored. */
export interface Message extends JsonObject {
  MESSAGE_TYPE?: string;
  SOURCE_REF?: string | number;
  SESSION_AUTH_TOKEN?: string;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isExactNumber(value);
}

export function parseMessage(text: string): Message {
  let value: unknown;
  try {
    value = parseExactJson(text);
  } catch (error) {
    // V8 quotes the text around the fault, which may be a password.
    const cause = messageOf(error).replace(/, (\.\.\.)?".*$|^".*$/s, '');
    throw new TidewireError('INVALID_MESSAGE', `The message is not valid JSON${cause && `: ${cause}`}`);
  }
  if (!isJsonObject(value)) throw new TidewireError('INVALID_MESSAGE', 'The message must be a JSON object');
  return value;
}

/** Checks the envelope. It is apart from parsing so that a refusal can echo a good SOURCE_REF. */
export function checkEnvelope(message: Message): void {
  if (isDeeperThan(message, MAX_DEPTH)) {
    throw new TidewireError('INVALID_MESSAGE', `The message is nested more than ${MAX_DEPTH} levels deep`);
  }
  if ((message.SOURCE_REF ?? undefined) !== sourceRefOf(message)) {
    throw new TidewireError(
      'INVALID_MESSAGE',
      `SOURCE_REF must be text of at most ${MAX_SOURCE_REF_LENGTH} characters`,
    );
  }
  textOf(message, 'MESSAGE_TYPE');
}

export function sourceRefOf({ SOURCE_REF: ref }: Message): string | number | undefined {
  return typeof ref === 'number' || (typeof ref === 'string' && ref.length <= MAX_SOURCE_REF_LENGTH) ? ref : undefined;
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (depth === 0) return true;
  for (const member of Array.isArray(value) ? value : Object.values(value))
    if (isDeeperThan(member, depth - 1)) return true;
  return false;
}

function refuse(key: string, expected: string, value: unknown): never {
  throw new TidewireError('INVALID_PARAMETER', `${key} must be ${expected}, not ${showValue(value)}`, key);
}

/** An object such as DETAILS. One that is left out is empty. */
export function objectOf(holder: JsonObject, key: string): JsonObject {
  const value = holder[key] ?? {};
  return isJsonObject(value) ? value : refuse(key, 'an object', value);
}

export function textOf(holder: JsonObject, key: string): string | undefined {
  const value = holder[key] ?? undefined;
  if (value === undefined || (typeof value === 'string' && !value.includes('\0') && value.isWellFormed())) return value;
  // The value is not shown: it may be a password.
  throw new TidewireError('INVALID_PARAMETER', `${key} must be well-formed text`, key);
}

export function flagOf(holder: JsonObject, key: string): boolean | undefined {
  const value = holder[key] ?? undefined;
  if (value === undefined || typeof value === 'boolean') return value;
  return value === 'true' || value === 'false' ? value === 'true' : refuse(key, 'true or false', value);
}

export function countOf(holder: JsonObject, key: string, least: number): number | undefined {
  const value = holder[key] ?? undefined;
  if (value === undefined) return undefined;
  const count = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  return Number.isSafeInteger(count) && (count as number) >= least
    ? (count as number)
    : refuse(key, `a whole number of ${least} or more`, value);
}
