import { randomUUID } from 'node:crypto';
import { TidewireError } from '@tidewire/model';
import { z } from 'zod';
import { Routed, type Selector } from '../routing/hit.js';
import { checked, dataSchema, labelsSchema, toJson } from '../values.js';
import { camelKeys, idSchema, optionalId, type ApiRoutes, type Call } from './call.js';

const MAX_BULK = 10_000;
const MAX_VALID_MS = 100 * 365 * 86_400_000;
const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
const SPAN = /(\d+(?:\.\d+)?)(ms|s|m|h)/g;

const duration = z
  .string()
  .max(64)
  .refine((text) => text.replace(SPAN, '') === '', 'expected a duration such as 60s or 1h30m')
  .transform((text) =>
    [...text.matchAll(SPAN)].reduce((ms, [, count, unit]) => ms + Number(count) * UNIT_MS[unit!]!, 0),
  )
  .pipe(z.number().max(MAX_VALID_MS, 'expected up to 100 years'));

const selector = z
  .object({ config: dataSchema.optional() })
  .catchall(idSchema)
  .transform(({ config, ...labels }): Selector => ({ labels, config: config && camelKeys(config) }))
  // An empty one would pick every receiver.
  .refine(({ labels }) => Object.keys(labels).length > 0, 'expected one or more labels');

const item = z.strictObject({
  namespace_id: optionalId,
  labels: labelsSchema.nullish(),
  data: dataSchema.nullish(),
  template: z.string().max(255).nullish(),
  valid_duration: duration.nullish(),
  unique_key: z.string().max(255).nullish(),
});
const single = item.extend({ receivers: z.array(selector).nullish() });
const bulk = z.strictObject({ notifications: z.array(item).min(1).max(MAX_BULK) });

function routedOf(given: z.output<typeof item>, sender: string, selectors?: readonly Selector[]): Routed {
  const draft = {
    notifyId: randomUUID(),
    sender,
    namespaceId: given.namespace_id,
    labels: selectors ? null : toJson(given.labels ?? {}),
    data: toJson(given.data ?? {}),
    templateRef: given.template || null,
    uniqueKey: given.unique_key || null,
    expiry: given.valid_duration ? new Date(Date.now() + given.valid_duration) : null,
    receivers: selectors && toJson(selectors.map(({ labels }) => labels)),
  };
  return new Routed(draft, selectors);
}

function submit({ dispatcher, request: { headers, userName } }: Call, all: readonly Routed[]): Promise<string[]> {
  const header = (name: string): string | undefined => checked(name, z.string().max(255).optional(), headers[name]);
  const key = header('idempotency-key');
  const idempotency = key ? [header('idempotency-scope') || 'notification_api', key] : undefined;
  return dispatcher.submit(all, { userName, idempotency, isStrict: true });
}

export const sendRoutes: ApiRoutes = {
  async 'POST notifications'(call) {
    const { receivers, ...given } = call.read(single);
    const selectors = receivers?.length ? receivers : undefined;
    if (!!selectors === Object.keys(given.labels ?? {}).length > 0)
      throw new TidewireError('VALIDATION_ERROR', 'A notification needs receivers or labels, and not both');
    const [id] = await submit(call, [routedOf(given, call.request.userName, selectors)]);
    return { notification_id: id };
  },

  async 'POST bulk-notifications'(call) {
    const all = call.read(bulk).notifications.map((each) => routedOf(each, call.request.userName));
    return { notification_ids: await submit(call, all) };
  },
};
