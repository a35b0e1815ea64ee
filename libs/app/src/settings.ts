import { z } from 'zod';

const count = z.int().positive();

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
  /** A session ends after this long with no use. */
  sessionTimeoutMinutes: z.number().positive(),
  /** How long an event or a request may take. */
  timeoutSeconds: z.number().positive().max(3600),
  /** The most events or requests that a process has under way. Past it, the answer is UNAVAILABLE. */
  maxPending: count,
  databasePoolSize: count.min(2),
  optimisticConcurrency: z.enum(['STRICT', 'LAX', 'NONE']),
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
  sessionTimeoutMinutes: 30,
  timeoutSeconds: 60,
  maxPending: 10_000,
  databasePoolSize: 10,
  optimisticConcurrency: 'NONE',
  logLevel: 'info',
};
