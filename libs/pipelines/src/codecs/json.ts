import { Decimal, isExactNumber, parseExactJson } from '@tidewire/model';
import { checkDetails } from '@tidewire/events';
import { toWireValue } from '@tidewire/protocol';
import type { z } from 'zod';
import { BadElement, type PipelineContext } from '../context.js';
import { contentOf, utf8, withoutBom, type Decodable, type Line } from './content.js';

const MAX_LINE_BYTES = 64 * 2 ** 20;
const NEW_LINE = 10;

function withNumbers(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (isExactNumber(value)) {
    const [exact, near] = [new Decimal(value.rawJSON), Number(value.rawJSON)];
    if (/^-?\d+$/.test(value.rawJSON) && !Number.isSafeInteger(near)) return BigInt(value.rawJSON);
    return exact.eq(near) ? near : exact;
  }
  const members = value as Record<string, unknown>;
  for (const key of Object.keys(members)) members[key] = withNumbers(members[key]);
  return value;
}

/** A number that a double cannot hold becomes a bigint or a Decimal. */
export function parseJson(text: string): unknown {
  try {
    return withNumbers(parseExactJson(withoutBom(text)));
  } catch (error) {
    // The parser's own message quotes the text, which may be secret.
    throw error instanceof SyntaxError ? new SyntaxError('The text is not valid JSON') : error;
  }
}

/** Values take their wire forms, and keys stay as they are. */
export function toJson(value: unknown): string {
  return JSON.stringify(toWireValue(value, (key) => key) ?? null);
}

export async function checkedBy<Schema extends z.ZodType>(schema: Schema, value: unknown): Promise<z.output<Schema>> {
  return (await checkDetails({ input: schema }, value)) as z.output<Schema>;
}

/** Splits text with one JSON value on each line. Blank lines are left out. */
export function jsonLinesDecoder<Schema extends z.ZodType = z.ZodUnknown>(
  schema?: Schema,
): (content: Decodable, context: PipelineContext) => AsyncIterable<Line<z.output<Schema>> | BadElement> {
  return async function* (given, { position }) {
    let lineNumber = 0;
    for await (const bytes of linesOf(contentOf(given, position).bytes())) {
      lineNumber++;
      let text: string | undefined;
      try {
        text = utf8(bytes).trim();
        if (!text) continue;
        const value = parseJson(text);
        yield { lineNumber, data: schema ? await checkedBy(schema, value) : (value as z.output<Schema>) };
      } catch (error) {
        yield new BadElement(error, text ?? bytes, lineNumber);
      }
    }
  };
}

async function* linesOf(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let begun: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    let start = 0;
    for (let end: number; (end = chunk.indexOf(NEW_LINE, start)) >= 0; start = end + 1) {
      yield size > 0 ? Buffer.concat([...begun, chunk.subarray(start, end)]) : chunk.subarray(start, end);
      [begun, size] = [[], 0];
    }
    begun.push(chunk.subarray(start));
    if ((size += chunk.length - start) > MAX_LINE_BYTES)
      throw new RangeError(`A line is over the limit of ${MAX_LINE_BYTES / 2 ** 20} MiB`);
  }
  if (size > 0) yield Buffer.concat(begun);
}

/** A transform that gives a line of JSON for each element. */
export function jsonLinesEncoder(): (elements: AsyncIterable<unknown>) => AsyncIterable<string> {
  return async function* (elements) {
    for await (const element of elements) yield `${toJson(element)}\n`;
  };
}
