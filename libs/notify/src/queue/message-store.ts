import type { TextRow, Transactions } from '@tidewire/db';
import type { NotifyHandler } from '../handlers.js';

/** A message that this process has leased. */
export interface Claimed {
  readonly messageId: string;
  /** Counts this try. It never goes back, so it tells this lease from any later one. */
  readonly tryCount: number;
  readonly maxTries: number;
  readonly receiverId: string;
  readonly receiverType: string;
  readonly payload: string | null;
  readonly target: string;
  readonly overrides: string;
  readonly sealed: string | null;
  readonly progress: string | null;
}

export interface Outcome {
  readonly messageId: string;
  readonly tryCount: number;
  /** Undefined if it was published. */
  readonly error?: string;
  readonly retryable?: boolean;
  /** Undefined if there is to be no other try. */
  readonly retryInMs?: number;
  readonly extraTries?: number;
  readonly progress?: string;
}

export interface Backlog {
  readonly receiverId: string;
  readonly receiverType: string;
  readonly isDue: boolean;
  readonly nextInMs: number;
}

// Steps from one receiver to the next in the index, so the cost does not grow with any one's backlog.
const BACKLOGS = `
  WITH RECURSIVE heads AS (
    (SELECT receiver_id, receiver_type, due_at FROM notify_message WHERE status = $1 AND due_at IS NOT NULL
      ORDER BY receiver_id, due_at LIMIT 1)
    UNION ALL SELECT next.* FROM heads, LATERAL (
      SELECT receiver_id, receiver_type, due_at FROM notify_message
      WHERE status = $1 AND due_at IS NOT NULL AND receiver_id > heads.receiver_id ORDER BY receiver_id, due_at LIMIT 1) next)
  SELECT receiver_id, receiver_type, due_at <= now(), (
    SELECT 1000 * extract(epoch FROM min(due_at) - now()) FROM notify_message
    WHERE status = $1 AND receiver_id = heads.receiver_id AND due_at > now())
  FROM heads`;

// A message waits for those with its key that came before it, or a resolve could overtake its trigger.
const DUE = `
  FROM notify_message message WHERE status = $1 AND receiver_id = $2 AND due_at <= now()
    AND (unique_key IS NULL OR NOT EXISTS (
      SELECT FROM notify_message WHERE unique_key = message.unique_key AND record_id < message.record_id
        AND receiver_id = message.receiver_id AND due_at IS NOT NULL))`;
const IN_TURN = 'ORDER BY expires_at, record_id';

const claimSql = (chosen: string): string => `
  WITH chosen AS MATERIALIZED (SELECT message_id, coalesce(expires_at > now(), true) AS is_valid ${DUE} ${chosen}),
  taken AS (
    UPDATE notify_message message SET status = CASE WHEN is_valid THEN 'PENDING' ELSE 'EXPIRED' END,
      try_count = try_count + is_valid::int, due_at = CASE WHEN is_valid THEN now() + $4 * interval '1 second' END, updated_at = now()
    FROM chosen WHERE message.message_id = chosen.message_id RETURNING message.*, is_valid)
  SELECT is_valid, message_id, try_count, max_tries, receiver_id, receiver_type, payload, coalesce(target, '{}'),
    coalesce(overrides, '{}'), sealed, progress
  FROM taken LEFT JOIN tidewire_notify_content USING (message_id) ${IN_TURN}`;
const CLAIM_NEXT = claimSql(`${IN_TURN} LIMIT $3 FOR UPDATE OF message SKIP LOCKED`);
const CLAIM_NAMED = claimSql('AND message_id = ANY ($3) ORDER BY message_id FOR UPDATE OF message');

