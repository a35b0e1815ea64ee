import type { Notification, Payload, Target } from '@tidewire/delivery';
import type { Insert } from '@tidewire/model';
import type { Notify } from '@tidewire/platform';
import type { Receiver } from '../receivers/receivers.js';
import { dataSchema, fromJson, labelsSchema, type Labels } from '../values.js';

export interface Selector {
  readonly labels: Labels;
  readonly config?: Payload;
}

/** A row of NOTIFY, stored or about to be. */
export type Draft = Insert<typeof Notify> & { readonly notifyId: string };

/** A notification on its way through routing. */
export class Routed {
  readonly notification: Notification;
  readonly notes: string[] = [];
  status: 'ROUTED' | 'UNMATCHED' | 'MUTED' | 'FAILED' = 'UNMATCHED';

  constructor(
    readonly draft: Draft,
    readonly selectors?: readonly Selector[],
  ) {
    const { notifyId, notifyType, notifySeverity, labels, data } = draft;
    const { topic = null, header = null, body = null, sender = null } = draft;
    const { uniqueKey = null, applicationRef = null, tableEntityId = null } = draft;
    this.notification = {
      ...{ topic, header, body, sender, uniqueKey, applicationRef, tableEntityId },
      id: notifyId,
      type: notifyType ?? 'event',
      severity: notifySeverity ?? 'Information',
      labels: labels ? fromJson('LABELS', labelsSchema, labels) : {},
      data: data ? fromJson('DATA', dataSchema, data) : {},
    };
  }

  /** It passes silences and never expires by default, or an incident would stay open. */
  get isResolve(): boolean {
    const { type, data } = this.notification;
    return type === 'alert' ? data.status === 'resolved' : data.event_action === 'resolve';
  }

  /** Notes a way by which it did not go. One by which it did outranks any. */
  missed(status: 'UNMATCHED' | 'MUTED' | 'FAILED', note: string): void {
    this.notes.push(note);
    if (this.status === 'UNMATCHED' || (this.status === 'MUTED' && status === 'FAILED')) this.status = status;
  }
}

/** One receiver that a notification is to reach, before it is grouped or rendered. */
export interface Hit {
  readonly routed: Routed;
  readonly receiver: Receiver;
  readonly target: Target;
  readonly templateRef?: string | null;
  readonly overrides?: Payload;
  readonly subscriptionId?: string;
}
