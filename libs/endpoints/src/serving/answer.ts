import type { ServerResponse } from 'node:http';
import { receiveBody } from './body.js';
import type { Call } from './call.js';
import type { Content } from './content.js';
import { handledContent } from './failures.js';
import { discardRest } from './incoming.js';
import { bodyKindOf, negotiate } from './negotiation.js';
import { runHandler } from './run-handler.js';
import { ClientLeft, send } from './send.js';
import type { Target } from './target.js';

const MAX_NOTICES = 10;
const MAX_NOTICE_LENGTH = 400;

/** Takes a call that has been let in to the end of its response. It rejects with what no exception handler is for. */
export async function answer(call: Call, target: Target, response: ServerResponse): Promise<void> {
  const { route, incoming, request } = call;
  const onClose = (): unknown => route.readOnly && !response.writableEnded && call.abort(new ClientLeft());
  if (response.destroyed) onClose();
  response.once('close', onClose);
  if (route.produces) response.appendHeader('vary', 'accept');
  request.responseType = route.produces && negotiate(incoming, route, route.produces);
  const kind = bodyKindOf(incoming, route);
  request.contentType = kind.type;
  const deliver = (content: Content): Promise<void> => {
    const notices = [...call.notices].slice(0, MAX_NOTICES).map(asHeader);
    if (notices.length > 0) response.setHeader('tidewire-notice', notices);
    discardRest(incoming);
    return send(response, content, call.timeoutMs);
  };
  try {
    const parameters = await target.valuesFor(route);
    const readBody = await receiveBody(call, kind);
    await deliver(await runHandler(call, async () => ({ ...parameters, body: await readBody() })));
  } catch (error) {
    call.abort(error);
    if (response.headersSent || response.destroyed) throw error;
    await deliver(await handledContent(call, error));
  }
}

function asHeader(text: string): string {
  const encode = (found: string): string => encodeURIComponent(found.toWellFormed());
  return text.replace(/[^ -$&-~]+/g, encode).slice(0, MAX_NOTICE_LENGTH);
}
