import type { Auth, ReadPermissions } from '@tidewire/access';
import type { Db, ReadDb } from '@tidewire/db';
import type { Row, Simplify, Table } from '@tidewire/model';
import type { z } from 'zod';
import type { EndpointConfig } from './config.js';
import type { CallContext, EndpointParameters, WriteContext } from './context.js';
import type { MediaType } from './media-types.js';
import type { OpenApiBlock } from './openapi-block.js';
import type { ItemOf, ResultOf, RowOf } from './output.js';
import type { PathValues, ValuesOf } from './parameters.js';
import type { Reply } from './results.js';

export const METHODS = ['GET', 'HEAD', 'OPTIONS', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;
export type Method = (typeof METHODS)[number];
export type IsSafe<M extends Method> = M extends 'GET' | 'HEAD' | 'OPTIONS' ? true : false;

export type Variants = Readonly<Record<number, z.ZodType>>;
export type None = Record<never, never>;

/** What the compiler infers of one endpoint. */
export interface EndpointTypes {
  readonly input: EndpointParameters<unknown, unknown, unknown, unknown>;
  /** What `requestAuth` sees. */
  readonly authRow: unknown;
  readonly output: unknown;
  readonly variants: unknown;
  readonly readOnly: boolean;
}

export type InputOf<Body, Path extends string, P, Q, H> = EndpointParameters<
  Body,
  Simplify<PathValues<Path, P>>,
  Simplify<ValuesOf<Q>>,
  Simplify<ValuesOf<H>>
>;

type Keyed<V> = V extends Uint8Array ? unknown : V extends object ? V : unknown;

export type AuthRowOf<Subject, Body, Path extends string, P, Q> = Subject extends Table
  ? Row<Subject>
  : Keyed<ItemOf<Body>> & PathValues<Path, P> & ValuesOf<Q>;

export type HandlerContext<T extends EndpointTypes> = T['input'] &
  CallContext &
  (T['readOnly'] extends true ? { readonly db: ReadDb } : { readonly db: Db } & WriteContext);

type Returned<T extends EndpointTypes> =
  ResultOf<T['output']> | Reply<ResultOf<T['output']> | undefined> | z.output<T['variants'][keyof T['variants']]>;

export type HandlerResult<T extends EndpointTypes> = Returned<T> | Promise<Returned<T>>;

export interface EndpointPermissions<T extends EndpointTypes> extends Omit<
  ReadPermissions<RowOf<T['output']>, T['input']>,
  'auth'
> {
  /** Refuses the call unless the body, or each row of it, passes. The row has the path and query parameters too. */
  readonly requestAuth?: Auth<T['authRow']>;
  /** Leaves out the rows of `output` that fail. A single row that fails is a 404. */
  readonly responseAuth?: Auth<RowOf<T['output']>>;
}

type ExampleOf<O> = O extends undefined
  ? unknown
  : O extends string
    ? string
    : Partial<RowOf<O>> | readonly Partial<RowOf<O>>[];

/** The options that the compiler infers from. */
export interface EndpointDeclarations<P, Q, H, O, V, Subject, ReadOnly> {
  /** Each `{name}` of the path is text, unless it has a schema here. A grouping's can be listed here too. */
  readonly path?: P;
  readonly query?: Q;
  readonly headers?: H;
  /** What the handler returns. It gives the OpenAPI schema and the CSV header, and only its fields are sent. */
  readonly output?: O;
  /** Other values that the handler may return, by the status that each gets. */
  readonly variants?: V;
  /** The table whose stored row, found by its key in the body or the parameters, must pass `requestAuth` too. */
  readonly subject?: Subject;
  /** Whether `db` is a snapshot, from which results stream at once. The default is true for GET, HEAD and OPTIONS. */
  readonly readOnly?: ReadOnly;
}

/** The options whose types follow from those. */
export interface EndpointBehaviour<T extends EndpointTypes> {
  /** The first is the default. With none, values go as JSON, and text, bytes and files go whatever Accept says. */
  readonly produces?: readonly MediaType[];
  /** The default is 200. */
  readonly status?: number;
  readonly permissions?: EndpointPermissions<T>;
  readonly config?: EndpointConfig;
  readonly openapi?: OpenApiBlock<T['input']['body'], ExampleOf<T['output']>>;
}
