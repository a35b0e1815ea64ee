import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from '@jest/globals';
import { saveTestUser, Viewers } from '@tidewire/access';
import { createPool, Transactions } from '@tidewire/db';
import { EventRunner } from '@tidewire/events';
import { createTestDatabase } from '@tidewire/fixtures';
import { TidewireError } from '@tidewire/model';
import { pino } from 'pino';
import { endpointServer, routesOf } from '../src/index.js';

/** Serves endpoints under /app, over HTTP and on a real database. A bearer token is a user's name. */
export function serve(endpoints, { tables = [], events = [], users = {}, settings: own = {} } = {}) {
  const served = { logged: [], timed: [] };
  let server;
  beforeAll(async () => {
    const database = await createTestDatabase(tables);
    const { model, url, transactions } = database;
    for (const [userName, access] of Object.entries({ ann: {}, ...users }))
      await saveTestUser(transactions, { userName, ...access }, []);
    const folder = await mkdtemp(join(tmpdir(), 'tidewire-endpoints-'));
    const log = pino({}, { write: (line) => served.logged.push(JSON.parse(line)) });
    const settings = { timeoutSeconds: 30, maxEndpointCalls: 100, optimisticConcurrency: 'NONE', ...own };
    const pool = createPool({ url, schema: model.name, pipeline: true }, 4);
    const host = {
      ...{ settings, log, events },
      transactions: new Transactions(model, pool),
      viewers: new Viewers(transactions),
      runner: new EventRunner({ transactions, events, settings, log, concurrencyOf: () => 'NONE' }),
      folders: { app: folder, data: folder },
      metrics: { timed: (type, code) => served.timed.push(`${type} ${code}`) },
      addressOf: ({ socket }) => socket.remoteAddress,
      async identify({ headers }) {
        if (!headers.authorization) throw new TidewireError('SESSION_NOT_FOUND', 'Log in first');
        return headers.authorization.slice('Bearer '.length);
      },
    };
    const handler = await endpointServer(routesOf('app', endpoints), host);
    server = createServer((incoming, response) => handler.serve(incoming, (served.lastResponse = response))).listen(
      0,
      '127.0.0.1',
    );
    await once(server, 'listening');
    Object.assign(served, {
      database,
      handler,
      db: database.db,
      pool,
      folder,
      url: `http://127.0.0.1:${server.address().port}`,
    });
  });
  afterAll(async () => {
    server.close().closeAllConnections();
    await Promise.all([served.pool.end(), served.database.close(), rm(served.folder, { recursive: true })]);
  });

  const headersOf = ({ user = 'ann', type, accept, headers }) => ({
    ...(user && { authorization: `Bearer ${user}` }),
    ...(type && { 'content-type': type }),
    ...(accept && { accept }),
    ...headers,
  });
  return Object.assign(served, {
    /** `json` is sent as such. The reply has `json` if it is that, and `error` and `code` if it is a NACK. */
    async call(path, { json, body = json && JSON.stringify(json), method = body ? 'POST' : 'GET', ...options } = {}) {
      const headers = headersOf({ type: json && 'application/json', ...options });
      const response = await fetch(`${served.url}/app/${path}`, { method, body, headers, duplex: 'half' });
      const bytes = Buffer.from(await response.arrayBuffer());
      const [text, type] = [bytes.toString(), response.headers.get('content-type')?.split(';')[0]];
      const value = type === 'application/json' && text ? JSON.parse(text) : undefined;
      const { TEXT: error, CODE: code } = value?.ERROR?.[0] ?? {};
      return { status: response.status, headers: response.headers, type, bytes, text, json: value, error, code };
    },
    /** For a client that reads, writes and leaves when the test says. */
    open(path, { method, ...options } = {}) {
      const sent = request(`${served.url}/app/${path}`, { method, headers: headersOf(options), agent: false });
      return sent.on('error', () => {});
    },
    connectionsInUse: () => served.pool.totalCount - served.pool.idleCount,
  });
}
