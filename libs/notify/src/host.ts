import type { Transactions } from '@tidewire/db';
import type { WorkerLog } from '@tidewire/feed';
import type { NotifyConfig } from './options.js';

/** What the engine needs of the process that it runs in. */
export interface Host {
  readonly config: NotifyConfig;
  readonly transactions: Transactions;
  readonly log: WorkerLog;
  readonly idempotencyHours: number;
  /** For TIDEWIRE_SECRET_KEY, TIDEWIRE_NOTIFY_ALLOWED_HOSTS and REDIS_URL. */
  readonly env: NodeJS.ProcessEnv;
}
