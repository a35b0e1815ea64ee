import { hash, randomUUID } from 'node:crypto';
import type { Severity } from '@tidewire/delivery';
import type { Row } from '@tidewire/model';
import { NotifyProviderAlert } from '@tidewire/platform';
import { z } from 'zod';
import { Routed, type Draft } from '../routing/hit.js';
import { checked, fromJson, labelsSchema, toJson, type Labels } from '../values.js';
import { optionalId, pageSizeIn, snakeKeys, timeSchema, type ApiRoutes, type Call } from './call.js';

const MAX_ALERTS = 10_000;
const SEVERITIES: [Severity, string[]][] = [
  ['Critical', ['critical', 'page', 'fatal']],
  ['Serious', ['error', 'serious', 'major', 'high']],
  ['Warning', ['warning', 'warn', 'minor']],
];

const annotationsSchema = z.record(z.string(), z.string());
const alertSchema = z.object({
  status: z.enum(['firing', 'resolved']),
  labels: labelsSchema,
  annotations: annotationsSchema.nullish(),
  startsAt: timeSchema.nullish(),
  generatorURL: z.string().nullish(),
  fingerprint: z.string().max(255).nullish(),
});
const webhookSchema = z.object({
  groupKey: z.string().default(''),
  alerts: z.array(alertSchema).min(1).max(MAX_ALERTS),
});

type Alert = z.output<typeof alertSchema>;
type AlertRow = Row<typeof NotifyProviderAlert>;

/** Each name's distinct values, a line each. */
function joined(maps: readonly Labels[]): Labels {
  const pairs = Map.groupBy(
    maps.flatMap((each) => Object.entries(each)),
    ([name]) => name,
  );
  return Object.fromEntries(
    [...pairs].map(([name, each]) => [name, [...new Set(each.map(([, value]) => value))].join('\n')]),
  );
}

function draftOf(alerts: readonly Alert[], uniqueKey: string): Draft {
  const firing = alerts.filter(({ status }) => status === 'firing');
  const current = firing.length > 0 ? firing : alerts;
  const [first] = current as [Alert];
  // Of all its alerts, so that a group's resolve takes the way that its trigger took.
  const common = Object.entries(first.labels).filter(([name, value]) =>
    alerts.every(({ labels }) => labels[name] === value),
  );
  const data = {
    ...joined(current.map(({ annotations }) => annotations ?? {})),
    ...joined(current.map(({ labels }) => labels)),
    status: first.status,
    generator_url: first.generatorURL ?? '',
    num_alerts_firing: firing.length,
    triggered_at: new Date(Math.min(...current.map(({ startsAt }) => startsAt?.getTime() ?? Date.now()))),
  };
  const levels = current.map(({ labels }) => labels.severity?.toLowerCase() ?? '');
  return {
    notifyId: randomUUID(),
    notifyType: 'alert',
    notifySeverity: SEVERITIES.find(([, words]) => levels.some((level) => words.includes(level)))?.[0] ?? 'Information',
    templateRef: first.annotations?.notify_template || null,
    labels: toJson(Object.fromEntries(common)),
    data: toJson(data),
    uniqueKey,
  };
}

function shown(row: AlertRow): object {
  const { alertId, providerId, namespaceId, status, fingerprint, generatorUrl, triggeredAt, createdAt, notifyId } = row;
  const [labels, annotations] = [
    fromJson('LABELS', labelsSchema, row.labels),
    fromJson('ANNOTATIONS', annotationsSchema, row.annotations),
  ];
  const { resource = '', metric_name = '', metric_value = '', template = '' } = annotations;
  return {
    ...snakeKeys({
      id: String(alertId),
      providerId,
      namespaceId: namespaceId ?? '0',
      notificationId: notifyId,
      status,
      labels,
      annotations,
    }),
    ...snakeKeys({ fingerprint, generatorUrl, triggeredAt, createdAt }),
    ...{ resource_name: resource, metric_name, metric_value, rule: template },
    severity: status === 'resolved' ? status : (labels.severity ?? ''),
  };
}

async function receive({
  dispatcher,
  request: { userName },
  read,
  ids: [providerType, providerId, namespace],
}: Call): Promise<object> {
  const { groupKey, alerts } = read(webhookSchema);
  const { alertGroupBy } = dispatcher.host.config;
  const namespaceId = checked('The namespace', optionalId, namespace);
  const groups = Map.groupBy(alerts, ({ labels }) => {
    const names = alertGroupBy.length > 0 ? alertGroupBy : Object.keys(labels);
    return hash('sha256', JSON.stringify([groupKey, names.toSorted().map((name) => [name, labels[name]])]));
  });
  const all = [...groups].map(([key, members]) => ({
    members,
    routed: new Routed({ ...draftOf(members, key), namespaceId, sender: userName }),
  }));
  const history = all.flatMap(({ members, routed }) =>
    members.map(({ status, labels, annotations, fingerprint, generatorURL, startsAt }) => ({
      ...{ providerType, providerId, namespaceId, status, fingerprint },
      labels: toJson(labels),
      annotations: toJson(annotations ?? {}),
      generatorUrl: generatorURL,
      triggeredAt: startsAt ?? new Date(),
      notifyId: routed.draft.notifyId,
    })),
  );
  let stored: AlertRow[] = [];
  // Not strict: Alertmanager drops what is refused, and an alert that nobody subscribes to still belongs in the history.
  await dispatcher.submit(
    all.map(({ routed }) => routed),
    {
      userName,
      isStrict: false,
      alongside: async (db) => void (stored = await db.insertAll(NotifyProviderAlert, history)),
    },
  );
  return { alerts: stored.map(shown) };
}

async function list({ db, query, ids: [providerType, providerId, namespace] }: Call): Promise<object> {
  const timeIn = (name: string): Date | null =>
    query.has(name) ? new Date(1000 * checked(name, z.coerce.number().min(0).max(1e11), query.get(name))) : null;
  const [from, to, size] = [timeIn('start_time'), timeIn('end_time'), pageSizeIn(query)];
  const [namespaceId, resource] = [namespace ?? query.get('namespace_id'), query.get('resource_name')];
  const equal = { providerType, providerId };
  const range = {
    index: 'byProvider',
    from: { ...equal, ...(from && { triggeredAt: from }) },
    to: { ...equal, ...(to && { triggeredAt: to }) },
  } as const;
  const alerts: object[] = [];
  for await (const row of db.getRangeFromEnd(NotifyProviderAlert, range)) {
    const alert = shown(row) as { namespace_id: string; resource_name: string };
    const fits =
      (namespaceId ?? alert.namespace_id) === alert.namespace_id &&
      (resource ?? alert.resource_name) === alert.resource_name;
    if (fits && alerts.push(alert) === size) break;
  }
  return { alerts };
}

export const alertWebhook: ApiRoutes = { 'POST alerts/*/*': receive, 'POST alerts/*/*/*': receive };
export const alertHistory: ApiRoutes = { 'GET alerts/*/*': list, 'GET alerts/*/*/*': list };
