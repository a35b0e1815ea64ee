import { createPrivateKey, hash, sign } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { DeliveryError } from './delivery-error.js';
import { requireSuccess, type HttpCall } from './network.js';
import type { Delivery, ReceiverType } from './receiver-type.js';
import { cut, digestOf, parseReply, textOf, webUrl } from './text.js';

/** Symphony refuses a JWT that lasts over five minutes. */
const JWT_SECONDS = 240;
const MAX_TITLE = 1000;
/** Symphony takes about 60,000 bytes and 2,500 distinct tokens. These leave room for the title. */
const MAX_TEXT_BYTES = 40_000;
const MAX_WORDS = 2000;

function isRsaKey(pem: string): boolean {
  try {
    return createPrivateKey(pem).asymmetricKeyType === 'rsa';
  } catch {
    return false;
  }
}

const config = z.strictObject({
  /** The pod's. It also serves for the agent and the key manager, unless they have their own. */
  url: webUrl,
  agentUrl: webUrl.optional(),
  keyManagerUrl: webUrl.optional(),
  /** The service account. */
  username: z.string().min(1).max(255),
  privateKey: z.string().refine(isRsaKey, 'expected an RSA private key in PEM form'),
  streamId: z.string().min(1).max(255).optional(),
});
export type SymphonyConfig = z.output<typeof config>;
type SymphonyDelivery = Delivery<SymphonyConfig>;
type Tokens = { sessionToken: string; keyManagerToken: string };

const sessions = new LRUCache<string, Tokens>({ max: 1000 });
const at = (base: string, path: string): string => base.replace(/\/$/, '') + path;

/** MessageML is XML, and is run as a Freemarker template, in which ${ and #{ begin code. The $ may be the template's. */
function escape(value: string): string {
  return value
    .replace(/(?![\t\n\r])[\p{Cc}\ufffe\uffff]/gu, '')
    .replace(/[&<>"'$#{]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function fitted(whole: string): string {
  const { read } = new TextEncoder().encodeInto(whole, new Uint8Array(MAX_TEXT_BYTES));
  const text = cut(whole, read);
  const words = new Set<string>();
  for (const { 0: word, index } of text.matchAll(/[\p{L}\p{N}]+/gu))
    if (words.add(word).size > MAX_WORDS) return cut(text, index);
  return text;
}

async function logIn({
  config: { url, keyManagerUrl = url, username, privateKey },
  network,
  signal,
}: SymphonyDelivery): Promise<Tokens> {
  const claims = { sub: username, exp: Math.floor(Date.now() / 1000) + JWT_SECONDS };
  const signed = [{ alg: 'RS512', typ: 'JWT' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  const body = JSON.stringify({
    token: `${signed}.${sign('sha512', Buffer.from(signed), privateKey).toString('base64url')}`,
  });
  const tokenFrom = async (address: string): Promise<string> =>
    parseReply<{ token: string }>('Symphony', requireSuccess('Symphony', await network.call(address, { body, signal })))
      .token;
  return {
    sessionToken: await tokenFrom(at(url, '/login/pubkey/authenticate')),
    keyManagerToken: await tokenFrom(at(keyManagerUrl, '/relay/pubkey/authenticate')),
  };
}

/** Logs in again, once, if the session has ended. */
async function call(delivery: SymphonyDelivery, address: string, options: Partial<HttpCall>): Promise<string> {
  const { network, signal } = delivery;
  const key = hash('sha256', JSON.stringify({ ...delivery.config, streamId: undefined }));
  const known = sessions.get(key);
  const tokens = known ?? (await logIn(delivery));
  sessions.set(key, tokens);
  const reply = await network.call(address, { ...options, headers: { ...options.headers, ...tokens }, signal });
  if (reply.status === 401) sessions.delete(key);
  return reply.status === 401 && known ? call(delivery, address, options) : requireSuccess('Symphony', reply);
}

async function streamOf(delivery: SymphonyDelivery): Promise<string> {
  const {
    target,
    config: { url, streamId },
  } = delivery;
  const email = target.to?.[0];
  if (!email) {
    const stream = target.channel ?? streamId;
    if (!stream) throw new DeliveryError('Neither the receiver nor the route names a Symphony stream');
    return stream;
  }
  const found = await call(delivery, at(url, `/pod/v3/users?email=${encodeURIComponent(email)}`), { method: 'GET' });
  const userId = parseReply<{ users?: { id: number }[] }>('Symphony', found || '{}').users?.[0]?.id;
  if (userId === undefined) throw new DeliveryError(`Symphony has no user ${email}`);
  const chat = await call(delivery, at(url, '/pod/v1/im/create'), { body: JSON.stringify([userId]) });
  return parseReply<{ id: string }>('Symphony', chat).id;
}

export const symphony: ReceiverType<SymphonyConfig> = {
  config,
  secrets: ['privateKey'],
  addresses: ['url', 'agentUrl', 'keyManagerUrl'],
  layout(group) {
    const { headline, text } = digestOf(group);
    const lines = escape(fitted(text)).replaceAll('\n', '<br/>');
    return { message: `<b>${cut(escape(headline), MAX_TITLE)}</b><br/>${lines}` };
  },
  escape,
  finish(payload) {
    const message = textOf(payload.message).trim();
    if (!message) throw new DeliveryError('Symphony needs a message');
    return { message: message.startsWith('<messageML>') ? message : `<messageML>${message}</messageML>` };
  },
  async send(delivery) {
    const { url, agentUrl = url } = delivery.config;
    // Symphony shows stream ids in plain Base64, and takes them in the URL-safe form.
    const stream = (await streamOf(delivery)).replaceAll('/', '_').replaceAll('+', '-').replace(/=+$/, '');
    if (!/^[\w-]+$/.test(stream)) throw new DeliveryError('The Symphony stream id is not Base64');
    const form = new FormData();
    form.set('message', textOf(delivery.payload.message));
    const encoded = new Response(form);
    const headers = { 'content-type': encoded.headers.get('content-type')! };
    const body = new Uint8Array(await encoded.arrayBuffer());
    await call(delivery, at(agentUrl, `/agent/v4/stream/${stream}/message/create`), { headers, body });
  },
};
