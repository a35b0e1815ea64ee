import type { Db } from '@tidewire/db';
import { forgetPosition, readPositions, savePosition } from '@tidewire/pipelines';

export interface Remembered {
  readonly stamp: string;
  /** Of the content, where that tells a repeat from a new file of the same name. */
  readonly hash?: string;
}

/** The files that have been read. One that is not `idempotent` is remembered only from its commit until its move. */
export class FileMemory {
  private constructor(
    private readonly db: Db,
    private readonly source: string,
    readonly files: Map<string, Remembered>,
  ) {}

  static async load(db: Db, source: string): Promise<FileMemory> {
    const stored = [...(await readPositions(db, source))];
    return new FileMemory(db, source, new Map(stored.map(([key, text]) => [key, JSON.parse(text) as Remembered])));
  }

  /** In the input's transaction. Once that has committed, add the file to `files`. */
  save(db: Db, key: string, file: Remembered): Promise<void> {
    return savePosition(db, this.source, key, JSON.stringify(file));
  }

  async forget(key: string): Promise<void> {
    await forgetPosition(this.db, this.source, key);
    this.files.delete(key);
  }
}
