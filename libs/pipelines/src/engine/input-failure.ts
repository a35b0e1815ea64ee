import { inspect } from 'node:util';
import { messageOf, type Insert } from '@tidewire/model';
import type { PipelineSkip } from '@tidewire/platform';
import { toWireValue } from '@tidewire/protocol';

const MAX_ELEMENT_LENGTH = 2 ** 20;
const MAX_CAUSE_LENGTH = 10_000;

export type Skip = Insert<typeof PipelineSkip>;

/** An input cannot be completed. Those before it in its delivery can. */
export class InputFailure extends Error {
  constructor(
    /** The input's place in its delivery. */
    readonly index: number,
    readonly skip: Skip,
    override readonly cause: unknown,
    /** What came of the input before it failed. It stands only where the sink is not transactional. */
    readonly progress: { readonly written: number; readonly skips: readonly Skip[] },
  ) {
    const place = `${skip.position}${skip.line ? `, line ${skip.line}` : ''}`;
    super(skip.cause.startsWith(skip.position) ? skip.cause : `${place}: ${skip.cause}`);
  }

  /** Whether a handler asked for it. */
  get isStop(): boolean {
    return this.skip.action === 'STOP_PIPELINE';
  }
}

/** Text that PostgreSQL can hold, whatever a file had in it. */
export function storable(text: string, maxLength: number = MAX_CAUSE_LENGTH): string {
  const kept = text.length > maxLength ? `${text.slice(0, maxLength)}… (cut short)` : text;
  return kept.toWellFormed().replaceAll('\0', '\\u0000');
}

export function causeOf(error: unknown): string {
  return storable(messageOf(error));
}

/** As JSON, unless it is text already or JSON cannot carry it. */
export function elementText(element: unknown): string | null {
  if (element === undefined) return null;
  let text: string | undefined;
  try {
    const own: { toJSON?: () => unknown } | null = element;
    const plain = own?.toJSON?.() ?? element;
    text = typeof plain === 'string' ? plain : JSON.stringify(toWireValue(plain, (key) => key));
  } catch {
    // A cycle, or a number that is not finite.
  }
  return storable(text ?? inspect(element, { depth: 4 }), MAX_ELEMENT_LENGTH);
}
