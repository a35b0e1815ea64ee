import { constants } from 'node:fs';
import { mkdir, open, realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { DeliveryError } from './delivery-error.js';
import type { ReceiverType } from './receiver-type.js';
import { plainPayload, withType } from './text.js';

const { O_APPEND, O_CREAT, O_WRONLY, O_NOFOLLOW, O_NONBLOCK } = constants;

/** For the app's own gateways: any path, with its folders made. */
export async function anyFile(base: string, path: string): Promise<string> {
  const whole = resolve(base, path);
  await mkdir(dirname(whole), { recursive: true });
  return realpath(whole).catch(() => whole);
}

/** For receivers made through the API: a path that stays in the folder, whatever links it passes. */
export async function fileWithin(folder: string, path: string): Promise<string> {
  await mkdir(folder, { recursive: true });
  const whole = resolve(folder, path);
  const [root, parent] = await Promise.all([realpath(folder), realpath(dirname(whole)).catch(() => '')]);
  if (!(parent + sep).startsWith(root + sep)) {
    throw new DeliveryError(`The file ${path} is not in the allowed folder, or in a folder that exists within it`);
  }
  return join(parent, basename(whole));
}

export const file: ReceiverType<{ url: string }> = {
  config: z.strictObject({ url: z.string().regex(/^[^\0]{1,1024}$/, 'expected a path') }),
  addresses: ['url'],
  layout: plainPayload,
  finish: withType,
  async send({ id, config: { url }, payload, fileAt }) {
    const path = await fileAt(url.startsWith('file:') ? fileURLToPath(url) : url);
    const handle = await open(path, O_APPEND | O_CREAT | O_WRONLY | O_NOFOLLOW | O_NONBLOCK, 0o640).catch(
      (error: NodeJS.ErrnoException) => {
        if (error.code !== 'ELOOP' && error.code !== 'EISDIR') throw error;
        throw new DeliveryError(`The file ${url} is a link or a folder`);
      },
    );
    try {
      // One write, so that lines of several workers do not mix.
      const line = Buffer.from(`${JSON.stringify({ ...payload, delivery_id: id })}\n`);
      if ((await handle.write(line)).bytesWritten < line.length) throw new Error(`The disk of ${url} is full`);
      await handle.datasync();
    } finally {
      await handle.close();
    }
  },
};
