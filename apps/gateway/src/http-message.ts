import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import type { Settings } from '@tidewire/app';
import { TidewireError } from '@tidewire/model';
import { httpStatusOf, objectOf, parseMessage, type Message } from '@tidewire/protocol';
import type { FastifyReply } from 'fastify';
import { HARD_LIMIT_BYTES, tooLarge } from './limits.js';

const QUERY_KEY = /^(DETAILS|REQUEST)(?:\.(.+)|\[(.+)\])$/is;

/** What the path and the headers say: `/event-trade-insert` and `/gwf/EVENT_TRADE_INSERT/` name the same type. */
export function envelopeOf({ url = '', headers }: IncomingMessage): Message {
  const header = (name: string): string | undefined =>
    (headers[name] ?? headers[name.replaceAll('_', '-')]) as string | undefined;
  const path = url.split('?')[0]!.replace(/^(\/gwf(?=\/))?\/|\/$/g, '');
  return {
    MESSAGE_TYPE: path.toUpperCase().replaceAll('-', '_'),
    SOURCE_REF: header('source_ref'),
    SUBSCRIPTION_REF: header('subscription_ref'),
    IDEMPOTENCY_KEY: header('idempotency_key'),
    SESSION_ID: header('session_id'),
    USER_NAME: header('user_name'),
    REQUEST_ID: header('x_request_id'),
    SESSION_AUTH_TOKEN: header('session_auth_token') ?? /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1],
  };
}

/** The whole message. Where the envelope and the body both have a key, the envelope wins. */
export async function readMessage(request: IncomingMessage, envelope: Message, limit: number): Promise<Message> {
  const body = await readBody(request, limit);
  if (!isUtf8(body)) throw new TidewireError('INVALID_MESSAGE', 'The body is not UTF-8');
  const text = body.toString().trim();
  const message = text === '' ? {} : parseMessage(text);
  for (const [key, value] of Object.entries(envelope)) message[key] = value ?? message[key];
  const query = request.url!.indexOf('?');
  for (const [key, value] of new URLSearchParams(query < 0 ? '' : request.url!.slice(query)))
    addParameter(message, key, value);
  return message;
}

function addParameter(message: Message, key: string, value: string): void {
  const refuse = (problem: string): never => {
    throw new TidewireError('INVALID_PARAMETER', `The query parameter ${key.slice(0, 100)} ${problem}`);
  };
  const [, prefix, dotted, bracketed] = QUERY_KEY.exec(key) ?? refuse('must start with REQUEST. or DETAILS.');
  const [part, name] = [prefix!.toUpperCase(), (dotted ?? bracketed)!];
  const values = objectOf(message, part);
  if (Object.hasOwn(values, name)) refuse('is given twice');
  message[part] = { ...values, [name]: value };
}

export async function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  const declared = Number(request.headers['content-length'] ?? 0);
  if (declared > HARD_LIMIT_BYTES) throw tooLarge(declared, limit);
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of request as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) > HARD_LIMIT_BYTES) break;
      if (bytes <= limit) chunks.push(chunk);
    }
  } catch {
    throw new TidewireError('INVALID_MESSAGE', 'The body was cut short');
  }
  if (bytes > limit) throw tooLarge(bytes, limit);
  return Buffer.concat(chunks);
}

export function sendReply(reply: FastifyReply, text: string, { strictHttpStatus }: Settings): void {
  void reply
    .status(strictHttpStatus ? httpStatusOf(text) : 200)
    .headers({
      'content-type': 'application/json; charset=utf-8',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    })
    .send(text);
}
