import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { saveTestUser } from '@tidewire/access';
import { EventRunner } from '@tidewire/events';
import { createTestDatabase, until } from '@tidewire/fixtures';
import { nackOf } from '@tidewire/protocol';
import { Dispatcher, NotifyApi, NotifyService } from '../src/engine.js';
import { completeConfig, notifyEvents, notifySchema } from '../src/index.js';

const TABLES =
  'notify notify_route notify_alert notify_message notify_receiver notify_subscription notify_subscription_receiver notify_template notify_silence notify_provider_alert';

/** The API, the events and the service in this process, on one database. Polls are an hour apart, so none hides a lost signal. */
export async function createRig(tables = []) {
  const database = await createTestDatabase(tables);
  const { transactions, db, url, model, pool } = database;
  const dataFolder = mkdtempSync(join(tmpdir(), 'notify-'));
  const lines = [];
  const log = {
    info: (line) => lines.push(line),
    warn: (line) => lines.push(line),
    error: ({ err }) => {
      throw err;
    },
  };
  const services = [];
  let host, api, runner, events;
  const sql = async (text, ...values) => (await pool.query(text, values)).rows;
  const stopServices = () => Promise.all(services.splice(0).map((service) => service.stop()));

  const rig = {
    db,
    sql,
    lines,
    dataFolder,
    stopServices,
    dispatcher: () => new Dispatcher(host),
    user: (userName, access = {}) => saveTestUser(transactions, { userName, ...access }, ['ADMIN_NOTIFY']),
    /** Starts afresh, with these options. */
    async use(options = {}, { env = {}, starts = true } = {}) {
      await stopServices();
      await sql(
        TABLES.split(' ')
          .map((table) => `DELETE FROM ${table};`)
          .join(''),
      );
      lines.length = 0;
      await rig.configure(options, env);
      if (starts) await rig.startService();
    },
    async configure(options = {}, env = {}) {
      await stopServices();
      const config = completeConfig(notifySchema.parse({ pollSeconds: 3600, retrySeconds: 0.01, ...options }));
      host = { config, transactions, log, idempotencyHours: 24, env: { TIDEWIRE_SECRET_KEY: 'k'.repeat(32), ...env } };
      api = new NotifyApi(new Dispatcher(host));
      events = notifyEvents(config);
      const settings = { timeoutSeconds: 60, groupCommit: true, idempotencyHours: 24 };
      runner = new EventRunner({ transactions, events, concurrencyOf: () => 'STRICT', settings, log });
    },
    async startService(handlers = host.config.handlers) {
      const service = await NotifyService.start({
        ...host,
        handlers,
        dataFolder,
        connection: { url, schema: model.name },
      });
      services.push(service);
      return service;
    },
    /** The reply's body as JSON carries it, with the HTTP status as `code`. */
    async call(line, body = {}, { userName = 'admin', headers = {} } = {}) {
      const [method, path] = line.split(' ');
      const readBody = async () => (typeof body === 'string' ? body : JSON.stringify(body));
      try {
        return {
          code: 200,
          ...JSON.parse(JSON.stringify(await api.answer({ method, url: `/${path}`, userName, headers, readBody }))),
        };
      } catch (error) {
        const [{ STATUS_CODE, TEXT }] = nackOf({}, error, log).ERROR;
        return { code: parseInt(STATUS_CODE), message: TEXT };
      }
    },
    async ok(line, body, options) {
      const reply = await rig.call(line, body, options);
      expect(reply.message).toBeUndefined();
      return reply;
    },
    receiver: async (name, type, configurations, more = {}) =>
      (await rig.ok('POST receivers', { name, type, configurations, ...more })).id,
    template: (name, entries, variables) =>
      rig.ok('PUT templates', {
        name,
        variables,
        body: JSON.stringify(Object.entries(entries).map(([receiver_type, content]) => ({ receiver_type, content }))),
      }),
    event: async (name, DETAILS, userName = 'admin') =>
      JSON.parse(
        await runner.run(
          events.find((each) => each.name === name),
          { DETAILS },
          userName,
        ),
      )[0],
    messagesOf: async (id) => (await rig.ok(`GET notifications/${id}/messages`)).messages,
    finished: () =>
      until(async () =>
        expect(
          await sql(
            `SELECT notify_id FROM notify WHERE notify_status = 'NEW' UNION ALL SELECT status FROM notify_message WHERE due_at IS NOT NULL`,
          ),
        ).toEqual([]),
      ),
    /** Sends straight to a receiver, and gives the message once nothing more will happen to it. */
    async send(id, data = { text: 'Hello' }, more = {}) {
      const { notification_id } = await rig.ok('POST notifications', { receivers: [{ id }], data, ...more });
      await rig.finished();
      return (await rig.messagesOf(notification_id))[0];
    },
    /** Sends by topic, and gives the same for all its messages. */
    async notify(details, userName) {
      const { NOTIFY_ID } = await rig.event('NOTIFY_INSERT', details, userName);
      await rig.finished();
      return rig.messagesOf(NOTIFY_ID);
    },
    route: (GATEWAY_ID, TOPIC_MATCH, more = {}) =>
      rig.event('NOTIFY_ROUTE_INSERT', { GATEWAY_ID, TOPIC_MATCH, ...more }),
    everything: async () => (await sql(`SELECT schema_to_xml($1, true, false, '')::text AS text`, model.name))[0].text,
    async close() {
      await stopServices();
      await database.close();
      rmSync(dataFolder, { recursive: true });
    },
  };
  await rig.user('admin', { rights: 'all' });
  return rig;
}

/** A gateway of the app's own that keeps what it gets. `answer` may throw or wait. */
export function collector(type = 'sms', answer = (_delivery) => {}) {
  const got = [];
  return { got, gateway: { type, send: async (delivery) => void (got.push(delivery), await answer(delivery)) } };
}
