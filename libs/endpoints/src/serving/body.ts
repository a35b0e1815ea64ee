import { checkDetails } from '@tidewire/events';
import { formatOf } from '../definition/media-types.js';
import type { BodyType } from '../definition/conversions.js';
import { defaultLimitOf } from '../formats/read-document.js';
import { decodeText } from '../formats/reading.js';
import type { Call } from './call.js';
import { incomingChunks } from './incoming.js';
import { conversionFor, type BodyKind } from './negotiation.js';

const NAME = 'The body';

/** Takes in the whole body. Gives a function that parses it, as a handler may change it and then be run again. */
export async function receiveBody(call: Call, { type, charset }: BodyKind): Promise<() => Promise<unknown>> {
  const { body, config } = call.route;
  if (!body) return () => Promise.resolve(undefined);
  if (body === 'multipart') return (await import('./multipart.js')).receiveForm(call);
  const format = type === undefined ? undefined : formatOf(type);
  const parser = conversionFor(config.parsers, type);
  const isParsed = typeof (parser?.from ?? body) !== 'string';
  const limit = config.maxBodyBytes ?? defaultLimitOf(isParsed ? format : undefined);
  const bytes = Buffer.concat(await Array.fromAsync(incomingChunks(call.incoming, limit)));
  call.request.rawBody = bytes;
  const readAs = async (wanted: BodyType): Promise<unknown> => {
    if (wanted === 'bytes') return Buffer.from(bytes);
    if (wanted === 'text') return decodeText(NAME, bytes, charset);
    return call.read({ name: NAME, bytes, charset, format: format ?? 'json' }, wanted);
  };
  if (!parser) return () => readAs(body);
  return async () => checkDetails({ input: parser.to }, await parser.parse(await readAs(parser.from), call.request));
}
