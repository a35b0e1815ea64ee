import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Viewer } from '@tidewire/access';
import { showValue, TidewireError } from '@tidewire/model';
import { Refusal } from '@tidewire/protocol';
import type { Route } from '../definition/routes.js';
import { partsOf, type Target } from './target.js';

/** Finds the endpoint that a request is for. */
export class RouteTable {
  private readonly byBase: ReadonlyMap<string, Route[]>;

  constructor(routes: readonly Route[]) {
    this.byBase = Map.groupBy(routes, ({ segments }) => segments[0]!);
  }

  /** Everything under a base path is the endpoints'. The base path itself may be a query's. */
  claims(url: string): boolean {
    const parts = partsOf(url);
    return !!this.byBase.get(parts[0]!)?.some(({ segments }) => parts.length > 1 || segments.length === 1);
  }

  /** Those with this path and method. None only for an OPTIONS that has no endpoint of its own. */
  candidatesFor(target: Target, { method, url }: IncomingMessage, response: ServerResponse): Route[] {
    const atPath = this.byBase.get(partsOf(url!)[0]!)?.filter((route) => target.hasPathOf(route)) ?? [];
    if (atPath.length === 0)
      throw new TidewireError('FEATURE_NOT_FOUND', `There is no endpoint ${showValue(url!.split('?')[0])}`);
    for (const wanted of method === 'HEAD' ? ['HEAD', 'GET'] : [method]) {
      const routes = atPath.filter((route) => route.method === wanted);
      if (routes.length > 0) return routes;
    }
    const methods = atPath.flatMap((route) => (route.method === 'GET' ? ['GET', 'HEAD'] : route.method));
    const allowed = [...new Set([...methods, 'OPTIONS'])].join(', ');
    response.setHeader('allow', allowed);
    if (method === 'OPTIONS') return [];
    throw new TidewireError('METHOD_NOT_ALLOWED', `This path takes ${allowed}, not ${method}`);
  }
}

/**
 * The first candidate whose parameters are met. `caller` is a refusal if nobody is logged in. The login comes before
 * the parameters, so that nobody without one can try out secret values.
 */
export function chooseRoute(candidates: readonly Route[], target: Target, caller: Viewer | TidewireError): Route {
  const isAnonymous = caller instanceof TidewireError;
  const open = candidates.filter(({ config }) => !isAnonymous || !config.requiresAuth);
  const mismatches = open.map((route) => target.mismatchesOf(route));
  const route = open[mismatches.findIndex(({ length }) => length === 0)];
  if (route) return route;
  if (isAnonymous && open.length < candidates.length) throw caller;
  throw new Refusal(mismatches.reduce((least, each) => (each.length <= least.length ? each : least)));
}
