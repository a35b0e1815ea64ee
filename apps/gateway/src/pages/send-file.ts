import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** No other kind of file is served, so a source or a key that strays into the folder stays private. */
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

/** The nonce is for the styles that the grid makes. No inline script runs, and no text is evaluated. */
function policy(nonce?: string): string {
  const styles = `style-src 'self'${nonce ? ` 'nonce-${nonce}'` : ''}`;
  return `default-src 'none'; script-src 'self'; ${styles}; img-src 'self' data:; font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'`;
}

export async function sendFile(
  { headers }: FastifyRequest,
  reply: FastifyReply,
  folder: string,
  name: string,
): Promise<FastifyReply> {
  const extension = extname(name).toLowerCase();
  const path = join(folder, name);
  const isPublic = extension in TYPES && !/(^|\/)\.|\\/.test(name);
  const file = isPublic ? await stat(path).catch(() => undefined) : undefined;
  void reply.headers({ 'x-content-type-options': 'nosniff', 'content-security-policy': policy() });
  if (!file?.isFile()) return reply.status(404).type('text/plain').send('There is no such file');
  void reply.type(TYPES[extension]!);
  if (extension === '.html') {
    const nonce = randomBytes(18).toString('base64');
    const meta = `<meta property="csp-nonce" nonce="${nonce}">`;
    const page = (await readFile(path, 'utf8')).replace(/<head(\s[^>]*)?>/i, `$&${meta}`);
    return reply.headers({ 'content-security-policy': policy(nonce), 'cache-control': 'no-store' }).send(page);
  }
  const etag = `W/"${file.size}-${file.mtimeMs}"`;
  void reply.headers({ etag, 'cache-control': 'no-cache', vary: 'accept-encoding, origin' });
  if (headers['if-none-match'] === etag) return reply.status(304).send();
  const packed = /\bgzip\b/.test(headers['accept-encoding'] ?? '') && (await stat(`${path}.gz`).catch(() => undefined));
  if (!packed) return reply.send(createReadStream(path));
  return reply.header('content-encoding', 'gzip').send(createReadStream(`${path}.gz`));
}
