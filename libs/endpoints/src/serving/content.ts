import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { Lens } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { BINARY_TYPE, formatOf, JSON_TYPE, TEXT_TYPE } from '../definition/media-types.js';
import type { OutputPlan, ValueType } from '../definition/output.js';
import { FileResult, Reply } from '../definition/results.js';
import { textWriterOf } from '../formats/write-text.js';
import type { Call } from './call.js';
import { attachment, openFile } from './file-content.js';
import { isMany, isStream, openItems, rowsFor, seen, type Items } from './items.js';
import { conversionFor, negotiate, withCharset } from './negotiation.js';
import { variantOf } from './variants.js';

type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

interface Payload {
  readonly type?: string;
  readonly chunks?: Chunks;
  readonly length?: number;
  /** Whether making the chunks may still read the database. */
  readonly isLazy?: boolean;
  readonly headers?: Readonly<Record<string, string | string[]>>;
}

/** A response that is ready to be sent. */
export interface Content extends Payload {
  readonly status: number;
}

const isBytes = (value: unknown): value is Uint8Array => ArrayBuffer.isView(value);

/** Makes the response for what a handler returned. */
export async function contentOf(call: Call, result: unknown, lens: Lens | undefined): Promise<Content> {
  const { route } = call;
  if (result instanceof Reply) return replyContent(call, result, result.status < 300 ? route.output : undefined, lens);
  if (result === null) throw notFound();
  const variant = await variantOf(route, result);
  if (!variant) return replyContent(call, new Reply(route.status, result, {}), route.output, lens);
  const { status, schema, data, holdsRow } = variant;
  const visible = lens && holdsRow ? seen(result, lens) : result;
  if (visible === null) throw notFound();
  const plan = typeof data === 'string' ? undefined : ({ kind: 'one', type: schema } as const);
  return replyContent(call, new Reply(status, visible === result ? data : visible, {}), plan, undefined);
}

/** `lens` applies only to a value of the endpoint's own output. */
export async function replyContent(
  call: Call,
  { status, value, options }: Reply,
  plan: OutputPlan | undefined,
  lens: Lens | undefined,
): Promise<Content> {
  const type = options.contentType ?? call.request.responseType;
  let payload: Payload;
  if (value === undefined || (value === null && status >= 300) || status === 204 || status === 304) payload = {};
  else if (value === null) throw notFound();
  else if (plan?.type)
    payload = await declaredPayload(call, value, plan, type, plan === call.route.output ? lens : undefined);
  // A message is not a document of the type that was asked for.
  else if (typeof value === 'string' && status >= 400) payload = textPayload(value, options.contentType);
  else payload = await anyPayload(call, value, type, !!plan, status >= 300);
  // A stream that is not sent must still be closed.
  if (!payload.chunks && isMany(value)) await openItems(call, value);
  const headers = { ...payload.headers, ...options.headers };
  // Checked now, while a write can still be undone.
  for (const [name, values] of Object.entries({ 'content-type': payload.type ?? '', ...headers })) {
    validateHeaderName(name);
    for (const each of [values].flat()) validateHeaderValue(name, each);
  }
  return { ...payload, status, headers };
}

/** A row that the caller may not see looks like one that is not there. */
function notFound(): TidewireError {
  return new TidewireError('RECORD_NOT_FOUND', 'There is no such record');
}

function textPayload(text: string, type: string = TEXT_TYPE): Payload {
  return { type: withCharset(type), chunks: [text], length: Buffer.byteLength(text) };
}

async function declaredPayload(
  call: Call,
  value: unknown,
  plan: OutputPlan,
  chosen: string | undefined,
  lens: Lens | undefined,
): Promise<Payload> {
  const { route, request } = call;
  if (plan.kind === 'list' && !isMany(value)) throw new TypeError('The output is a list, and the handler gave none');
  const items = plan.kind === 'list' ? await openItems(call, value as Items) : undefined;
  const result = items ? rowsFor(call, items, lens) : seen(value, lens);
  if (result === null) throw notFound();
  const composer = plan === route.output ? conversionFor(route.config.composers, chosen) : undefined;
  const payload = composer
    ? await anyPayload(call, await composer.compose(result, request), chosen, true, false)
    : await serialised(call, result, items, plan.type, chosen, plan !== route.output);
  return items ? { ...payload, ...listTraits(call, value) } : payload;
}

function listTraits({ route }: Call, source: unknown): Payload {
  const { maxRecords } = route.config;
  return { isLazy: !Array.isArray(source), ...(maxRecords && { headers: { 'max-records': String(maxRecords) } }) };
}

/** With no output to go by, the value's own kind decides. */
async function anyPayload(
  call: Call,
  value: unknown,
  type: string | undefined,
  mayBeChunks: boolean,
  isAside: boolean,
): Promise<Payload> {
  if (value === undefined) return {};
  if (typeof value === 'string') return textPayload(value, type);
  if (isBytes(value)) {
    const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    return { type: type ?? BINARY_TYPE, chunks: [bytes], length: bytes.length };
  }
  if (value instanceof FileResult) {
    const { contentType = type ?? BINARY_TYPE, downloadAs } = value.options;
    const headers = downloadAs === undefined ? undefined : { 'content-disposition': attachment(downloadAs) };
    return { ...(await openFile(call, value)), type: contentType, headers };
  }
  if (!isMany(value)) return serialised(call, value, undefined, undefined, type, isAside);
  const items = await openItems(call, value);
  const isByteStream =
    isStream(value) && !(items.isEmpty && (value as { readableObjectMode?: boolean }).readableObjectMode);
  const takesText = isByteStream || (mayBeChunks && !Array.isArray(value)) || (!!type && !formatOf(type));
  if (!isBytes(items.first) && !(takesText && (items.isEmpty || typeof items.first === 'string')))
    return {
      ...(await serialised(call, rowsFor(call, items, undefined), items, undefined, type, isAside)),
      ...listTraits(call, value),
    };
  const isText = typeof items.first === 'string' && (!!type || !isStream(value));
  return {
    type: isText ? withCharset(type ?? TEXT_TYPE) : (type ?? BINARY_TYPE),
    chunks: items as Chunks,
    isLazy: true,
  };
}

/** `isAside` is for a value other than the usual output, which is JSON where the chosen type cannot carry it. */
async function serialised(
  call: Call,
  value: unknown,
  items: Items | undefined,
  valueType: ValueType | undefined,
  chosen: string | undefined,
  isAside: boolean,
): Promise<Payload> {
  const { route, writer } = call;
  const usable = isAside && !(chosen && formatOf(chosen)) ? JSON_TYPE : chosen;
  const type = usable ?? negotiate(call.incoming, route, [JSON_TYPE]);
  const format = formatOf(type);
  if (!format) throw new TypeError(`A value cannot be sent as ${type}. Return text or bytes, or add a composer`);
  const rows = value as AsyncIterable<unknown>;
  if (format === 'csv') {
    const { csvOf } = await import('../formats/write-csv.js');
    return {
      type: withCharset(type),
      chunks: csvOf(items ? rows : [value], items ? items.first : value, valueType, writer),
    };
  }
  const text = textWriterOf(format, route.config.json.prettyPrint);
  if (!items) return textPayload(text.one(writer.write(value, valueType)), type);
  async function* chunks(): AsyncGenerator<string> {
    let count = 0;
    for await (const row of rows) yield text.row(writer.write(row, valueType), count++ === 0);
    yield text.end(count === 0);
  }
  return { type: withCharset(type), chunks: chunks() };
}
