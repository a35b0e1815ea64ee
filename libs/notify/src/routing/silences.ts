import { parse } from '@tidewire/criteria';
import { field, table, type Row } from '@tidewire/model';
import type { NotifySilence } from '@tidewire/platform';
import { z } from 'zod';
import { checked, dataSchema, fromJson, hasAll, labelsSchema, serialOf } from '../values.js';
import type { Hit } from './hit.js';

type SilenceRow = Row<typeof NotifySilence>;

/** What a silence's rule can ask of a receiver. */
const { columns } = table('RECEIVER', {
  fields: { id: field.long(), name: field.string(255), type: field.string() },
  primaryKey: ['name'],
});

const matchers = labelsSchema.refine((labels) => Object.keys(labels).length > 0, 'expected one or more labels');
const ruleSchema = z.strictObject({ rule: z.union([z.string(), z.boolean()]).optional() });

/** The test of whether a silence mutes a hit. It throws for a silence that is not well formed. */
export function silenceTest(
  silence: Pick<SilenceRow, 'type' | 'namespaceId' | 'targetId' | 'targetExpression'>,
): (hit: Hit) => boolean {
  const { type, namespaceId, targetId } = silence;
  const expression = fromJson('target_expression', dataSchema, silence.targetExpression);
  if (type === 'Matchers') {
    const labels = checked('target_expression', matchers, expression);
    return ({ routed: { draft, notification } }) =>
      (!namespaceId || namespaceId === draft.namespaceId) && hasAll(notification.labels, labels);
  }
  const { rule = '' } = checked('target_expression', ruleSchema, expression);
  const holds = parse(String(rule), columns)?.predicate(Date.now());
  return ({ subscriptionId, receiver }) =>
    subscriptionId === targetId &&
    (holds?.({ id: serialOf(receiver.id), name: receiver.name, type: receiver.type }) ?? true);
}
