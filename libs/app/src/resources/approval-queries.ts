import type { Viewer } from '@tidewire/access';
import { approvalsVisibleTo, type EventDefinition } from '@tidewire/events';
import type { AnyRow, Table } from '@tidewire/model';
import { Approval } from '@tidewire/platform';
import { query, type QueryDefinition } from './query.js';

export function approvalQueries(events: readonly EventDefinition[]): QueryDefinition[] {
  const tests = new WeakMap<Viewer, (approval: AnyRow) => boolean>();
  const filterForUser = (approval: AnyRow, { user }: { user: Viewer }): boolean => {
    if (!tests.has(user)) tests.set(user, approvalsVisibleTo(events, user));
    return tests.get(user)!(approval);
  };
  return [
    query<Table>('ALL_APPROVAL_ALERTS', Approval, { filterForUser }),
    query<Table>('ALL_APPROVAL_ALERTS_AUDITS', Approval.audit, { filterForUser }),
  ];
}
