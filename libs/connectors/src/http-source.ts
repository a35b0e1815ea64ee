import { messageOf, type Decimal } from '@tidewire/model';
import {
  aFunction,
  checkedBy,
  checkOptions,
  milliseconds,
  parseJson,
  pause,
  readWhole,
  toJson,
  utf8,
  type BatchSource,
  type PipelineContext,
} from '@tidewire/pipelines';
import { z } from 'zod';
import { download, type Download } from './files/folder.js';

const MAX_JSON_BYTES = 64 * 2 ** 20;
const FIRST_RETRY_MS = 250;
const MAX_RETRY_MS = 60_000;

export interface HttpRequest {
  readonly url: string | URL;
  /** The default is GET. */
  readonly method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Added to the URL, escaped. */
  readonly query?: Readonly<Record<string, string | number | bigint | boolean | Date | Decimal | undefined>>;
  readonly headers?: Readonly<Record<string, string>>;
  /** Text and bytes go as they are, and anything else as JSON. A typed source's default is its input, but for a GET. */
  readonly body?: unknown;
}

export interface HttpSourceOptions<Response, Input> {
  readonly request: (context: PipelineContext<Input>) => HttpRequest | string | Promise<HttpRequest | string>;
  /** Checks the JSON reply. Without it, the element is a download, for a decoder to split. */
  readonly response?: z.ZodType<Response>;
  /** For each try, until the reply begins. The default is 60,000. */
  readonly timeoutMs?: number;
  /** After no answer, 408, 429 or 5xx. The default is 3, but none for a POST or a PATCH, which may have had an effect. */
  readonly retries?: number;
}

const schema = z.instanceof(z.ZodType);
const OPTIONS = {
  request: aFunction,
  response: schema.optional(),
  timeoutMs: milliseconds.min(1).optional(),
  retries: z.int().min(0).optional(),
};

/** A batch of one element: the reply to a request. */
export function httpSource<Response = Download>(options: HttpSourceOptions<Response, void>): BatchSource<Response> {
  checkOptions('httpSource', options, OPTIONS);
  return { mode: 'batch', read: (context) => replyTo(options, context) };
}

/** The same, for a request that is built from the input of `execute`. */
export function typedHttpSource<Schema extends z.ZodType, Response = Download>(
  options: HttpSourceOptions<Response, z.output<Schema>> & { readonly input: Schema },
): BatchSource<Response, z.output<Schema>> {
  checkOptions('typedHttpSource', options, { ...OPTIONS, input: schema });
  return { mode: 'batch', schema: options.input, read: (context) => replyTo(options, context) };
}

async function* replyTo<Reply, Input>(
  options: HttpSourceOptions<Reply, Input>,
  context: PipelineContext<Input>,
): AsyncGenerator<Reply> {
  const built = await options.request(context);
  const {
    url: given,
    method = 'GET',
    query = {},
    headers,
    body: ownBody,
  }: HttpRequest = typeof built === 'string' ? { url: built } : built;
  const url = URL.parse(String(given));
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new TypeError('The request needs an http or https URL. Give a login in its headers');
  for (const [name, value] of Object.entries(query))
    if (value !== undefined) url.searchParams.append(name, value instanceof Date ? value.toISOString() : String(value));
  const body = ownBody ?? (method === 'GET' ? undefined : context.input);
  const isJson = body !== undefined && typeof body !== 'string' && !ArrayBuffer.isView(body);
  const init = {
    method,
    headers: headersOf(headers, isJson, !!options.response),
    body: isJson ? toJson(body) : (body as string | undefined),
  };
  // The query is left out, as it may hold a key.
  const title = `${method} ${url.origin}${url.pathname}`;
  const { retries = method === 'POST' || method === 'PATCH' ? 0 : 3, timeoutMs = 60_000 } = options;
  const done = new AbortController();
  try {
    const reply = await send(title, url, init, {
      retries,
      timeoutMs,
      signal: AbortSignal.any([context.signal, done.signal]),
    });
    const content = download(title, () => (reply.body ?? new Blob([]).stream()) as AsyncIterable<Uint8Array>);
    if (!options.response) return void (yield content as Reply);
    const text = utf8(await readWhole(content, MAX_JSON_BYTES));
    yield await checkedBy(options.response, text === '' ? undefined : parseJson(text));
  } finally {
    done.abort();
  }
}

function headersOf(given: HttpRequest['headers'], sendsJson: boolean, wantsJson: boolean): Headers {
  const headers = new Headers();
  if (sendsJson) headers.set('content-type', 'application/json');
  if (wantsJson) headers.set('accept', 'application/json');
  for (const [name, value] of Object.entries(given ?? {})) {
    try {
      headers.set(name, value);
    } catch {
      // The refusal would quote the value.
      throw new TypeError(`The header ${JSON.stringify(name)} cannot be sent as it is`);
    }
  }
  return headers;
}

async function send(
  title: string,
  url: URL,
  init: RequestInit,
  { retries, timeoutMs, signal }: { retries: number; timeoutMs: number; signal: AbortSignal },
): Promise<Response> {
  for (let failures = 0; ; failures++) {
    const slow = new AbortController();
    const timer = setTimeout(() => slow.abort(new Error(`no answer in ${timeoutMs} ms`)), timeoutMs);
    const reply = await fetch(url, { ...init, signal: AbortSignal.any([signal, slow.signal]) }).catch((error: Error) =>
      messageOf(error.cause ?? error),
    );
    clearTimeout(timer);
    if (typeof reply === 'object' && reply.ok) return reply;
    signal.throwIfAborted();
    const isAnswer = typeof reply === 'object';
    if (isAnswer) await reply.body?.cancel().catch(() => {});
    const mayPass = !isAnswer || reply.status === 408 || reply.status === 429 || reply.status >= 500;
    if (!mayPass || failures >= retries)
      throw new Error(`${title} ${isAnswer ? `answered ${reply.status}` : `failed: ${reply}`}`);
    const askedMs = isAnswer ? 1000 * Number(reply.headers.get('retry-after')) : 0;
    await pause(Math.min(askedMs || FIRST_RETRY_MS * 2 ** failures, MAX_RETRY_MS), signal);
  }
}
