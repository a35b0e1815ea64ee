import { z } from 'zod';
import { DeliveryError } from './delivery-error.js';
import { requireSuccess } from './network.js';
import type { Payload, ReceiverType } from './receiver-type.js';
import { cut, digestOf, INVISIBLE, requireSize, textOf, webUrl } from './text.js';

const MAX_BYTES = 28_000;
const MAX_TITLE = 500;
/** A retired connector reports a failure in the body of a 200. */
const HIDDEN_STATUS = /endpoint returned HTTP error (\d{3})/;

/** A card's text is Markdown, in which a value must make no link and no mention. */
function escape(value: string): string {
  return value.replace(/\](?=\()|<(?=\/?at\b)/gi, `$&${INVISIBLE}`);
}

function cardOf(title: string, text: string): Payload {
  const body = [
    ...(title ? [{ type: 'TextBlock', text: cut(title, MAX_TITLE), weight: 'Bolder', wrap: true }] : []),
    ...(text ? [{ type: 'TextBlock', text, wrap: true }] : []),
  ];
  const content = { type: 'AdaptiveCard', version: '1.2', body };
  const card = {
    type: 'message',
    attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive', contentUrl: null, content }],
  };
  const share = MAX_BYTES / Buffer.byteLength(JSON.stringify(card));
  return share >= 1 ? card : cardOf(title, cut(text, Math.floor(text.length * share * 0.98)));
}

export const teams: ReceiverType<{ url: string }> = {
  config: z.strictObject({ url: webUrl }),
  secrets: ['url'],
  layout(group) {
    const { headline, text } = digestOf(group);
    return { title: escape(headline), text: escape(text).replaceAll('\n', '\n\n') };
  },
  escape: (value, { key }) => (/url$/i.test(key) ? value : escape(value)),
  finish(payload) {
    if (payload.attachments) return requireSize('Teams', { type: 'message', ...payload }, MAX_BYTES);
    if (!payload.title && !payload.text) throw new DeliveryError('Teams needs a title, a text or attachments');
    return cardOf(textOf(payload.title), textOf(payload.text));
  },
  async send({ config, payload, network, signal }) {
    const reply = await network.call(config.url, { body: JSON.stringify(payload), signal });
    requireSuccess('Teams', { ...reply, status: Number(HIDDEN_STATUS.exec(reply.text)?.[1] ?? reply.status) });
  },
};
