import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { TidewireError } from '@tidewire/model';
import type { z } from 'zod';
import type { Upload } from '../definition/context.js';
import { formatOf, type Format } from '../definition/media-types.js';
import { defaultLimitOf } from '../formats/read-document.js';
import { decodeText, overLimit } from '../formats/reading.js';
import type { Call } from './call.js';
import type { Spool } from './spool.js';

const MAX_NAME_BYTES = 200;
const EXTENSIONS: [RegExp, Format][] = [
  [/\.(csv|tsv|txt|xlsx?|gz)$/i, 'csv'],
  [/\.json$/i, 'json'],
  [/\.ya?ml$/i, 'yaml'],
  [/\.xml$/i, 'xml'],
];

/** One part of a path on any system: never `..`, a hidden file, an option or a device. It keeps its extension. */
export function safeFileName(given: string): string {
  const last = given.toWellFormed().split(/[/\\]/).at(-1)!;
  const characters = [...last.replace(/[\p{Cc}\p{Bidi_Control}<>:"|?*]/gu, '_')].slice(-MAX_NAME_BYTES);
  while (Buffer.byteLength(characters.join('')) > MAX_NAME_BYTES) characters.shift();
  const name = characters.join('').replace(/[. ]+$/, '');
  return name.replace(/^[.\s-]|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, '_') || 'upload';
}

export function uploadOf(call: Call, spool: Spool, fieldName: string, givenName: string, contentType: string): Upload {
  const fileName = safeFileName(givenName);
  const bytes = async (): Promise<Buffer> => Buffer.concat(await Array.fromAsync(spool.chunks()));
  return {
    ...{ fieldName, fileName, contentType, bytes },
    size: spool.size,
    isOnDisk: spool.isOnDisk,
    text: async () => decodeText(fileName, await bytes(), undefined),
    stream: () => Readable.from(spool.chunks(), { objectMode: false }),
    async copyTo(path) {
      const target = resolve(call.host.folders.data, path);
      // Whoever watches the folder must never see half a file.
      const partial = join(dirname(target), `.${randomUUID()}.part`);
      await mkdir(dirname(target), { recursive: true });
      try {
        await writeFile(partial, spool.chunks(), { flush: true });
        await rename(partial, target);
      } finally {
        await rm(partial, { force: true });
      }
    },
    async read<Schema extends z.ZodType>(schema: Schema) {
      const format = EXTENSIONS.find(([pattern]) => pattern.test(fileName))?.[1] ?? formatOf(contentType);
      if (!format)
        throw new TidewireError('UNSUPPORTED_MEDIA_TYPE', `${fileName} must be .csv, .xlsx, .json, .yaml or .xml`);
      const limit = call.route.config.maxBodyBytes ?? defaultLimitOf(format);
      if (spool.size > limit) throw overLimit(fileName, limit);
      const document = { name: fileName, bytes: await bytes(), format, charset: undefined };
      return (await call.read(document, schema)) as z.output<Schema>;
    },
  };
}
