import { mkdir, type FileHandle } from 'node:fs/promises';

const CHUNK_BYTES = 65_536;

/** Bytes that are kept in memory up to a size, and past it in a file with no name, which even a crash leaves nowhere. */
export class Spool {
  size = 0;
  private held: Buffer[] = [];
  private heldBytes = 0;
  private file: Promise<FileHandle> | undefined;
  private isClosed = false;

  constructor(
    private readonly folder: string,
    private readonly memoryBytes: number,
  ) {}

  get isOnDisk(): boolean {
    return !!this.file;
  }

  /** Takes all of its bytes. `onGrowth` may throw to refuse more. */
  async fill(
    chunks: AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>,
    onGrowth: (size: number) => void,
  ): Promise<void> {
    for await (const chunk of chunks) {
      this.checkOpen();
      const bytes = Buffer.from(chunk);
      onGrowth((this.size += bytes.length));
      this.held.push(bytes);
      this.heldBytes += bytes.length;
      if (this.size > this.memoryBytes && this.heldBytes >= CHUNK_BYTES) await this.spill();
    }
    if (this.size > this.memoryBytes) await this.spill();
  }

  async *chunks(): AsyncGenerator<Buffer> {
    this.checkOpen();
    const file = await this.file;
    // Copied, so that a reader cannot change what the next one gets.
    if (!file) yield Buffer.concat(this.held);
    for (let position = 0; file && position < this.size;) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
      if (bytesRead === 0) throw new Error('A temporary file was cut short');
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }

  async close(): Promise<void> {
    [this.isClosed, this.held] = [true, []];
    await (await this.file?.catch(() => undefined))?.close();
  }

  private async spill(): Promise<void> {
    this.checkOpen();
    const bytes = Buffer.concat(this.held.splice(0));
    this.heldBytes = 0;
    await (await (this.file ??= this.open())).writeFile(bytes);
  }

  private async open(): Promise<FileHandle> {
    const { namelessFile } = await import('@tidewire/tabular');
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    return namelessFile(this.folder);
  }

  private checkOpen(): void {
    if (this.isClosed) throw new Error('The call is over, and its temporary files are gone');
  }
}
