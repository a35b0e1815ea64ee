import type { Payload } from '@tidewire/delivery';
import { parseExactJson, type Row } from '@tidewire/model';
import { Notify, NotifyMessage } from '@tidewire/platform';
import { requeue } from '../events.js';
import { hasAll, required, type Labels } from '../values.js';
import { pageSizeIn, pairsIn, snakeKeys, stampsOf, type ApiRoutes } from './call.js';

const ROWS_PER_READ = 500;
const MAX_PAGE_BYTES = 16_000_000;
const LAST_STAMP = 2n ** 63n - 1n;

type NotifyRow = Row<typeof Notify>;
type MessageRow = Row<typeof NotifyMessage> & {
  notifyIds: string[];
  payload: string | null;
  target: string;
  overrides: string;
};

/** Plain SQL may have written anything. */
function parsed<T>(text: string | null, fallback: T): T {
  try {
    return (parseExactJson(text ?? 'null') as T | null) ?? fallback;
  } catch {
    return fallback;
  }
}

function shown(row: NotifyRow): Payload {
  const { notifyId, notifyType, namespaceId, topic, header, body, sender, templateRef, uniqueKey, routingNote } = row;
  return {
    ...snakeKeys({ id: notifyId, type: notifyType, namespaceId, topic, header, body, sender, uniqueKey, routingNote }),
    labels: parsed(row.labels, {}),
    data: parsed(row.data, {}),
    receiver_selectors: parsed(row.receivers, []),
    template: templateRef,
    status: row.notifyStatus.toLowerCase(),
    expired_at: row.expiry,
    created_at: new Date(Number(row.recordId >> 22n)),
  };
}

export const historyRoutes: ApiRoutes = {
  async 'GET notifications'({ db, query }) {
    const [labels, selector, size] = [pairsIn(query, 'labels'), pairsIn(query, 'receiver_selector'), pageSizeIn(query)];
    const [type, template, notifyId] = [query.get('type'), query.get('template'), query.get('before')];
    const fits = (row: Pick<NotifyRow, 'labels' | 'receivers'>): boolean =>
      hasAll(parsed(row.labels, {}), labels) &&
      (Object.keys(selector).length === 0 || parsed<Labels[]>(row.receivers, []).some((own) => hasAll(own, selector)));
    const ids: string[] = [];
    let bytes = 0;
    const isFull = (): boolean => ids.length === size || bytes >= MAX_PAGE_BYTES;
    let before = notifyId
      ? required(await db.get(Notify, { notifyId }), 'notification', notifyId).recordId
      : LAST_STAMP;
    while (!isFull()) {
      const rows = await db.sql<Pick<NotifyRow, 'notifyId' | 'recordId' | 'labels' | 'receivers'> & { bytes: number }>`
        SELECT notify_id, record_id, labels, receivers,
          coalesce(octet_length(body), 0) + coalesce(octet_length(data), 0) + coalesce(octet_length(labels), 0) AS bytes
        FROM ${Notify} WHERE record_id < ${before} AND notify_type = coalesce(${type}, notify_type)
          AND (${template}::text IS NULL OR template_ref = ${template})
        ORDER BY record_id DESC LIMIT ${ROWS_PER_READ}`;
      for (const row of rows.filter(fits)) {
        if (isFull()) break;
        ids.push(row.notifyId);
        bytes += row.bytes;
      }
      if (rows.length < ROWS_PER_READ) break;
      before = rows.at(-1)!.recordId;
    }
    const page = await db.sql<NotifyRow>`
      SELECT * FROM ${Notify} WHERE notify_id = ANY (${ids}::text[]) ORDER BY record_id DESC`;
    return { notifications: page.map(shown) };
  },

  async 'GET notifications/*/messages'({ db, ids: [notifyId] }) {
    required(await db.get(Notify, { notifyId }), 'notification', notifyId);
    const rows = await db.sql<MessageRow>`
      SELECT message.*, notify_ids, payload, target, overrides
      FROM tidewire_notify_content JOIN ${NotifyMessage} message USING (message_id)
      WHERE notify_ids @> ARRAY[${notifyId}::text] ORDER BY record_id`;
    const messages = rows.map((row) => {
      const { messageId, notifyIds, receiverId, receiverType, lastError, maxTries, tryCount, retryable } = row;
      return {
        ...snakeKeys({
          id: messageId,
          notificationIds: notifyIds,
          receiverId,
          receiverType,
          lastError,
          maxTries,
          tryCount,
          retryable,
        }),
        status: row.status.toLowerCase(),
        details: parsed(row.payload, {}),
        configs: snakeKeys({ ...parsed<Payload>(row.overrides, {}), ...parsed<Payload>(row.target, {}) }),
        expired_at: row.expiresAt,
        ...stampsOf(row),
      };
    });
    return { messages };
  },

  async 'POST messages/*/requeue'({ db, dispatcher, ids: [messageId] }) {
    await db.writeTransaction((inner) => requeue(inner, messageId, dispatcher.host.config));
    return {};
  },
};
