import { hasCodes, lensOf, type AnyPermissions, type Viewer } from '@tidewire/access';
import type { AnyRow } from '@tidewire/model';
import type { EventDefinition } from '../event.js';

export function approversOf({ permissions, approval }: EventDefinition): AnyPermissions {
  return approval?.approvers ? { auth: permissions.auth, ...approval.approvers } : permissions;
}

/** An approval holds an event's details. So a user sees their own, and those that they could decide whatever the record. */
export function approvalsVisibleTo(events: readonly EventDefinition[], viewer: Viewer): (approval: AnyRow) => boolean {
  const open = events.filter((event) => {
    const approvers = approversOf(event);
    return hasCodes(approvers, viewer) && !lensOf(approvers, viewer, () => false).admits && !approvers.custom;
  });
  const types = new Set<unknown>(open.map(({ name }) => `EVENT_${name}`));
  return ({ userName, messageType }) => userName === viewer.userName || types.has(messageType);
}
