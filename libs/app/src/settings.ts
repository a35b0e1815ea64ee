import { DEFAULT_LOGIN_SETTINGS, loginSettingsSchema } from '@tidewire/access';
import { z } from 'zod';
import { DEFAULT_ENDPOINT_SETTINGS, endpointSettings } from './components/endpoints.js';
import { DEFAULT_PAGE_SETTINGS, pageSettings } from './components/pages.js';
import { DEFAULT_PIPELINE_SETTINGS, pipelineSettings } from './components/pipelines.js';
import { DEFAULT_SCHEDULER_SETTINGS, schedulerSettings } from './components/scheduler.js';

const count = z.int().positive();

function isTimeZone(timeZone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

/** Each can be set for the whole app, under `settings`, and for one process. */
export const settingsSchema = z.strictObject({
  /** The gateway's port. */
  port: z.int().min(0).max(65_535),
  /** The address that the gateway listens on. */
  host: z.string().min(1),
  /** When false, a NACK travels as HTTP 200. */
  strictHttpStatus: z.boolean(),
  maxHttpBodyBytes: count.max(16 * 2 ** 20),
  maxWebSocketMessageBytes: count.max(16 * 2 ** 20),
  maxSubscriptionsPerConnection: count,
  ...loginSettingsSchema.shape,
  ...endpointSettings,
  ...pipelineSettings,
  ...schedulerSettings,
  ...pageSettings,
  /** How long an event or a request may take. */
  timeoutSeconds: z.number().positive().max(3600),
  /** The most events or requests that a process has under way. Past it, the answer is UNAVAILABLE. */
  maxPending: count,
  databasePoolSize: count.min(3),
  optimisticConcurrency: z.enum(['STRICT', 'LAX', 'NONE']),
  /** Whether events that come together share a transaction. */
  groupCommit: z.boolean(),
  /** How long an IDEMPOTENCY_KEY is remembered. */
  idempotencyHours: z.number().positive(),
  /** How many events from the inbox may run at once, in the whole app. With 1 they take effect in order. */
  inboxConcurrency: count.max(10_000),
  /** How many nodes of a NATS cluster hold each stream that Tidewire creates. */
  streamReplicas: z.literal([1, 3, 5]),
  /** A subscription over HTTP is dropped after this long with no GET or PUT. */
  pollingTimeoutSeconds: z.number().positive().max(86_400),
  /** The zone of "today" in criteria, such as Europe/London. */
  timeZone: z.string().refine(isTimeZone, 'expected a time zone such as Europe/London'),
  logLevel: z.enum(['debug', 'info', 'warn', 'error']),
});

export type Settings = z.output<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  port: 9064,
  host: '127.0.0.1',
  strictHttpStatus: true,
  maxHttpBodyBytes: 262_144,
  maxWebSocketMessageBytes: 2_621_440,
  maxSubscriptionsPerConnection: 1000,
  ...DEFAULT_LOGIN_SETTINGS,
  ...DEFAULT_ENDPOINT_SETTINGS,
  ...DEFAULT_PIPELINE_SETTINGS,
  ...DEFAULT_SCHEDULER_SETTINGS,
  ...DEFAULT_PAGE_SETTINGS,
  timeoutSeconds: 60,
  maxPending: 10_000,
  databasePoolSize: 10,
  optimisticConcurrency: 'NONE',
  groupCommit: true,
  idempotencyHours: 24,
  inboxConcurrency: 1,
  streamReplicas: 1,
  pollingTimeoutSeconds: 60,
  timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC',
  logLevel: 'info',
};
