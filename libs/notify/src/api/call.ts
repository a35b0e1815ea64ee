import type { Db } from '@tidewire/db';
import type { Payload } from '@tidewire/delivery';
import { camelCase, isExactNumber, upperSnake } from '@tidewire/model';
import { z } from 'zod';
import type { Dispatcher } from '../routing/dispatcher.js';
import { checked, type Labels } from '../values.js';

const DEFAULT_PAGE = 100;
const MAX_PAGE = 1000;

export interface ApiRequest {
  readonly method: string;
  /** What follows /v1beta1, with its query. */
  readonly url: string;
  readonly userName: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Called only once the user is known to have the right. */
  readonly readBody: () => Promise<string>;
}

export interface Call {
  readonly request: ApiRequest;
  readonly dispatcher: Dispatcher;
  readonly db: Db;
  /** The parts of the path that stand for the route's `*`s. */
  readonly ids: readonly [string, string, string?];
  readonly query: URLSearchParams;
  readonly read: <T>(schema: z.ZodType<T>) => T;
}

/** By method and path, as in "GET receivers/*". */
export type ApiRoutes = Readonly<Record<string, (call: Call) => Promise<object>>>;

/** Ids go out as texts, and come in as those or numbers. */
export const idSchema = z.preprocess(
  (id) => (isExactNumber(id) ? id.rawJSON : typeof id === 'number' ? String(id) : id),
  z.string().max(255),
);

/** 0 stands for none. */
export const optionalId = idSchema.nullish().transform((id) => (!id || id === '0' ? null : id));

export const timeSchema = z.iso.datetime({ offset: true }).transform((text) => new Date(text));

/** The pairs of `name[key]=value` and `name.key=value`. */
export function pairsIn(query: URLSearchParams, name: string): Labels {
  const pattern = new RegExp(`^${name}(?:\\[(.+)\\]|\\.(.+))$`);
  return Object.fromEntries(
    [...query].flatMap(([key, value]) => {
      const [, bracketed, dotted] = pattern.exec(key) ?? [];
      return (bracketed ?? dotted) ? [[bracketed ?? dotted, value]] : [];
    }),
  ) as Labels;
}

export function pageSizeIn(query: URLSearchParams): number {
  return checked('page_size', z.coerce.number().int().min(1).max(MAX_PAGE), query.get('page_size') ?? DEFAULT_PAGE);
}

function renamed(object: Payload, rename: (key: string) => string): Payload {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [rename(key), value]));
}

export const camelKeys = (object: Payload): Payload => renamed(object, camelCase);
export const snakeKeys = (object: Payload): Payload => renamed(object, (key) => upperSnake(key).toLowerCase());

export function stampsOf({ createdAt, updatedAt }: { createdAt: Date | null; updatedAt: Date | null }): object {
  return { created_at: createdAt, updated_at: updatedAt };
}
