import { TidewireError } from '@tidewire/model';
import { httpStatusOf, nackOf, type ErrorLog } from '@tidewire/protocol';
import type { ExceptionHandler } from '../definition/conversions.js';
import { JSON_TYPE } from '../definition/media-types.js';
import { Reply } from '../definition/results.js';
import type { Call } from './call.js';
import { replyContent, type Content } from './content.js';
import { withCharset } from './negotiation.js';

/** An endpoint's status is always the true one, whatever `strictHttpStatus` says. */
export function nackContent(error: unknown, log: ErrorLog): Content {
  const text = JSON.stringify(nackOf({}, error, log));
  return { status: httpStatusOf(text), type: withCharset(JSON_TYPE), chunks: [text] };
}

/** Rethrows an error that no exception handler is for. */
export async function handledContent(call: Call, error: unknown): Promise<Content> {
  const handler = call.route.config.exceptionHandlers.find((each) => catches(each, error));
  if (!handler) throw error;
  const answer = await handler.answer?.(error as Error);
  return replyContent(
    call,
    answer instanceof Reply ? answer : new Reply(handler.status, answer, {}),
    undefined,
    undefined,
  );
}

/** A handler for any Error leaves Tidewire's own refusals alone. After an outage, a write may have been committed. */
function catches({ catches: kind }: ExceptionHandler, error: unknown): boolean {
  if (!(error instanceof TidewireError)) return typeof kind !== 'string' && error instanceof kind;
  if (typeof kind === 'string') return error.code === kind;
  return kind !== Error && error instanceof kind && error.code !== 'UNAVAILABLE';
}
