import { isParameter, isSource, routesOf, type EndpointTree, type Route } from '@tidewire/endpoints';
import { DefinitionError, type Source } from '@tidewire/model';
import { z } from 'zod';
import type { Resources } from '../resources/user-resources.js';
import type { Contribution } from './component.js';

export interface EndpointAppOptions {
  /** Their base path is the app's name, unless `webHandlers` gives another. */
  readonly endpoints?: readonly EndpointTree[];
}

const isTree = (each: unknown): boolean =>
  ['endpoint', 'grouping', 'webHandlers'].includes((each as Partial<EndpointTree> | undefined)?.kind ?? '');

export const endpointOptions = {
  endpoints: z.array(z.custom(isTree, 'expected what endpoint(), grouping() or webHandlers() gives')).optional(),
};

export const endpointSettings = {
  /** The most calls of custom endpoints that a gateway has under way. Past it, the answer is UNAVAILABLE. */
  maxEndpointCalls: z.int().positive(),
  /** The database connections that custom endpoints share. */
  endpointPoolSize: z.int().positive(),
  /** How long a client may take to send a whole HTTP request. */
  receiveTimeoutSeconds: z.int().positive().max(86_400),
  /** Who may read the OpenAPI document. */
  openApi: z.enum(['LOGIN', 'PUBLIC', 'OFF']),
};

export const DEFAULT_ENDPOINT_SETTINGS = {
  maxEndpointCalls: 500,
  endpointPoolSize: 10,
  receiveTimeoutSeconds: 300,
  openApi: 'LOGIN',
} as const;

export interface EndpointMembers {
  readonly endpoints: readonly Route[];
}

/** The gateway serves everything under these itself. */
const GATEWAY_PATHS = ['console', 'gwf', 'health', 'metrics', 'open-api', 'sso', 'v1beta1'];
const MESSAGE_TYPE = /^(EVENT_.*|REQ_.*|HEARTBEAT_PING|(RESOURCES|META|JSON_SCHEMA)_REQUEST)$/;

export function endpointContribution(options: EndpointAppOptions): Contribution<EndpointMembers> {
  const routes = routesOf((options as { name: string }).name, options.endpoints ?? []);
  return {
    members: { endpoints: routes },
    permissions: routes.flatMap(({ permissions }) => [permissions.request, permissions.response]),
    uses: routes.flatMap(({ title, output, subject }) =>
      [output?.type, subject].filter(isSource).map((source): [string, Source] => [`The endpoint ${title}`, source]),
    ),
    check(resources) {
      for (const route of routes) {
        const owner = ownerOf(route, resources);
        if (owner)
          throw new DefinitionError(`The endpoint ${route.title} collides with ${owner}. Give it another path`);
      }
    },
  };
}

/** What else the gateway serves at a route's path. */
function ownerOf({ segments: [first, ...rest] }: Route, { events, queries, requests }: Resources): string | undefined {
  if (first === undefined) return "the WebSocket and the app's page";
  if (isParameter(first)) return 'every other resource, as it starts with a parameter';
  if (GATEWAY_PATHS.includes(first.toLowerCase())) return `the gateway's own /${first.toLowerCase()}`;
  if (rest.length > 0) return undefined;
  const type = first.toUpperCase().replaceAll('-', '_');
  const prefixes = { event: 'EVENT_', request: 'REQ_', query: '' };
  const taken = [...events, ...requests, ...queries].find(({ kind, name }) => prefixes[kind] + name === type);
  if (taken) return `the ${taken.kind} ${taken.name}`;
  return MESSAGE_TYPE.test(type) ? `the message type ${type}` : undefined;
}
