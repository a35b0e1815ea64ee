import type { Target } from '@tidewire/delivery';
import type { Hit, Routed } from './hit.js';

/** What becomes one message. */
export interface Bundle extends Omit<Hit, 'routed'> {
  readonly members: readonly Routed[];
}

function groupOf({ routed, receiver }: Hit, groupBy: readonly string[]): unknown {
  const { id, type, labels, uniqueKey, data } = routed.notification;
  // One PagerDuty event can open or close only one incident.
  const isIncident = receiver.type === 'pagerduty' && (uniqueKey !== null || 'event_action' in data);
  const isGrouped = type !== 'alert' && !isIncident && groupBy.some((name) => Object.hasOwn(labels, name));
  return isGrouped ? groupBy.map((name) => (Object.hasOwn(labels, name) ? labels[name] : null)) : id;
}

function joined(hits: readonly Hit[]): Target {
  return { userNames: [...new Set(hits.flatMap(({ target }) => target.userNames ?? []))] };
}

/**
 * A notification that reaches one place by several ways goes there once. Distinct notifications become one message
 * only if they share the labels of `groupBy`, and then all of their data is kept.
 */
export function reduce(hits: readonly Hit[], groupBy: readonly string[]): Bundle[] {
  const templateOf = (hit: Hit): string | undefined => hit.templateRef ?? hit.routed.draft.templateRef ?? undefined;
  const keyOf = (hit: Hit, ...rest: unknown[]): string => JSON.stringify([hit.receiver.id, templateOf(hit), ...rest]);
  const once = Map.groupBy(hits, (hit) =>
    keyOf(hit, hit.routed.draft.notifyId, hit.receiver.type === 'screen' || hit.target),
  )
    .values()
    .map((same) => (same[0]!.receiver.type === 'screen' ? { ...same[0]!, target: joined(same) } : same[0]!));
  return Map.groupBy(once, (hit) => keyOf(hit, groupOf(hit, groupBy), hit.target))
    .values()
    .map((same) => ({ ...same[0]!, templateRef: templateOf(same[0]!), members: same.map(({ routed }) => routed) }))
    .toArray();
}
