import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readdir, rename, rm, symlink } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';

// Whoever uses a data folder, or wants to, listens on a Unix socket in its `run` folder. The kernel closes a socket
// with its process, so one that accepts a connection proves a live owner, which a pid file cannot.

const SOCKET_NAME = /^\d+-(\d+)-\d+\.sock$/;
// A socket's address holds about 100 bytes, of which the name needs up to 35.
const LONGEST_FOLDER_BYTES = 64;
const ANSWER_LIMIT_MS = 5000;

let socketCount = 0;

export interface OwnSocket {
  readonly name: string;
  close(): Promise<void>;
}

export interface Peer {
  readonly pid: number;
  /** Unset if it gave none in time, as when it is suspended. */
  readonly answer?: string;
}

/** Listens in the data folder, for its owner only, and answers each caller's question. */
export async function listenInFolder(
  dataDir: string,
  answer: (question: string) => Promise<string>,
): Promise<OwnSocket> {
  const folder = resolve(dataDir, 'run');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  // A mounted folder may be someone else's. The socket's own mode still keeps others out.
  await chmod(folder, 0o700).catch((error: NodeJS.ErrnoException) =>
    error.code === 'EPERM' ? undefined : Promise.reject(error),
  );
  const name = `${Date.now()}-${process.pid}-${socketCount++}.sock`;
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    let question = '';
    const reply = (text: string): void => void socket.end(text, () => socket.destroy());
    socket.on('error', () => socket.destroy()).on('data', (chunk) => (question += chunk.toString()));
    socket.on('end', () => void answer(question).then(reply));
  });
  // The socket gets its real name only once it listens, or it could be taken for a dead one.
  await withShortPath(folder, (short) => once(server.listen(join(short, `${name}~`)), 'listening'));
  await chmod(join(folder, `${name}~`), 0o600);
  await rename(join(folder, `${name}~`), join(folder, name));
  return {
    name,
    async close() {
      server.close();
      await rm(join(folder, name), { force: true });
    },
  };
}

/** Asks every live socket in the data folder but `own`, oldest first, and removes the dead ones. */
export async function askPeers(dataDir: string, own?: OwnSocket, question: string = ''): Promise<Peer[]> {
  const folder = resolve(dataDir, 'run');
  const files = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  const names = files.filter((name) => SOCKET_NAME.test(name) && name !== own?.name).sort();
  const peers = await withShortPath(folder, (short) => Promise.all(names.map((name) => ask(short, name, question))));
  return peers.filter((peer) => peer !== undefined);
}

async function ask(folder: string, name: string, question: string): Promise<Peer | undefined> {
  const path = join(folder, name);
  const pid = Number(SOCKET_NAME.exec(name)![1]);
  try {
    return { pid, answer: await text(connect({ path, signal: AbortSignal.timeout(ANSWER_LIMIT_MS) }).end(question)) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A reset comes from a socket that closed while we waited in its queue.
    if (!['ECONNREFUSED', 'ECONNRESET', 'EPIPE'].includes(code!) && existsSync(path)) return { pid };
    await rm(path, { force: true });
    return undefined;
  }
}

async function withShortPath<T>(folder: string, use: (short: string) => Promise<T>): Promise<T> {
  if (Buffer.byteLength(folder) <= LONGEST_FOLDER_BYTES) return use(folder);
  // Not TMPDIR, which may be long itself.
  const scratch = await mkdtemp('/tmp/tidewire-');
  try {
    await symlink(folder, join(scratch, 'run'));
    return await use(join(scratch, 'run'));
  } finally {
    await rm(scratch, { recursive: true });
  }
}
