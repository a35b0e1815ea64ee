import { open, realpath } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { TidewireError } from '@tidewire/model';
import type { FileResult } from '../definition/results.js';
import type { Call } from './call.js';

const MISSING = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE'];

export interface OpenFile {
  readonly length: number;
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** The refusal names no path, as the client has no business with the server's folders. */
export async function openFile(call: Call, { path, options: { inside } }: FileResult): Promise<OpenFile> {
  const notFound = new TidewireError('RECORD_NOT_FOUND', 'There is no such file');
  try {
    const folder = await realpath(resolve(call.host.folders.app, inside ?? ''));
    const real = await realpath(resolve(folder, path));
    if (inside !== undefined && !real.startsWith(folder + sep)) throw notFound;
    const file = await open(real);
    call.defer(() => file.close());
    const stats = await file.stat();
    if (!stats.isFile()) throw notFound;
    const length = stats.size;
    // The file may change meanwhile, and the length has been promised.
    const read = async function* (): AsyncGenerator<Uint8Array> {
      if (length === 0) return;
      const stream = file.createReadStream({ end: length - 1 });
      yield* stream;
      if (stream.bytesRead < length) throw new Error('The file shrank while it was being sent');
    };
    return { length, chunks: read() };
  } catch (error) {
    throw MISSING.includes((error as { code?: string }).code ?? '') ? notFound : error;
  }
}

/** Content-Disposition, with the name in ASCII for old clients, and exactly for the rest. */
export function attachment(name: string): string {
  const exact = encodeURIComponent(name.toWellFormed()).replace(
    /['()*]/g,
    (found) => `%${found.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${name.replace(/[^\w .()+-]/g, '_')}"; filename*=UTF-8''${exact}`;
}
