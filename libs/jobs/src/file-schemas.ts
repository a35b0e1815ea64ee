import { z } from 'zod';

/* YAML is read with every scalar as text, so that `offset: 0`, dates and long numbers stay as they were written. */

function optional<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> {
  const isUnset = (value: unknown): boolean => [null, '', '~', 'null'].includes(value as string);
  return z.preprocess((value) => (isUnset(value) ? undefined : value), schema.optional());
}

const text = optional(z.string());
const flag = optional(z.stringbool());
const count = optional(z.string().regex(/^\d+$/, 'expected a whole number').transform(Number));
const texts = optional(z.record(z.string(), z.string()));
const config = optional(z.record(z.string(), z.unknown()));
const version3 = { size: text, shift_by: text, truncate_to: text, location: text };

export const jobFileSchema = z.strictObject({
  version: z.enum(['1', '2', '3']).transform(Number),
  name: z.string(),
  owner: text,
  description: text,
  schedule: z.strictObject({ interval: z.string(), start_date: text, end_date: text, timezone: text }),
  behavior: optional(
    z.strictObject({
      depends_on_past: flag,
      catch_up: flag,
      retry: optional(z.strictObject({ count, delay: text, exponential_backoff: flag })),
      timeout: text,
      concurrency: count,
      notify: optional(z.array(z.unknown()).max(0, 'use a hook of type fail that sends EVENT_NOTIFY_INSERT')),
    }),
  ),
  task: z.strictObject({
    name: z.string(),
    config,
    window: optional(z.strictObject({ ...version3, offset: text, preset: text })),
  }),
  labels: texts,
  hooks: optional(
    z.array(z.strictObject({ name: z.string(), type: optional(z.enum(['pre', 'post', 'fail'])), config })),
  ),
  dependencies: optional(z.array(z.union([z.string(), z.strictObject({ job: z.string(), type: text })]))),
  /** Optimus's settings for Kubernetes and Airflow. */
  metadata: z.unknown().optional(),
});

export const presetsFileSchema = z.strictObject({
  presets: z.record(z.string(), z.strictObject({ description: z.string(), window: z.strictObject(version3) })),
});

export const projectFileSchema = z.object({ project: optional(z.object({ preset_path: text, config: texts })) });
