import { requireCodes, Viewers } from '@tidewire/access';
import { createDb, PoolStore, type Db } from '@tidewire/db';
import { showValue, TidewireError } from '@tidewire/model';
import { ADMIN_NOTIFY, INSERT_NOTIFY } from '../options.js';
import type { Dispatcher } from '../routing/dispatcher.js';
import { fromJson } from '../values.js';
import { alertHistory, alertWebhook } from './alerts.js';
import type { ApiRequest, ApiRoutes, Call } from './call.js';
import { historyRoutes } from './history.js';
import { sendRoutes } from './notifications.js';
import { receiverRoutes } from './receivers.js';
import { silenceRoutes } from './silences.js';
import { subscriptionRoutes } from './subscriptions.js';
import { templateRoutes } from './templates.js';

const SENDING: ApiRoutes = { ...sendRoutes, ...alertWebhook };
const ROUTES = Object.entries({
  ...SENDING,
  ...historyRoutes,
  ...alertHistory,
  ...receiverRoutes,
  ...subscriptionRoutes,
  ...templateRoutes,
  ...silenceRoutes,
}).map(([name, answer]) => {
  const [method, path] = name.split(' ') as [string, string];
  return { method, answer, parts: path.split('/'), permissions: name in SENDING ? INSERT_NOTIFY : ADMIN_NOTIFY };
});

function partsOf(path: string): string[] {
  try {
    const parts = path.split('/').filter(Boolean).map(decodeURIComponent);
    if (!parts.some((part) => part.includes('\0'))) return parts;
  } catch {
    // Refused below.
  }
  throw new TidewireError('INVALID_PARAMETER', 'The path is not percent-encoded text');
}

/** Siren's HTTP API, apart from the server that carries it. */
export class NotifyApi {
  private readonly viewers: Viewers;
  private readonly db: Db;

  constructor(private readonly dispatcher: Dispatcher) {
    const { transactions } = dispatcher.host;
    this.viewers = new Viewers(transactions);
    this.db = createDb(transactions.model, new PoolStore(transactions));
  }

  async answer(request: ApiRequest): Promise<object> {
    const { method, url, userName } = request;
    const [path = '', ...search] = url.split('?');
    const parts = partsOf(path);
    const fitting = ROUTES.filter(
      (each) =>
        each.parts.length === parts.length && each.parts.every((part, at) => part === '*' || part === parts[at]),
    );
    const route = fitting.find((each) => each.method === method);
    if (fitting.length === 0)
      throw new TidewireError('FEATURE_NOT_FOUND', `There is no path ${showValue(`/v1beta1${path}`)}`);
    if (!route)
      throw new TidewireError(
        'METHOD_NOT_ALLOWED',
        `This path takes ${fitting.map((each) => each.method).join(' or ')}, not ${method}`,
      );
    const resource = `${method} /v1beta1/${route.parts[0]}`;
    requireCodes(resource, route.permissions, await this.viewers.load(userName));
    const body = method === 'GET' ? '' : await request.readBody();
    const query = new URLSearchParams(search.join('?'));
    if ([...query.values()].some((value) => value.includes('\0')))
      throw new TidewireError('INVALID_PARAMETER', 'The query holds a NUL');
    return route.answer({
      request,
      query,
      dispatcher: this.dispatcher,
      db: this.db.withAudit({ user: userName, event: resource }),
      ids: parts.filter((_, at) => route.parts[at] === '*') as unknown as Call['ids'],
      read: (schema) => fromJson('The body', schema, body.trim() || '{}'),
    });
  }
}
