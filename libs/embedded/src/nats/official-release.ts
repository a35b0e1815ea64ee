import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { runTool } from '../process/run-tool.js';

const RELEASES = 'https://github.com/nats-io/nats-server/releases/download';
export const RELEASE_VERSION = 'v2.11.8';
const ARCHITECTURES: Partial<Record<NodeJS.Architecture, string>> = { x64: 'amd64', ia32: '386', arm: 'arm7' };
export const RELEASE_NAME = `nats-server-${RELEASE_VERSION}-${process.platform}-${ARCHITECTURES[process.arch] ?? process.arch}`;

const TIME_LIMIT_MS = 300_000;
const SIZE_LIMIT_MB = 100;

/** Unpacks the official nats-server into `scratch`, once the archive matches the release's SHA256SUMS. */
export async function unpackOfficialRelease(scratch: string, env: NodeJS.ProcessEnv): Promise<string> {
  const release = `${(env.TIDEWIRE_NATS_MIRROR || RELEASES).replace(/\/$/, '')}/${RELEASE_VERSION}`;
  const file = `${RELEASE_NAME}.tar.gz`;

  const sums = (await download(release, 'SHA256SUMS')).toString().split('\n');
  const expected = sums.map((line) => line.trim().split(/\s+\*?/)).find(([, name]) => name === file)?.[0];
  if (!expected) throw new Error(`SHA256SUMS does not list ${file}.`);

  const archive = await download(release, file);
  const actual = createHash('sha256').update(archive).digest('hex');
  if (actual !== expected) throw new Error(`${file} has the checksum ${actual}, but SHA256SUMS says ${expected}.`);

  await writeFile(join(scratch, file), archive);
  await runTool(['tar', '--no-same-owner', '-xzf', file, `${RELEASE_NAME}/nats-server`], env, scratch);
  return join(scratch, RELEASE_NAME, 'nats-server');
}

async function download(release: string, file: string): Promise<Buffer> {
  try {
    const response = await fetch(`${release}/${file}`, { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > SIZE_LIMIT_MB * 2 ** 20) throw new Error(`it is over ${SIZE_LIMIT_MB} MB`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new Error(`Could not download ${file}: ${message}`, { cause: error });
  }
}
