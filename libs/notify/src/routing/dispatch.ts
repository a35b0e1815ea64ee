import { randomUUID } from 'node:crypto';
import { createDb, SessionStore, type AuditContext, type Db, type Session } from '@tidewire/db';
import { DeliveryError, type Group, type Payload } from '@tidewire/delivery';
import { messageOf, TidewireError } from '@tidewire/model';
import { DEFAULT_TEMPLATE } from '../events.js';
import type { Host } from '../host.js';
import type { Receivers } from '../receivers/receivers.js';
import { toJson } from '../values.js';
import { storable } from '../vendors.js';
import { Audiences } from './audiences.js';
import { Catalog } from './catalog.js';
import type { Hit } from './hit.js';
import { isRefusal, Matcher } from './matcher.js';
import { reduce, type Bundle } from './reduce.js';

const CHARACTERS_PER_INSERT = 4_000_000;

const ENQUEUE = `
  WITH given AS (
    SELECT * FROM json_to_recordset($1) AS given(id text, ids text[], receiver text, name text, type text, fault text,
      expires timestamptz, key text, payload text, target text, overrides text, sealed text)),
  states AS (
    INSERT INTO notify_message (message_id, notify_id, receiver_id, receiver_name, receiver_type, status, last_error,
      max_tries, due_at, expires_at, unique_key, created_at, updated_at)
    SELECT id, ids[1], receiver, name, type, CASE WHEN fault IS NULL THEN 'ENQUEUED' ELSE 'FAILED' END, fault,
      $2, CASE WHEN fault IS NULL THEN date_trunc('milliseconds', now()) END, expires, key, now(), now()
    FROM given)
  INSERT INTO tidewire_notify_content (message_id, notify_ids, payload, target, overrides, sealed)
  SELECT id, ids, payload, target, overrides, sealed FROM given`;

export interface EnqueueOptions {
  /** Refuses what cannot be rendered. Otherwise that becomes a failed message, and the rest goes out. */
  readonly isStrict?: boolean;
  /** Whether the hits are one request's, and so may be grouped. */
  readonly groups?: boolean;
  /** Encrypts the payloads. */
  readonly isSecret?: boolean;
}

/** One transaction's way from notifications to queued messages. */
export class Dispatch {
  readonly db: Db;
  readonly matcher: Matcher;
  private readonly catalog: Catalog;

  constructor(
    private readonly host: Host,
    private readonly receivers: Receivers,
    private readonly session: Session,
    audit: AuditContext,
  ) {
    const store = new SessionStore(session);
    this.db = createDb(host.transactions.model, store, { audit });
    this.catalog = new Catalog(host, this.db, receivers);
    this.matcher = new Matcher(host.config, this.catalog, new Audiences(host, this.db, store));
  }

  /** Those who name the same thing take turns, until their transactions end. */
  async takeTurn(name: string): Promise<void> {
    await this.session.prepared('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [
      `notify ${this.session.model.name} ${name}`,
    ]);
  }

  async enqueue(hits: readonly Hit[], options: EnqueueOptions = {}): Promise<void> {
    const { groupBy, maxTries } = this.host.config;
    const bundles = reduce(hits, options.groups ? groupBy : []);
    let [rows, characters]: [string[], number] = [[], 0];
    for (const bundle of bundles) {
      const row = JSON.stringify(await this.messageOf(bundle, options));
      rows.push(row);
      if ((characters += row.length) < CHARACTERS_PER_INSERT && bundle !== bundles.at(-1)) continue;
      await this.session.prepared(ENQUEUE, [`[${rows.join()}]`, maxTries]);
      [rows, characters] = [[], 0];
    }
  }

  private async messageOf(bundle: Bundle, { isStrict, isSecret }: EnqueueOptions): Promise<object> {
    const { receiver, members, target, overrides } = bundle;
    const { sealer } = this.receivers;
    const message = {
      id: randomUUID(),
      ids: members.map(({ notification }) => notification.id),
      receiver: receiver.id,
      name: receiver.name,
      type: receiver.type,
      expires: this.expiryOf(bundle),
      key: members[0]!.notification.uniqueKey,
      target: toJson(target),
      overrides: '{}',
    };
    try {
      if (overrides) await this.receivers.configure(this.db, receiver, overrides);
      const type = this.receivers.typeOf(receiver);
      const { open, secret } = this.receivers.split(type, overrides ?? {});
      const payload = await this.render(bundle);
      const sealed = (isSecret || secret) && sealer.seal({ overrides: secret, ...(isSecret && { payload }) });
      return {
        ...message,
        key: message.key ?? (type.keyOf && storable(type.keyOf(payload))),
        overrides: toJson(open),
        payload: isSecret ? null : toJson(payload),
        sealed: sealed || null,
      };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (isStrict) throw new TidewireError('VALIDATION_ERROR', error.message);
      return { ...message, fault: storable(error.message) };
    }
  }

  private async render({ receiver, members, templateRef = DEFAULT_TEMPLATE }: Bundle): Promise<Payload> {
    const type = this.receivers.typeOf(receiver);
    const group = members.map(({ notification }) => notification) as unknown as Group;
    const template = templateRef === DEFAULT_TEMPLATE ? undefined : await this.catalog.template(templateRef!);
    try {
      const payload = template?.render(receiver.type, type, group) ?? type.layout(group);
      return type.finish?.(payload, group) ?? payload;
    } catch (error) {
      const isExplained = error instanceof DeliveryError || error instanceof TidewireError;
      throw new TidewireError(
        'VALIDATION_ERROR',
        isExplained ? error.message : `The layout of ${receiver.name} fails: ${messageOf(error)}`,
      );
    }
  }

  /** The latest of its notifications', so that grouping drops none early. */
  private expiryOf({ members }: Bundle): Date | null {
    const { validSeconds = Infinity } = this.host.config;
    const latest = Math.max(
      ...members.map(
        ({ draft, isResolve }) => draft.expiry?.getTime() ?? (isResolve ? Infinity : Date.now() + validSeconds * 1000),
      ),
    );
    return latest === Infinity ? null : new Date(latest);
  }
}
