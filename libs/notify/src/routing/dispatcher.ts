import { hash, randomUUID } from 'node:crypto';
import type { Db } from '@tidewire/db';
import { messageOf, TidewireError } from '@tidewire/model';
import { Notify } from '@tidewire/platform';
import type { Host } from '../host.js';
import { Receivers } from '../receivers/receivers.js';
import { toJson } from '../values.js';
import { storable } from '../vendors.js';
import { Dispatch } from './dispatch.js';
import { Routed, type Draft, type Hit } from './hit.js';
import { isOutage } from './matcher.js';

const ROWS_PER_TURN = 200;
/** With the next, this bounds the memory of one transaction. */
const BYTES_PER_TURN = 16_000_000;
const MAX_HITS = 100_000;
const COUNT_FRESH_MS = 1000;
const MAX_NOTES = 100;

export interface Submission {
  readonly userName: string;
  /** A repeat with the same parts gets the first ids. */
  readonly idempotency?: readonly string[];
  /** Refuses what gives no message, or one that cannot be rendered. */
  readonly isStrict: boolean;
  /** Writes more in the same transaction. */
  readonly alongside?: (db: Db) => Promise<void>;
}

export interface PasswordResetMail {
  readonly userName: string;
  readonly emailAddress: string;
  readonly link: string;
  readonly expiresAt: Date;
}

/** The one way from a notification to the queue: route, reduce, render and enqueue, in one transaction. */
export class Dispatcher {
  readonly receivers: Receivers;
  private counted = { at: 0, isFull: false };

  constructor(readonly host: Host) {
    this.receivers = new Receivers(host);
  }

  /** Stores and routes a request's notifications, all or none. */
  async submit(all: readonly Routed[], { userName, idempotency, isStrict, alongside }: Submission): Promise<string[]> {
    const requestKey = idempotency && hash('sha256', JSON.stringify([userName, ...idempotency]));
    return this.inTransaction(userName, async (dispatch) => {
      const { db, matcher } = dispatch;
      if (requestKey) {
        await dispatch.takeTurn(requestKey);
        const first = await db.sql<{ notifyId: string }>`
          SELECT notify_id FROM ${Notify} WHERE request_key = ${requestKey} AND record_id > ${stampBefore(this.host.idempotencyHours)}
          ORDER BY record_id`;
        if (first.length > 0) return first.map(({ notifyId }) => notifyId);
      }
      await this.requireRoom(db);
      const hits: Hit[][] = [];
      let count = 0;
      for (const routed of all) {
        hits.push(await matcher.hitsOf(routed));
        if ((count += hits.at(-1)!.length) > MAX_HITS)
          throw new TidewireError('VALIDATION_ERROR', `A request may give up to ${MAX_HITS} messages. Split it`);
      }
      if (isStrict && all.every(({ status }) => status !== 'ROUTED' && status !== 'MUTED')) {
        const cause = all.flatMap(({ notes }) => notes)[0] ?? 'No subscription with a receiver matches the labels';
        throw new TidewireError('VALIDATION_ERROR', `No message results. ${cause}`);
      }
      await db.insertAll(
        Notify,
        all.map((routed) => ({
          ...routed.draft,
          requestKey,
          notifyStatus: routed.status,
          routingNote: this.noteOf(routed),
        })),
      );
      await dispatch.enqueue(hits.flat(), { isStrict, groups: true });
      await alongside?.(db);
      return all.map(({ draft }) => draft.notifyId);
    });
  }

