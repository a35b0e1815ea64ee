import type { NotifyHandler } from '../handlers.js';
import type { Claimed, MessageStore } from './message-store.js';

/** How many ids a queue that is not PostgreSQL is given at a time, for each receiver. */
export const REFILL = 200;

/** Shares out due messages among handlers. Whatever it forgets is still in PostgreSQL. */
export interface Queue {
  /** Leases up to `limit` of a receiver's messages. Undefined once there are no more. */
  take(handler: NotifyHandler, receiverId: string, limit: number): Promise<Claimed[] | undefined>;
  close?(): Promise<void>;
}

export function postgresQueue(store: MessageStore): Queue {
  return { take: (handler, receiverId, limit) => store.claim(handler, receiverId, limit) };
}

export function memoryQueue(store: MessageStore): Queue {
  const lines = new Map<string, string[]>();
  return {
    async take(handler, receiverId, limit) {
      const key = `${handler.name} ${receiverId}`;
      const line = lines.get(key) ?? (await store.due(handler, receiverId, REFILL)).map(({ messageId }) => messageId);
      const ids = line.splice(0, limit);
      if (line.length > 0) lines.set(key, line);
      else lines.delete(key);
      return ids.length === 0 ? undefined : ((await store.claim(handler, receiverId, ids)) ?? []);
    },
  };
}
