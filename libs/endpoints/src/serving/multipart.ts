import { Readable } from 'node:stream';
import { Busboy, type BusboyHeaders, type BusboyInstance } from '@fastify/busboy';
import { layoutOf, readInput } from '@tidewire/events';
import { messageOf, showValue, TidewireError } from '@tidewire/model';
import type { JsonObject } from '@tidewire/protocol';
import type { z } from 'zod';
import type { MultipartBody, Upload } from '../definition/context.js';
import { childOf, malformed, overLimit, withWireKeys } from '../formats/reading.js';
import type { Call } from './call.js';
import { incomingChunks } from './incoming.js';
import { safeFileName, uploadOf } from './upload.js';

const MIB = 2 ** 20;
const MAX_FIELDS = 1000;
/** Of all the fields that are not files, which are held in memory. */
const MAX_FIELD_BYTES = MIB;
const DEFAULT_TOTAL_BYTES = 256 * MIB;
const NAME = 'The form';

/** Takes in a whole form. It is refused at the first limit that it passes, and not at its end. */
export async function receiveForm(call: Call): Promise<() => Promise<MultipartBody<unknown>>> {
  const { maxFileSize, maxFiles, useDisk, minSize } = call.route.config.multipart;
  const { maxTotalSize = Math.max(DEFAULT_TOTAL_BYTES, maxFileSize + 2 * MIB) } = call.route.config.multipart;
  const parser = parserOf(call, maxFiles);
  const outcome = Promise.withResolvers<void>();
  const tooMany = (limit: number, what: string): void =>
    outcome.reject(new TidewireError('MESSAGE_TOO_LARGE', `${NAME} has more than ${limit} ${what}`));
  const refuse = (error: unknown): void =>
    outcome.reject(error instanceof TidewireError ? error : malformed(NAME, `is not valid: ${messageOf(error)}`));
  const files: Promise<Upload[]>[] = [];
  const fields = new Map<string, string[]>();
  let [fieldBytes, fieldCount] = [0, 0];

  parser.on('file', (fieldName, stream, fileName = '', _encoding, contentType) => {
    stream.on('error', refuse);
    const spool = call.spool(useDisk ? minSize : Infinity);
    const filled = spool.fill(stream, (size) => {
      if (size > maxFileSize) throw overLimit(`The file ${showValue(safeFileName(fileName))}`, maxFileSize);
    });
    // A browser sends an empty part for a field in which no file was chosen.
    const upload = filled.then(() =>
      fileName === '' && spool.size === 0 ? [] : [uploadOf(call, spool, fieldName, fileName, contentType)],
    );
    upload.catch(outcome.reject);
    files.push(upload);
  });
  parser.on('field', (name, value, _isNameCut, isCut) => {
    fieldCount++;
    fieldBytes += Buffer.byteLength(`${name}${value}`);
    if (isCut || fieldBytes > MAX_FIELD_BYTES) outcome.reject(overLimit(`${NAME}'s text`, MAX_FIELD_BYTES));
    else fields.set(name ?? '', [...(fields.get(name ?? '') ?? []), value]);
  });
  parser.on('filesLimit', () => tooMany(maxFiles, 'files')).on('fieldsLimit', () => tooMany(MAX_FIELDS, 'fields'));
  parser.on('partsLimit', () => tooMany(maxFiles + MAX_FIELDS, 'parts'));
  parser.on('error', refuse).on('finish', outcome.resolve);
  const source = Readable.from(incomingChunks(call.incoming, maxTotalSize), { objectMode: false });
  source.on('error', refuse).pipe(parser);
  await outcome.promise.finally(() => source.destroy());
  if (partsSeenBy(parser) !== files.length + fieldCount)
    throw malformed(NAME, 'has a part with no valid Content-Disposition of form-data');
  const fileUploads = (await Promise.all(files)).flat();
  return async () => ({ fileUploads: [...fileUploads], fields: await readFields(fields, call.route.fields) });
}

function parserOf({ incoming }: Call, files: number): BusboyInstance {
  try {
    const limits = { files, fields: MAX_FIELDS, parts: files + MAX_FIELDS, fieldSize: MAX_FIELD_BYTES };
    return new Busboy({ headers: incoming.headers as BusboyHeaders, limits, preservePath: true });
  } catch {
    throw malformed(NAME, 'needs a Content-Type of multipart/form-data, with its boundary');
  }
}

/** The parser passes over a part that it cannot name, and only its own count shows that. */
function partsSeenBy(parser: BusboyInstance): number {
  return (parser as unknown as { _parser: { _nparts: number } })._parser._nparts;
}

async function readFields(fields: ReadonlyMap<string, string[]>, schema: z.ZodType | undefined): Promise<unknown> {
  const layout = schema && layoutOf(schema);
  const isList = (name: string): boolean => !!layout && childOf(layout, name).types.has('array');
  const given = Object.fromEntries(
    [...fields].map(([name, values]) => [name, values.length > 1 || isList(name) ? [...values] : values[0]]),
  );
  return layout ? readInput(NAME, schema, withWireKeys(NAME, given, layout) as JsonObject) : given;
}
