import { z } from 'zod';
import { DeliveryError } from './delivery-error.js';
import { requireSuccess } from './network.js';
import type { Group, Payload, ReceiverType } from './receiver-type.js';
import { cut, digestOf, plainPayload, requireSize, textOf, webUrl } from './text.js';

const MAX_SUMMARY = 1024;
const MAX_DEDUP_KEY = 255;
/** 512 KB, less room for the routing key. */
const MAX_BYTES = 511_900;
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
  if (own) return { event_action: data.event_action, dedup_key: data.dedup_key, payload: data.payload };
  return { payload: { summary: title || text, custom_details: plainPayload(group) } };
}

function finish(event: Payload, group: Group): Payload {
  const [{ id, uniqueKey, type, data, labels, sender }] = group;
  const action = event.event_action ?? (type === 'alert' && data.status === 'resolved' ? 'resolve' : 'trigger');
  if (!ACTIONS.includes(action as string)) throw new DeliveryError(`PagerDuty has no event_action ${textOf(action)}`);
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
  async send({ config: { url, serviceKey }, payload, network, signal }) {
    const body = JSON.stringify({ ...payload, routing_key: serviceKey });
    requireSuccess('PagerDuty', await network.call(url, { body, signal }));
  },
};
