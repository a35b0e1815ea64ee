import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, stat, unlink, writeFile, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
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

const CHUNK_BYTES = 65_536;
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
    readonly handle: FileHandle,
    private readonly size: number,
    private readonly signature: string,
  ) {}

  static async open(input: DataInput): Promise<DataFile> {
    const name = typeof input === 'string' ? input : input.name;
    let handle: FileHandle | undefined;
    try {
      if (typeof input === 'string' && (await stat(input)).isFile()) {
        handle = await open(input);
      } else {
        const source: ByteSource = typeof input === 'string' ? { name, bytes: createReadStream(input) } : input;
        const { bytes, maxBytes = LIMITS.streamBytes } = source;
        handle = await namelessFile();
        await writeFile(handle, upTo(maxBytes, bytes, name, `the limit is ${maxBytes} bytes`));
      }
      const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, 0);
      return new DataFile(name, handle, (await handle.stat()).size, buffer.toString('hex'));
    } catch (error) {
      await handle?.close();
      throw fileError(name, error);
    }
  }

  get format(): 'text' | 'zip' | 'ole' {
    return this.signature === '504b0304' ? 'zip' : this.signature === 'd0cf11e0' ? 'ole' : 'text';
  }

  /** The content, unpacked if it is gzip. */
  async *bytes(onProgress?: (share: number) => void): AsyncGenerator<Buffer> {
    let position = 0;
    const stored = async function* ({ handle }: DataFile): AsyncGenerator<Buffer> {
      for (;;) {
        const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
        if (bytesRead === 0) return;
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    };
    const isGzip = this.signature.startsWith('1f8b');
    // A failure of the pipeline comes out of its last stream.
    const content = isGzip ? pipeline(stored(this), createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : stored(this);
    const limit = expansionLimit(this.size);
    try {
      for await (const chunk of upTo<Buffer>(limit, content, this.name, `it unpacks to over ${inMib(limit)}`)) {
        yield chunk;
        onProgress?.(Math.min(1, position / this.size));
      }
    } catch (error) {
      if (!(error as { code?: string }).code?.startsWith('Z_')) throw fileError(this.name, error);
      throw new DataFileError({ file: this.name }, `the gzip data is damaged or cut short (${messageOf(error)})`);
    }
  }

  close(): Promise<void> {
    return this.handle.close();
  }
}

/** A temporary file that goes away with the process, however that ends. */
export async function namelessFile(folder: string = tmpdir()): Promise<FileHandle> {
  const path = join(folder, `tidewire-${randomUUID()}`);
  const handle = await open(path, 'wx+', 0o600);
  await unlink(path);
  return handle;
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
