import type { IncomingMessage, ServerResponse } from 'node:http';
import { requireCodes, type Viewer } from '@tidewire/access';
import { showValue, TidewireError } from '@tidewire/model';
import { Refusal } from '@tidewire/protocol';
import type { PropertyCase } from '../definition/config.js';
import type { EndpointLog } from '../definition/context.js';
import { RequiredValue } from '../definition/parameters.js';
import type { Route } from '../definition/routes.js';
import { WireWriter } from '../formats/wire-writer.js';
import { receiveBody } from './body.js';
import { Call } from './call.js';
import type { Content } from './content.js';
import { handledContent, nackContent } from './failures.js';
import type { EndpointHost } from './host.js';
import { discardRest } from './incoming.js';
import { bodyKindOf, negotiate } from './negotiation.js';
import { partsOf, Target } from './route-table.js';
import { runHandler } from './run-handler.js';
import { ClientLeft, send } from './send.js';

const MAX_NOTICES = 10;
const MAX_NOTICE_LENGTH = 400;

/** Serves an app's custom endpoints on a plain HTTP server. */
export class EndpointServer {
  private readonly byBase: ReadonlyMap<string, Route[]>;
  private readonly logs = new Map<Route, EndpointLog>();
  private readonly writers = new Map<PropertyCase, WireWriter>();
  private underWay = 0;

  constructor(
    routes: readonly Route[],
    private readonly host: EndpointHost,
  ) {
    const { tables, views } = host.transactions.model;
    this.byBase = Map.groupBy(routes, ({ segments }) => segments[0]!);
    for (const route of routes) {
      const { title, config, parameters } = route;
      const { propertyCase } = config.json;
      this.logs.set(route, host.log.child({ endpoint: title }, config.logLevel ? { level: config.logLevel } : {}));
      if (!this.writers.has(propertyCase))
        this.writers.set(propertyCase, new WireWriter(propertyCase, [...tables, ...views]));
      for (const { name, rule } of parameters)
        if (rule instanceof RequiredValue && rule.isUnset)
          host.log.warn(`${title} matches no call, as the secret for ${name} is not set`);
    }
  }

  /** Everything under a base path is the endpoints'. The base path itself may be a query's. */
  claims(url: string): boolean {
    const parts = partsOf(url);
    return !!this.byBase.get(parts[0]!)?.some(({ segments }) => parts.length > 1 || segments.length === 1);
  }

  /** Never rejects. */
  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { settings } = this.host;
    const startedAt = performance.now();
    let call: Call | undefined;
    try {
      if (++this.underWay > settings.maxEndpointCalls)
        throw new TidewireError('UNAVAILABLE', `The gateway has ${settings.maxEndpointCalls} calls under way`);
      const target = new Target(request);
      const routes = this.routesFor(target, request, response);
      if (routes.length === 0) return await send(response, { status: 204 }, 0);
      call = await this.open(target, routes, request);
      await this.answer(call, target, response);
    } catch (error) {
      call?.abort(error);
      await this.refuse(error, response, call?.log ?? this.host.log);
    } finally {
      this.underWay--;
      discardRest(request);
      call?.end();
      const ms = Math.round(performance.now() - startedAt);
      call?.log.debug({ status: response.statusCode, user: call.user?.userName, ms }, call.route.title);
    }
  }

  /** Those with this path and method. None only for an OPTIONS that has no endpoint of its own. */
  private routesFor(target: Target, { method, url }: IncomingMessage, response: ServerResponse): Route[] {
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

  /** The login comes before the parameters, so that nobody without one can try out secret values. */
  private async open(target: Target, routes: readonly Route[], incoming: IncomingMessage): Promise<Call> {
    const { host } = this;
    let user: Viewer | undefined;
    let refusal: TidewireError | undefined;
    try {
      user = await host.viewers.load(await host.identify(incoming));
    } catch (error) {
      if (!(error instanceof TidewireError) || !['SESSION_NOT_FOUND', 'NOT_AUTHORISED'].includes(error.code))
        throw error;
      refusal = error;
    }
    const open = routes.filter(({ config }) => user ?? !config.requiresAuth);
    const mismatches = open.map((each) => target.mismatchesOf(each));
    const route = open[mismatches.findIndex(({ length }) => length === 0)];
    if (!route && refusal && open.length < routes.length) throw refusal;
    if (!route) throw new Refusal(mismatches.reduce((least, each) => (each.length <= least.length ? each : least)));
    if (user) requireCodes(route.title, route.permissions.request, user);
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
    const writer = this.writers.get(route.config.json.propertyCase)!;
    return new Call(host, route, incoming, request, user, writer, this.logs.get(route)!);
  }

  private async answer(call: Call, target: Target, response: ServerResponse): Promise<void> {
    const { route, incoming, request } = call;
    const onClose = (): unknown => route.readOnly && !response.writableEnded && call.abort(new ClientLeft());
    if (response.destroyed) onClose();
    response.once('close', onClose);
    if (route.produces) response.appendHeader('vary', 'accept');
    request.responseType = route.produces && negotiate(incoming, route, route.produces);
    const kind = bodyKindOf(incoming, route);
    request.contentType = kind.type;
    const deliver = (content: Content): Promise<void> => {
      const notices = [...call.notices].slice(0, MAX_NOTICES).map(asHeader);
      if (notices.length > 0) response.setHeader('tidewire-notice', notices);
      discardRest(incoming);
      return send(response, content, call.timeoutMs);
    };
    try {
      const parameters = await target.valuesFor(route);
      const readBody = await receiveBody(call, kind);
      await deliver(await runHandler(call, async () => ({ ...parameters, body: await readBody() })));
    } catch (error) {
      call.abort(error);
      if (response.headersSent || response.destroyed) throw error;
      await deliver(await handledContent(call, error));
    }
  }

  private async refuse(error: unknown, response: ServerResponse, log: EndpointLog): Promise<void> {
    if (response.destroyed && (error as Error | undefined)?.name === 'AbortError') return;
    if (response.headersSent) {
      // Cutting the connection is the only way left to tell the client that what it has is not whole.
      log.error({ err: error }, 'The response failed part of the way through');
      return void response.destroy();
    }
    const content = nackContent(error, log);
    if (content.status === 401) response.setHeader('www-authenticate', 'Bearer');
    await send(response, content, this.host.settings.timeoutSeconds * 1000).catch(() => {});
  }
}

function asHeader(text: string): string {
  const encode = (found: string): string => encodeURIComponent(found.toWellFormed());
  return text.replace(/[^ -$&-~]+/g, encode).slice(0, MAX_NOTICE_LENGTH);
}
