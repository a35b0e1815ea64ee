import { checkOptionNames, DefinitionError } from '@tidewire/model';
import type { ReadOptions } from '@tidewire/tabular';
import { z } from 'zod';
import type { ExceptionHandler, RequestParser, ResponseComposer } from './conversions.js';

const MIB = 2 ** 20;

export type PropertyCase = 'UPPER_SNAKE' | 'camelCase' | 'snake_case';
export type CsvOptions = Omit<ReadOptions, 'keepsBadRows' | 'onNotice' | 'onProgress'>;

export interface JsonOptions {
  readonly prettyPrint?: boolean;
  /** How keys are written, in YAML and XML too. All three are read. */
  readonly propertyCase?: PropertyCase;
}

export interface MultipartOptions {
  /** In bytes, like the other sizes. */
  readonly maxFileSize?: number;
  /** Of one request. The default is 256 MiB, or `maxFileSize` and a little if that is more. */
  readonly maxTotalSize?: number;
  readonly maxFiles?: number;
  /** Whether a file over `minSize` goes to disk. */
  readonly useDisk?: boolean;
  readonly minSize?: number;
  /** Where it goes. A relative path starts at the data folder. */
  readonly baseDir?: string;
}

/** For a base path, a grouping or an endpoint. The innermost wins, key by key, and its lists are tried first. */
export interface EndpointConfig {
  readonly requiresAuth?: boolean;
  /** A list is cut after this many rows. */
  readonly maxRecords?: number;
  /** Of the context's `log`. At debug, each call is logged too. */
  readonly logLevel?: 'debug' | 'info' | 'warn' | 'error' | 'silent';
  /** For the handler, and for a client that stops reading. The default is the gateway's setting. */
  readonly timeoutSeconds?: number;
  /** The default is 8 MiB, and 1 MiB for YAML. */
  readonly maxBodyBytes?: number;
  /** The most items in all of a body's lists together. */
  readonly maxBodyItems?: number;
  readonly json?: JsonOptions;
  /** Settles what a CSV body may leave open. */
  readonly csv?: CsvOptions;
  readonly multipart?: MultipartOptions;
  readonly parsers?: readonly RequestParser[];
  readonly composers?: readonly ResponseComposer[];
  readonly exceptionHandlers?: readonly ExceptionHandler[];
}

type Always = 'requiresAuth' | 'maxBodyItems' | 'csv' | 'parsers' | 'composers' | 'exceptionHandlers';

export interface ResolvedConfig extends Omit<EndpointConfig, Always>, Required<Pick<EndpointConfig, Always>> {
  readonly json: Required<JsonOptions>;
  readonly multipart: Required<Omit<MultipartOptions, 'maxTotalSize'>> & MultipartOptions;
}

export const DEFAULT_CONFIG: ResolvedConfig = {
  requiresAuth: true,
  maxBodyItems: 200_000,
  json: { prettyPrint: false, propertyCase: 'UPPER_SNAKE' },
  csv: {},
  multipart: { maxFileSize: 100 * MIB, maxFiles: 100, useDisk: true, minSize: 100_000, baseDir: 'uploads' },
  parsers: [],
  composers: [],
  exceptionHandlers: [],
};

const count = z.int().positive();
const listOf = (kind: string): z.ZodType =>
  z.array(z.custom((each) => (each as { kind?: string } | undefined)?.kind === kind, `expected what ${kind}() gives`));

export const csvOptionsSchema: z.ZodObject = z
  .strictObject({
    encoding: z.string(),
    delimiter: z.string(),
    quote: z.string(),
    decimal: z.enum(['point', 'comma']),
    dateOrder: z.enum(['dmy', 'mdy', 'ymd']),
    dateNumbers: z.enum(['excel', 'compact', 'seconds', 'milliseconds']),
    timeZone: z.string(),
    null: z.array(z.string()),
    quotedEmpty: z.enum(['text', 'null']),
    sheet: z.string(),
    rename: z.record(z.string(), z.string()),
    ignore: z.array(z.string()),
    totals: z.enum(['skip', 'keep']),
    padRows: z.boolean(),
  } satisfies Record<keyof CsvOptions, z.ZodType>)
  .partial();

const configSchema = z
  .strictObject({
    requiresAuth: z.boolean(),
    maxRecords: count,
    logLevel: z.enum(['debug', 'info', 'warn', 'error', 'silent']),
    timeoutSeconds: z.number().positive().max(3600),
    maxBodyBytes: count.max(256 * MIB),
    maxBodyItems: count,
    json: z
      .strictObject({ prettyPrint: z.boolean(), propertyCase: z.enum(['UPPER_SNAKE', 'camelCase', 'snake_case']) })
      .partial(),
    csv: csvOptionsSchema,
    multipart: z
      .strictObject({
        maxFileSize: count,
        maxTotalSize: count,
        maxFiles: count,
        useDisk: z.boolean(),
        minSize: z.int().min(0),
        baseDir: z.string().min(1),
      })
      .partial(),
    parsers: listOf('parseRequest'),
    composers: listOf('composeResponse'),
    exceptionHandlers: listOf('exceptionHandler'),
  })
  .partial();

export function checkConfig(owner: string, config: EndpointConfig = {}): EndpointConfig {
  checkOptionNames(`${owner}, in its config,`, config, Object.keys(configSchema.shape));
  const issue = configSchema.safeParse(config).error?.issues[0];
  if (issue) throw new DefinitionError(`${owner}, at ${['config', ...issue.path].join('.')}: ${issue.message}`);
  return config;
}

function overlay<T extends object>(outer: T, inner: Partial<T> = {}): T {
  return { ...outer, ...Object.fromEntries(Object.entries(inner).filter(([, value]) => value !== undefined)) };
}

export function nestConfig(outer: ResolvedConfig, inner: EndpointConfig): ResolvedConfig {
  const { json, csv, multipart, parsers = [], composers = [], exceptionHandlers = [], ...plain } = inner;
  return {
    ...overlay(outer, plain),
    json: overlay(outer.json, json),
    csv: overlay(outer.csv, csv),
    multipart: overlay(outer.multipart, multipart),
    parsers: [...parsers, ...outer.parsers],
    composers: [...composers, ...outer.composers],
    exceptionHandlers: [...exceptionHandlers, ...outer.exceptionHandlers],
  };
}
