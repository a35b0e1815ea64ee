import type { ServerResponse } from 'node:http';
import { TidewireError } from '@tidewire/model';
import { httpStatusOf, nackOf, type ErrorLog } from '@tidewire/protocol';
import type { ExceptionHandler } from '../definition/conversions.js';
import { JSON_TYPE } from '../definition/media-types.js';
import { Reply } from '../definition/results.js';
import type { Call } from './call.js';
import { replyContent, type Content } from './content.js';
import { withCharset } from './negotiation.js';
import { send } from './send.js';

/** Sends a NACK with its true status, whatever `strictHttpStatus` says, if it is not too late. Gives its code. */
export async function refuse(
  error: unknown,
  response: ServerResponse,
  requestId: string,
  log: ErrorLog,
  stallMs: number,
): Promise<string> {
  if (response.destroyed && (error as Error | undefined)?.name === 'AbortError') return 'CLIENT_LEFT';
  if (response.headersSent) {
    // Cutting the connection is the only way left to tell the client that what it has is not whole.
    log.error({ err: error, requestId }, 'The response failed part of the way through');
    response.destroy();
    return 'INTERNAL_ERROR';
  }
  const nack = nackOf({ REQUEST_ID: requestId }, error, log);
  const text = JSON.stringify(nack);
  const status = httpStatusOf(text);
  if (status === 401) response.setHeader('www-authenticate', 'Bearer');
  await send(response, { status, type: withCharset(JSON_TYPE), chunks: [text] }, stallMs).catch(() => {});
  return nack.ERROR[0]?.CODE ?? 'WARNING';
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
