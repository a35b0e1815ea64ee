import { z } from 'zod';
import { DeliveryError } from './delivery-error.js';
import { requireSuccess } from './network.js';
import type { Group, Payload, ReceiverType } from './receiver-type.js';
import { cut, digestOf, plainPayload, requireSize, textOf, webUrl } from './text.js';

const MAX_SUMMARY = 1024;
const MAX_DEDUP_KEY = 255;
/** 512 KB, less room for the routing key. */
const MAX_BYTES = 511_900;
/** Fits in MAX_BYTES, whatever the characters. */
const MAX_CUT_DETAILS = 70_000;
/** PagerDuty counts events by the minute, names no time, and asks for a long pause. */
const THROTTLED_MS = 60_000;
const OWN_FORMAT = ['event_action', 'dedup_key', 'payload', 'links', 'images', 'client', 'client_url'];
const SEVERITIES = { Critical: 'critical', Serious: 'error', Warning: 'warning', Information: 'info' };
const ACTIONS = ['trigger', 'acknowledge', 'resolve'];

const config = z.strictObject({
  /** The routing key of an Events API v2 integration. */
  serviceKey: z.string().length(32),
  url: webUrl.default('https://events.pagerduty.com/v2/enqueue'),
});
export type PagerDutyConfig = z.input<typeof config>;

function layout(group: Group): Payload {
  const { title, text } = digestOf(group);
  const [{ data, type }] = group;
  // A sender that uses PagerDuty's own format can acknowledge and resolve.
  const own = type === 'event' && group.length === 1 && 'event_action' in data;
  if (own) return Object.fromEntries(Object.entries(data).filter(([key]) => OWN_FORMAT.includes(key)));
  const details = plainPayload(group);
  // Better a page that says less than no page.
  const fits = Buffer.byteLength(JSON.stringify(details)) <= 6 * MAX_CUT_DETAILS;
  return { payload: { summary: title || text, custom_details: fits ? details : { text: cut(text, MAX_CUT_DETAILS) } } };
}

function finish(event: Payload, group: Group): Payload {
  const [{ id, uniqueKey, type, data, labels, sender }] = group;
  const action = event.event_action ?? (type === 'alert' && data.status === 'resolved' ? 'resolve' : 'trigger');
  if (!ACTIONS.includes(action as string)) throw new DeliveryError(`PagerDuty has no event_action ${textOf(action)}`);
  // PagerDuty would answer 202, and drop it.
  if (action !== 'trigger' && !textOf(event.dedup_key) && uniqueKey === null)
    throw new DeliveryError(`To ${textOf(action)}, PagerDuty needs the dedup_key or unique key of the trigger`);
  // With a key, a repeat after a crash opens no second incident.
  const key = textOf(event.dedup_key) || (uniqueKey ?? id);
  if (key.length > MAX_DEDUP_KEY) throw new DeliveryError(`A dedup_key has up to ${MAX_DEDUP_KEY} characters`);
  if (action !== 'trigger') return { event_action: action, dedup_key: key };
  const given = (event.payload ?? {}) as Payload;
  const { severity, headline } = digestOf(group);
  const payload = {
    ...given,
    summary: cut(textOf(given.summary) || headline, MAX_SUMMARY),
    source: textOf(given.source) || (labels.instance ?? sender ?? 'tidewire'),
    severity: Object.values(SEVERITIES).find((level) => level === given.severity) ?? SEVERITIES[severity],
  };
  return requireSize('PagerDuty', { ...event, event_action: action, dedup_key: key, payload }, MAX_BYTES);
}

export const pagerDuty: ReceiverType<z.output<typeof config>> = {
  config,
  secrets: ['serviceKey'],
  addresses: ['url'],
  layout,
  escape: (value) => value,
  finish,
  keyOf: ({ dedup_key: key }) => textOf(key),
  async send({ config: { url, serviceKey }, payload, network, signal }) {
    const body = JSON.stringify({ ...payload, routing_key: serviceKey });
    const reply = await network.call(url, { body, signal });
    const retryAfterMs = reply.retryAfterMs ?? (reply.status === 429 ? THROTTLED_MS : undefined);
    requireSuccess('PagerDuty', { ...reply, retryAfterMs });
  },
};
