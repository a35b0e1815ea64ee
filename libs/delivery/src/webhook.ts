import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { requireSuccess } from './network.js';
import type { ReceiverType } from './receiver-type.js';
import { plainPayload, webUrl, withType } from './text.js';

const PREFIX = 'whsec_';

const config = z.strictObject({
  url: webUrl,
  /** Signs each call. `whsec_` and Base64, as Standard Webhooks has it, or else any text. */
  secret: z
    .string()
    .min(16)
    .max(1024)
    .refine(
      (text) => !text.startsWith(PREFIX) || z.base64().safeParse(text.slice(PREFIX.length)).success,
      `expected Base64 after ${PREFIX}`,
    )
    .optional(),
  headers: z
    .record(
      z.string().regex(/^(?!(host|connection|content-length|transfer-encoding)$)[\w-]+$/i),
      z.string().regex(/^[ -~]*$/),
    )
    .optional(),
});
export type WebhookConfig = z.output<typeof config>;

function signatureOf(secret: string, content: string): string {
  const key = secret.startsWith(PREFIX) ? Buffer.from(secret.slice(PREFIX.length), 'base64') : secret;
  return `v1,${createHmac('sha256', key).update(content).digest('base64')}`;
}

export const webhook: ReceiverType<WebhookConfig> = {
  config,
  secrets: ['secret', 'headers'],
  addresses: ['url'],
  layout: plainPayload,
  finish: withType,
  async send({ id, config: { url, secret, headers: own }, payload, network, signal }) {
    const body = JSON.stringify(payload);
    const timestamp = String(Math.floor(Date.now() / 1000));
    const headers = {
      ...own,
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      ...(secret && { 'webhook-signature': signatureOf(secret, `${id}.${timestamp}.${body}`) }),
    };
    requireSuccess('The receiver', await network.call(url, { headers, body, signal }));
  },
};
