import { readFile } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import { unlessAborted } from '@tidewire/pipelines';
import ssh2, { type SFTPWrapper, type Stats } from 'ssh2';
import type { FileEntry, WritableFolder } from './folder.js';
import { fingerprintOf, isKnownHost } from './host-keys.js';
import type { SftpServer } from './location.js';

const NO_SUCH_FILE = 2;
const READ_BYTES = 256 * 1024;
const KEEP_ALIVE_MS = 10_000;

type Callback<T> = (error: Error | null | undefined, result?: T) => void;

function entryOf(name: string, { size, mtime }: Stats): FileEntry {
  return { name, size, modifiedAt: new Date(mtime * 1000) };
}

export class SftpFolder implements WritableFolder {
  private constructor(
    readonly title: string,
    private readonly client: ssh2.Client,
    private readonly sftp: SFTPWrapper,
    private readonly path: string,
    private readonly lost: AbortSignal,
  ) {}

  static async connect(title: string, server: SftpServer, path: string, dataFolder: string): Promise<SftpFolder> {
    const { host, port, username, password, privateKeyFile, privateKeyPassphrase, knownHostsFile, hostFingerprint } =
      server;
    const privateKey = privateKeyFile ? await readFile(resolve(dataFolder, privateKeyFile)) : undefined;
    const knownHosts = knownHostsFile ? await readFile(resolve(dataFolder, knownHostsFile), 'utf8') : undefined;
    const lost = new AbortController();
    const hostVerifier = (key: Buffer): boolean => {
      const isKnown =
        knownHosts === undefined
          ? !hostFingerprint || hostFingerprint === fingerprintOf(key)
          : isKnownHost(knownHosts, server, key);
      if (!isKnown)
        lost.abort(new Error(`the server's key, ${fingerprintOf(key)}, is not the one that is known for it`));
      return isKnown;
    };
    const client = new ssh2.Client();
    client
      .on('error', (error) => lost.abort(error))
      .on('close', () => lost.abort(new Error('the connection was closed')));
    const opening = new Promise<SFTPWrapper>((opened, failed) => {
      client.once('ready', () => client.setNoDelay(true).sftp((error, sftp) => (error ? failed(error) : opened(sftp))));
      client.connect({
        host,
        port,
        username,
        password,
        privateKey,
        passphrase: privateKeyPassphrase,
        hostVerifier,
        keepaliveInterval: KEEP_ALIVE_MS,
      });
    });
    try {
      const sftp = await unlessAborted(opening, lost.signal);
      sftp
        .on('error', (error: Error) => lost.abort(error))
        .on('close', () => lost.abort(new Error('the session was closed')));
      return new SftpFolder(title, client, sftp, path, lost.signal);
    } catch (error) {
      client.destroy();
      throw error;
    }
  }

  async list(): Promise<FileEntry[]> {
    const found = await this.call<{ filename: string; attrs: Stats }[]>((done) => this.sftp.readdir(this.path, done));
    const entries = found.map(async ({ filename, attrs }) =>
      attrs.isSymbolicLink() ? this.stat(filename) : attrs.isFile() ? entryOf(filename, attrs) : undefined,
    );
    return (await Promise.all(entries)).filter((entry) => entry !== undefined);
  }

  async stat(path: string): Promise<FileEntry | undefined> {
    const stats = await this.statsOf(this.pathOf(path));
    return stats?.isFile() ? entryOf(path, stats) : undefined;
  }

  async *read(name: string): AsyncGenerator<Uint8Array> {
    const handle = await this.call<Buffer>((done) => this.sftp.open(this.pathOf(name), 'r', done));
    try {
      for (let position = 0; ;) {
        const buffer = Buffer.allocUnsafe(READ_BYTES);
        const count = await this.call<number>((done) => this.sftp.read(handle, buffer, 0, READ_BYTES, position, done));
        if (!count) return;
        position += count;
        yield buffer.subarray(0, count);
      }
    } finally {
      await this.call((done) => this.sftp.close(handle, done)).catch(() => {});
    }
  }

  async move(name: string, to: string): Promise<void> {
    const [source, target] = [this.pathOf(name), this.pathOf(to)];
    await this.makeFolder(posix.dirname(target));
    if (!(await this.statsOf(target))) return this.call((done) => this.sftp.rename(source, target, done));
    // Plain SFTP cannot replace a file in one step.
    await this.call((done) => this.sftp.ext_openssh_rename(source, target, done)).catch(async () => {
      await this.delete(to);
      await this.call((done) => this.sftp.rename(source, target, done));
    });
  }

  delete(name: string): Promise<void> {
    return this.call((done) => this.sftp.unlink(this.pathOf(name), done));
  }

  async write(name: string, chunks: AsyncIterable<Uint8Array>, appends: boolean): Promise<void> {
    await this.makeFolder(this.path);
    let position = appends ? ((await this.stat(name))?.size ?? 0) : 0;
    const handle = await this.call<Buffer>((done) => this.sftp.open(this.pathOf(name), appends ? 'a' : 'w', done));
    try {
      for await (const chunk of chunks) {
        await this.call((done) => this.sftp.write(handle, Buffer.from(chunk), 0, chunk.length, position, done));
        position += chunk.length;
      }
      // Only OpenSSH offers it.
      await this.call((done) => this.sftp.ext_openssh_fsync(handle, done)).catch((error: Error) => {
        if (!/does not support/.test(error.message)) throw error;
      });
    } finally {
      await this.call((done) => this.sftp.close(handle, done));
    }
  }

  close(): Promise<void> {
    this.client.end();
    return Promise.resolve();
  }

  private async makeFolder(path: string): Promise<void> {
    if (path === posix.dirname(path) || (await this.statsOf(path))) return;
    await this.makeFolder(posix.dirname(path));
    await this.call((done) => this.sftp.mkdir(path, done));
  }

  private statsOf(path: string): Promise<Stats | undefined> {
    return this.call<Stats>((done) => this.sftp.stat(path, done)).catch((error: { code?: number }) => {
      if (error.code !== NO_SUCH_FILE) throw error as Error;
      return undefined;
    });
  }

  private pathOf(path: string): string {
    return posix.isAbsolute(path) ? path : posix.join(this.path, path);
  }

  /** A request on a lost connection would never be answered. */
  private call<T = void>(request: (done: Callback<T>) => void): Promise<T> {
    const answer = new Promise<T>((answered, failed) =>
      request((error, result) => (error ? failed(error) : answered(result as T))),
    );
    return unlessAborted(answer, this.lost);
  }
}
