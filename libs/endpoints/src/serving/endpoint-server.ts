import type { IncomingMessage, ServerResponse } from 'node:http';
import { requireCodes, type Viewer } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { requestIdOf } from '@tidewire/protocol';
import type { PropertyCase } from '../definition/config.js';
import { RequiredValue } from '../definition/parameters.js';
import type { Route } from '../definition/routes.js';
import { WireWriter } from '../formats/wire-writer.js';
import { answer } from './answer.js';
import { Call } from './call.js';
import { refuse } from './failures.js';
import type { EndpointHost } from './host.js';
import { discardRest } from './incoming.js';
import { chooseRoute, RouteTable } from './route-table.js';
import { send } from './send.js';
import { Target } from './target.js';

/** Serves an app's custom endpoints on a plain HTTP server. */
export class EndpointServer {
  readonly routes: RouteTable;
  private readonly writers = new Map<PropertyCase, WireWriter>();
  /** With the route of each, once that is known. */
  private readonly underWay = new Map<ServerResponse, Route | undefined>();
  private idle: PromiseWithResolvers<void> | undefined;

  constructor(
    routes: readonly Route[],
    private readonly host: EndpointHost,
  ) {
    const { tables, views } = host.transactions.model;
    this.routes = new RouteTable(routes);
    for (const propertyCase of new Set(routes.map(({ config }) => config.json.propertyCase)))
      this.writers.set(propertyCase, new WireWriter(propertyCase, [...tables, ...views]));
    for (const { title, parameters } of routes) {
      for (const { name } of parameters.filter(({ rule }) => rule instanceof RequiredValue && rule.isUnset))
        host.log.warn(`${title} matches no call, as the secret for ${name} is not set`);
    }
  }

  get callCount(): number {
    return this.underWay.size;
  }

  /** Never rejects. */
  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { host } = this;
    const startedAt = performance.now();
    const requestId = requestIdOf({ REQUEST_ID: request.headers['x-request-id'] });
    let [route, call, code]: [Route?, Call?, string?] = [];
    try {
      this.admit(response);
      const target = new Target(request);
      const candidates = this.routes.candidatesFor(target, request, response);
      if (candidates.length === 0) return await send(response, { status: 204 }, 0);
      const caller = await this.callerOf(request);
      this.underWay.set(response, (route = chooseRoute(candidates, target, caller)));
      call = this.open(route, target, request, caller instanceof TidewireError ? undefined : caller, requestId);
      if (call.user) requireCodes(route.title, route.permissions.request, call.user);
      await answer(call, target, response);
    } catch (error) {
      call?.abort(error);
      code = await refuse(
        error,
        response,
        requestId,
        host.log.child({ endpoint: route?.title }, {}),
        host.settings.timeoutSeconds * 1000,
      );
    } finally {
      discardRest(request);
      call?.end();
      this.underWay.delete(response);
      if (this.underWay.size === 0) this.idle?.resolve();
      const [status, ms] = [response.statusCode, performance.now() - startedAt];
      if (route) host.metrics.timed(route.title, code ?? (status < 400 ? 'OK' : `HTTP_${status}`), ms);
      call?.log.debug({ status, code, user: call.user?.userName, ms: Math.round(ms) }, call.route.title);
    }
  }

  /** Refuses any more calls, and waits for those under way. One that only reads may never end, and is cut off in time. */
  async drain(graceMs: number): Promise<void> {
    this.idle ??= Promise.withResolvers();
    const timer = setTimeout(
      () => this.underWay.forEach((route, response) => route?.readOnly && response.destroy()),
      graceMs,
    );
    if (this.underWay.size > 0) await this.idle.promise;
    clearTimeout(timer);
  }

  private admit(response: ServerResponse): void {
    const { maxEndpointCalls } = this.host.settings;
    if (this.idle) throw new TidewireError('UNAVAILABLE', 'The gateway is stopping. Connect again');
    if (this.underWay.size >= maxEndpointCalls)
      throw new TidewireError('UNAVAILABLE', `The gateway has ${maxEndpointCalls} calls under way`);
    this.underWay.set(response, undefined);
  }

  /** The user, or why there is none. */
  private async callerOf(request: IncomingMessage): Promise<Viewer | TidewireError> {
    try {
      return await this.host.viewers.load(await this.host.identify(request));
    } catch (error) {
      if (error instanceof TidewireError && ['SESSION_NOT_FOUND', 'NOT_AUTHORISED'].includes(error.code)) return error;
      throw error;
    }
  }

  private open(
    route: Route,
    target: Target,
    incoming: IncomingMessage,
    user: Viewer | undefined,
    requestId: string,
  ): Call {
    const { host } = this;
    const { logLevel: level, json } = route.config;
    const request = {
      method: incoming.method!,
      url: incoming.url!,
      headers: incoming.headers,
      query: target.query,
      address: host.addressOf(incoming),
      contentType: undefined,
      responseType: undefined,
      rawBody: new Uint8Array(),
    };
    const log = host.log.child({ endpoint: route.title, requestId }, level ? { level } : {});
    return new Call(host, route, incoming, request, user, this.writers.get(json.propertyCase)!, log);
  }
}
