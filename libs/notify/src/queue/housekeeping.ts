import { RECEIVER_TYPES } from '../gateways.js';
import { handles } from '../handlers.js';
import type { Host } from '../host.js';
import { stampBefore } from '../routing/dispatcher.js';
import type { MessageStore } from './message-store.js';

const PURGE_EVERY_MS = 600_000;
const ROWS_PER_DELETE = 5000;
const LOST = 'The worker stopped before it had recorded the outcome';

// Rows that another is writing are left for the next time, so this waits for nobody.
const SWEEP = `
  WITH recovered AS (
    UPDATE notify_message SET last_error = '${LOST}', retryable = true, updated_at = now(),
      status = CASE WHEN try_count < max_tries THEN 'ENQUEUED' ELSE 'FAILED' END,
      due_at = CASE WHEN try_count < max_tries THEN due_at END
    WHERE message_id IN (
      SELECT message_id FROM notify_message WHERE status = 'PENDING' AND due_at <= now() FOR UPDATE SKIP LOCKED)),
  expired AS (
    UPDATE notify_message SET status = 'EXPIRED', due_at = NULL, updated_at = now() WHERE message_id IN (
      SELECT message_id FROM notify_message WHERE expires_at <= now() AND due_at IS NOT NULL AND status <> 'PENDING'
      FOR UPDATE SKIP LOCKED)),
  dropped AS (
    UPDATE notify_alert SET alert_status = 'EXPIRED' WHERE alert_id IN (
      SELECT alert_id FROM notify_alert WHERE alert_status = 'NEW' AND expiry <= now() FOR UPDATE SKIP LOCKED))
  SELECT 1000 * extract(epoch FROM least(
    (SELECT min(due_at) FROM notify_message WHERE status = 'PENDING' AND due_at > now()),
    (SELECT min(expiry) FROM notify_alert WHERE alert_status = 'NEW' AND expiry > now())) - now())`;

// The hour lets a rolling release end, during which another process may know more. A try lets it be queued again.
const ABANDON = `
  UPDATE notify_message SET status = 'FAILED', due_at = NULL, updated_at = now(), try_count = greatest(try_count, 1),
    last_error = coalesce(last_error, 'The app no longer has a gateway of the type ' || receiver_type)
  WHERE message_id IN (
    SELECT message_id FROM notify_message WHERE due_at < now() - interval '1 hour'
      AND (status = 'ENQUEUED' AND receiver_type <> ALL ($1) OR status = 'FAILED' AND receiver_type <> ALL ($2))
    FOR UPDATE SKIP LOCKED)`;

/** Recovers the messages of lost workers, expires messages and alerts, and deletes what is old. Any process may do it. */
export class Housekeeping {
  private purgedAt = 0;

  constructor(
    private readonly host: Host,
    private readonly store: MessageStore,
  ) {}

  /** Gives the time until there is next something to do. */
  async step(): Promise<number> {
    const [[nextInMs] = []] = await this.store.query(SWEEP);
    if (Date.now() - this.purgedAt > Math.min(PURGE_EVERY_MS, this.host.config.keepHours * 3_600_000)) {
      if (await this.purge()) return 0;
      await this.abandon();
      this.purgedAt = Date.now();
    }
    return Number(nextInMs ?? Infinity);
  }

  /** Ends the messages that a change to the app has left with no handler to wait for. */
  private async abandon(): Promise<void> {
    const { gateways, handlers } = this.host.config;
    const known = [...RECEIVER_TYPES, ...Object.values(gateways).map(({ type }) => type)];
    const retried = known.filter((type) => handlers.some((each) => each.deadLetters && handles(each, type)));
    await this.store.query(ABANDON, known, retried);
  }

  /** Goes by TIMESTAMP, the time of a row's last change. True if there may be more. */
  private async purge(): Promise<boolean> {
    const { config, idempotencyHours } = this.host;
    const [old, older] = [
      stampBefore(config.keepHours),
      stampBefore(Math.max(config.keepHours, config.keepFailedHours)),
    ];
    const rules: [table: string, before: bigint, condition: string][] = [
      ['notify_message', old, `status IN ('PUBLISHED', 'EXPIRED')`],
      ['notify_message', stampBefore(config.keepFailedHours), `status = 'FAILED' AND due_at IS NULL`],
      ['notify_alert', old, `alert_status <> 'NEW'`],
      ['notify_alert', older, 'expiry IS NULL'],
      ['notify_provider_alert', older, 'true'],
      ['notify_silence', older, `ends_at < to_timestamp(${older >> 22n} / 1000)`],
      [
        'notify',
        old,
        `notify_status <> 'NEW' AND (request_key IS NULL OR record_id < ${stampBefore(idempotencyHours)})
        AND NOT EXISTS (SELECT FROM tidewire_notify_content WHERE notify_ids @> ARRAY[notify_id::text COLLATE "default"])`,
      ],
    ];
    let hasMore = false;
    for (const [table, before, condition] of rules) {
      const deleted = await this.store.query(
        `DELETE FROM ${table} WHERE record_id IN (
          SELECT record_id FROM ${table} WHERE record_id < $1 AND "timestamp" < $1 AND ${condition}
          LIMIT ${ROWS_PER_DELETE} FOR UPDATE SKIP LOCKED) RETURNING 1`,
        String(before),
      );
      hasMore ||= deleted.length === ROWS_PER_DELETE;
    }
    return hasMore;
  }
}
