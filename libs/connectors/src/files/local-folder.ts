import { createReadStream } from 'node:fs';
import { lstat, mkdir, open, readdir, readlink, realpath, rename, stat, unlink, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { FileEntry, WritableFolder } from './folder.js';

const OWNER_MAY_WRITE = 0o200;

export class LocalFolder implements WritableFolder {
  private constructor(readonly title: string) {}

  static async open(base: string, path: string): Promise<LocalFolder> {
    const folder = resolve(base, path);
    await mkdir(folder, { recursive: true });
    return new LocalFolder(folder);
  }

  async list(): Promise<FileEntry[]> {
    const found = await readdir(this.title, { withFileTypes: true });
    const names = found.filter((each) => !each.isDirectory()).map(({ name }) => name);
    return (await Promise.all(names.map((name) => this.stat(name)))).filter((entry) => entry !== undefined);
  }

  async stat(path: string): Promise<FileEntry | undefined> {
    const found = await stat(this.pathOf(path), { bigint: true }).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    if (!found?.isFile()) return undefined;
    return { name: path, size: Number(found.size), modifiedAt: found.mtime, version: String(found.mtimeNs) };
  }

  read(name: string): AsyncIterable<Uint8Array> {
    return createReadStream(this.pathOf(name));
  }

  /** Linux shows the open files of the processes that this user may look at. Elsewhere the answer is no. */
  async isOpenForWriting(name: string): Promise<boolean> {
    const path = await realpath(this.pathOf(name)).catch(() => undefined);
    const inside = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);
    const writes = async (link: string): Promise<boolean> =>
      (await readlink(link)) === path && ((await lstat(link)).mode & OWNER_MAY_WRITE) !== 0;
    for (const pid of (await inside('/proc')).filter((each) => /^\d+$/.test(each))) {
      const links = (await inside(`/proc/${pid}/fd`)).map((fd) => `/proc/${pid}/fd/${fd}`);
      if ((await Promise.all(links.map((link) => writes(link).catch(() => false)))).includes(true)) return true;
    }
    return false;
  }

  async move(name: string, to: string): Promise<void> {
    const folder = dirname(this.pathOf(to));
    await mkdir(folder, { recursive: true });
    await rename(this.pathOf(name), this.pathOf(to));
    await syncFolder(folder);
  }

  async delete(name: string): Promise<void> {
    await unlink(this.pathOf(name));
    await syncFolder(this.title);
  }

  async write(name: string, chunks: AsyncIterable<Uint8Array>, appends: boolean): Promise<void> {
    await mkdir(this.title, { recursive: true });
    await writeFile(this.pathOf(name), chunks, { flag: appends ? 'a' : 'w', flush: true });
  }

  private pathOf(path: string): string {
    return resolve(this.title, path);
  }
}

/** Without this, a power cut could undo a move that the database has already been told of. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path);
  // Some network file systems cannot, and need not.
  await folder.sync().catch(() => {});
  await folder.close();
}
