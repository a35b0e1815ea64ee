import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, open, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { messageOf } from '@tidewire/model';
import { expansionLimit, inMib, LIMITS } from './limits.js';
import { DataFileError } from './place.js';

export interface ByteSource {
  /** For messages, and to find the table of rows outside any section. */
  readonly name: string;
  readonly bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** The default is 16 GiB. */
  readonly maxBytes?: number;
}

/** A path, or bytes. */
export type DataInput = string | ByteSource;

const FILE_PROBLEMS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
};

/** A failure of the file system, as a refusal that names the user's path. */
export function fileError(file: string, error: unknown): DataFileError {
  if (error instanceof DataFileError) return error;
  return new DataFileError({ file }, FILE_PROBLEMS[(error as { code?: string }).code ?? ''] ?? messageOf(error));
}

/** Bytes that can be read more than once, as looking ahead needs. A stream is first copied to a temporary file. */
export class DataFile {
  private constructor(
    readonly name: string,
    readonly path: string,
    private readonly size: number,
    private readonly signature: string,
    private readonly temporaryFolder?: string,
  ) {}

  static async open(input: DataInput): Promise<DataFile> {
    try {
      if (typeof input !== 'string') return await DataFile.copyOf(input);
      const isFile = (await stat(input)).isFile();
      return await (isFile
        ? DataFile.at(input, input)
        : DataFile.copyOf({ name: input, bytes: createReadStream(input) }));
    } catch (error) {
      throw fileError(typeof input === 'string' ? input : input.name, error);
    }
  }

  private static async at(name: string, path: string, temporaryFolder?: string): Promise<DataFile> {
    const handle = await open(path);
    try {
      const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, 0);
      return new DataFile(name, path, (await handle.stat()).size, buffer.toString('hex'), temporaryFolder);
    } finally {
      await handle.close();
    }
  }

  private static async copyOf({ name, bytes, maxBytes = LIMITS.streamBytes }: ByteSource): Promise<DataFile> {
    const folder = await mkdtemp(join(tmpdir(), 'tidewire-data-'));
    const path = join(folder, 'input');
    try {
      await pipeline(upTo(maxBytes, bytes, name, `the limit is ${maxBytes} bytes`), createWriteStream(path));
      return await DataFile.at(name, path, folder);
    } catch (error) {
      await rm(folder, { recursive: true, force: true });
      throw error;
    }
  }

  get format(): 'text' | 'zip' | 'ole' {
    return this.signature === '504b0304' ? 'zip' : this.signature === 'd0cf11e0' ? 'ole' : 'text';
  }

  /** The content, unpacked if it is gzip. */
  async *bytes(onProgress?: (share: number) => void): AsyncGenerator<Buffer> {
    const stored = createReadStream(this.path);
    const isGzip = this.signature.startsWith('1f8b');
    const content = isGzip ? stored.pipe(createGunzip({ chunkSize: 65_536 })) : stored;
    stored.on('error', (error) => content.destroy(error));
    const limit = expansionLimit(this.size);
    try {
      for await (const chunk of upTo<Buffer>(limit, content, this.name, `it unpacks to over ${inMib(limit)}`)) {
        yield chunk;
        onProgress?.(Math.min(1, stored.bytesRead / this.size));
      }
    } catch (error) {
      if (!(error as { code?: string }).code?.startsWith('Z_')) throw fileError(this.name, error);
      throw new DataFileError({ file: this.name }, `the gzip data is damaged or cut short (${messageOf(error)})`);
    } finally {
      stored.destroy();
    }
  }

  async close(): Promise<void> {
    if (this.temporaryFolder) await rm(this.temporaryFolder, { recursive: true, force: true });
  }
}

async function* upTo<C extends Uint8Array>(
  limit: number,
  chunks: AsyncIterable<C> | Iterable<C>,
  file: string,
  reason: string,
): AsyncGenerator<C> {
  let total = 0;
  for await (const chunk of chunks) {
    total += chunk.byteLength;
    if (total > limit) throw new DataFileError({ file }, `the file is too large: ${reason}`);
    yield chunk;
  }
}