  /** Routes the oldest rows that transactions have written. False if there were none. */
  routeWaiting(): Promise<boolean> {
    return this.inTransaction('NOTIFY', async (dispatch) => {
      // One process at a time, so that messages are queued in the order of their notifications.
      await dispatch.takeTurn('routing');
      const rows = await dispatch.db.sql<Draft>`
        WITH waiting AS (
          SELECT notify_id, record_id,
            coalesce(octet_length(body), 0) + coalesce(octet_length(data), 0) + coalesce(octet_length(labels), 0) AS bytes
          FROM ${Notify} WHERE notify_status = 'NEW' ORDER BY record_id LIMIT ${ROWS_PER_TURN} FOR UPDATE SKIP LOCKED)
        SELECT * FROM ${Notify} WHERE notify_status = 'NEW' AND notify_id = ANY (ARRAY(
          SELECT notify_id FROM (SELECT notify_id, sum(bytes) OVER (ORDER BY record_id) - bytes AS before FROM waiting) sized
          WHERE before < ${BYTES_PER_TURN}))
        ORDER BY record_id`;
      if (rows.length === 0) return false;
      const outcomes: Pick<Routed, 'status' | 'notes' | 'draft'>[] = [];
      const hits: Hit[][] = [];
      let count = 0;
      for (const draft of rows) {
        if (count >= MAX_HITS) break;
        try {
          const routed = new Routed(draft);
          hits.push(await dispatch.matcher.hitsOf(routed));
          count += hits.at(-1)!.length;
          outcomes.push(routed);
        } catch (error) {
          // Whatever else is wrong with one row must not hold up those behind it.
          if (isOutage(error)) throw error;
          outcomes.push({ draft, status: 'FAILED', notes: [messageOf(error)] });
        }
      }
      await dispatch.enqueue(hits.flat());
      const [ids, statuses] = [outcomes.map(({ draft }) => draft.notifyId), outcomes.map(({ status }) => status)];
      await dispatch.db.sql`
        UPDATE ${Notify} SET notify_status = status, routing_note = note
        FROM unnest(${ids}::text[], ${statuses}::text[], ${outcomes.map((each) => this.noteOf(each))}::text[]) AS outcome(id, status, note)
        WHERE notify_id = id`;
      return true;
    });
  }

  /** The link passes by no route, and is stored only encrypted, so that nobody else can come to read it. */
  mailPasswordReset({ userName, emailAddress, link, expiresAt }: PasswordResetMail): Promise<void> {
    const { gateway, templateRef, minutes } = this.host.config.passwordReset!;
    const stored = {
      notifyId: randomUUID(),
      topic: 'PASSWORD_RESET',
      header: 'Reset your password',
      sender: userName,
      expiry: expiresAt,
    };
    const body = `To choose a new password for ${userName}, open this link within ${minutes} minutes:\n\n${link}\n\nIf you did not ask for this, do nothing. Your password stays as it is.`;
    const routed = new Routed({
      ...stored,
      body,
      ...(templateRef && { templateRef, data: toJson({ link, userName, minutes }) }),
    });
    const hit = {
      routed,
      receiver: this.receivers.declared.get(gateway)!,
      target: { to: [emailAddress], isPrivate: true },
    };
    return this.inTransaction(userName, async (dispatch) => {
      await dispatch.db.insert(Notify, { ...stored, notifyStatus: 'ROUTED' });
      await dispatch.enqueue([hit], { isSecret: true });
    });
  }

  private noteOf({ draft, notes }: Pick<Routed, 'draft' | 'notes'>): string | null {
    if (notes.length === 0) return null;
    const more = notes.length > MAX_NOTES ? [`And ${notes.length - MAX_NOTES} more`] : [];
    const note = storable([...notes.slice(0, MAX_NOTES), ...more].join('\n'));
    this.host.log.info(`Notification ${draft.notifyId}: ${note}`);
    return note;
  }

  private async requireRoom(db: Db): Promise<void> {
    const { maxQueued } = this.host.config;
    if (Date.now() - this.counted.at > COUNT_FRESH_MS) {
      const beyond = await db.sql`SELECT FROM notify_message WHERE due_at IS NOT NULL OFFSET ${maxQueued - 1} LIMIT 1`;
      this.counted = { at: Date.now(), isFull: beyond.length > 0 };
    }
    if (this.counted.isFull)
      throw new TidewireError('UNAVAILABLE', `${maxQueued} messages are waiting already. Try again later`);
  }

  private async inTransaction<T>(user: string, work: (dispatch: Dispatch) => Promise<T>): Promise<T> {
    const lease = await this.host.transactions.beginBulk();
    const result = await work(new Dispatch(this.host, this.receivers, lease.session, { user })).catch(
      async (error: unknown) => {
        await lease.end('ROLLBACK');
        throw error;
      },
    );
    await lease.end('COMMIT');
    return result;
  }
}

/** The RECORD_ID of a row that was written this long ago. */
export function stampBefore(hours: number): bigint {
  return BigInt(Math.round(Date.now() - hours * 3_600_000)) << 22n;
}