const RECORD = `
  WITH outcome AS (
    SELECT * FROM json_to_recordset($1) AS outcome("messageId" text, "tryCount" int, error text, retryable boolean,
      "retryInMs" float8, "extraTries" int, progress text)),
  recorded AS (
    UPDATE notify_message SET status = CASE WHEN error IS NULL THEN 'PUBLISHED' ELSE 'FAILED' END,
      last_error = coalesce(error, last_error), retryable = coalesce(outcome.retryable, false),
      max_tries = max_tries + coalesce("extraTries", 0),
      due_at = now() + "retryInMs" * interval '1 millisecond', updated_at = now()
    FROM outcome WHERE message_id = "messageId" AND try_count = "tryCount" RETURNING message_id, outcome.progress)
  UPDATE tidewire_notify_content content SET progress = recorded.progress
  FROM recorded WHERE content.message_id = recorded.message_id AND recorded.progress IS NOT NULL`;

const RENEW = `
  UPDATE notify_message SET due_at = now() + $3 * interval '1 second' WHERE message_id IN (
    SELECT message_id FROM notify_message JOIN unnest($1::text[], $2::int[]) AS held(message_id, try_count) USING (message_id, try_count)
    WHERE status = 'PENDING' FOR UPDATE OF notify_message SKIP LOCKED)`;

const statusOf = ({ deadLetters }: NotifyHandler): string => (deadLetters ? 'FAILED' : 'ENQUEUED');

/** The messages' states in PostgreSQL, which every kind of queue goes by. */
export class MessageStore {
  constructor(
    private readonly transactions: Transactions,
    private readonly leaseSeconds: number,
  ) {}

  /** The receivers that have messages of the handler's kind. */
  async backlogs(handler: NotifyHandler): Promise<Backlog[]> {
    return (await this.query(BACKLOGS, statusOf(handler))).map(([receiverId, receiverType, isDue, nextInMs]) => ({
      receiverId: receiverId!,
      receiverType: receiverType!,
      isDue: isDue === 't',
      nextInMs: Number(nextInMs ?? Infinity),
    }));
  }

  /** The next that are due, with no lease. */
  async due(
    handler: NotifyHandler,
    receiverId: string,
    limit: number,
  ): Promise<Pick<Claimed, 'messageId' | 'tryCount'>[]> {
    const rows = await this.query(
      `SELECT message_id, try_count ${DUE} ${IN_TURN} LIMIT $3`,
      statusOf(handler),
      receiverId,
      limit,
    );
    return rows.map(([messageId, tryCount]) => ({ messageId: messageId!, tryCount: Number(tryCount) }));
  }

  /** Leases so many of those that are due, or those of these ids that are. Undefined if none was, expired ones included. */
  async claim(
    handler: NotifyHandler,
    receiverId: string,
    wanted: number | readonly string[],
  ): Promise<Claimed[] | undefined> {
    const text = typeof wanted === 'number' ? CLAIM_NEXT : CLAIM_NAMED;
    const rows = await this.query(text, statusOf(handler), receiverId, wanted, this.leaseSeconds);
    return rows.length === 0 ? undefined : rows.filter(([isValid]) => isValid === 't').map(claimedOf);
  }

  async record(outcomes: readonly Outcome[]): Promise<void> {
    await this.query(RECORD, JSON.stringify(outcomes));
  }

  async renew(held: readonly Claimed[]): Promise<void> {
    await this.query(
      RENEW,
      held.map((each) => each.messageId),
      held.map((each) => each.tryCount),
      this.leaseSeconds,
    );
  }

  async unfinished(): Promise<number> {
    return Number((await this.query('SELECT count(*) FROM notify_message WHERE due_at IS NOT NULL'))[0]![0]);
  }

  // Planned each time, as a plan made while the table was empty would scan all of it once it has filled.
  query(text: string, ...values: unknown[]): Promise<TextRow[]> {
    return this.transactions.statement((session) => session.once(text, values));
  }
}

function claimedOf(row: TextRow): Claimed {
  const [, messageId, tryCount, maxTries, receiverId, receiverType, payload, target, overrides, sealed, progress] = row;
  const texts = { messageId, receiverId, receiverType, payload, target, overrides, sealed, progress };
  return { ...texts, tryCount: Number(tryCount), maxTries: Number(maxTries) } as Claimed;
}
