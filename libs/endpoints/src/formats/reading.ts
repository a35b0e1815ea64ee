import type { InputLayout } from '@tidewire/events';
import { showValue, TidewireError, upperSnake } from '@tidewire/model';
import { isJsonObject } from '@tidewire/protocol';

export const MAX_DEPTH = 64;

const MARKS = Object.entries({ efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' });

export function malformed(name: string, problem: string): TidewireError {
  return new TidewireError('INVALID_MESSAGE', `${name} ${problem}`);
}

export function tooDeep(name: string): TidewireError {
  return malformed(name, `is nested more than ${MAX_DEPTH} levels deep`);
}

export function overLimit(name: string, limit: number): TidewireError {
  return new TidewireError('MESSAGE_TOO_LARGE', `${name} is too large: the limit is ${limit} bytes`);
}

export function tooManyItems(name: string, limit: number): TidewireError {
  return new TidewireError('MESSAGE_TOO_LARGE', `${name} has too many items: the limit is ${limit}`);
}

/** A small body of many wrong items would otherwise cost far more to refuse than its size suggests. */
export function checkItemCount(name: string, body: unknown, limit: number): void {
  let count = 0;
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value) && (count += value.length) > limit) throw tooManyItems(name, limit);
    for (const member of Object.values(value)) visit(member);
  };
  visit(body);
}

/** Goes by the byte-order mark, and then by the declared charset. It never guesses, and replaces no character. */
export function decodeText(name: string, bytes: Buffer, charset: string | undefined): string {
  const start = bytes.toString('hex', 0, 3);
  const encoding = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? charset ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_ENCODING_NOT_SUPPORTED')
      throw new TidewireError('UNSUPPORTED_MEDIA_TYPE', `There is no charset ${showValue(encoding)}`);
    throw malformed(name, `is not valid ${encoding.toUpperCase()}. Send UTF-8, or name the charset in Content-Type`);
  }
}

/** The layout under a key in any of its spellings. An unknown key is refused later, with the other faults. */
export function childOf(layout: InputLayout, key: string): InputLayout {
  const member = layout.members.get(upperSnake(key));
  return member ? layout.child(member.schemas) : (layout.other ?? layout.child([]));
}

/** Whether `007` or `true` is text here. */
export function expectsText({ column, types }: InputLayout): boolean {
  if (column) return ['STRING', 'ENUM', 'RAW'].includes(column.spec.type);
  return types.has('string') && !types.has('number') && !types.has('boolean');
}

/** Refuses a key that comes twice, as either value could be the one that was meant. */
export function objectOfEntries(name: string, entries: readonly (readonly [string, unknown])[]): object {
  const seen = new Set<string>();
  for (const [key] of entries) {
    if (seen.has(key)) throw malformed(name, `has ${showValue(key)} twice in one object`);
    seen.add(key);
  }
  return Object.fromEntries(entries);
}

/** Respells known keys from camelCase or snake_case to the wire's. */
export function withWireKeys(name: string, value: unknown, layout: InputLayout): unknown {
  if (layout.column) return value;
  if (Array.isArray(value)) return value.map((item, at) => withWireKeys(name, item, layout.itemAt(at)));
  if (!isJsonObject(value)) return value;
  return objectOfEntries(
    name,
    Object.entries(value).map(([key, member]) => {
      const wireName = layout.members.has(key) || !layout.members.has(upperSnake(key)) ? key : upperSnake(key);
      return [wireName, typeof member === 'object' ? withWireKeys(name, member, childOf(layout, key)) : member];
    }),
  );
}
