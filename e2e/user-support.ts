import { fileURLToPath } from 'node:url';
import { expect } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { startApp } from 'tidewire/testing';
import office from './apps/users/tidewire.config.js';
import { http, plainSql } from './support.js';

export const OFFICE = fileURLToPath(new URL('apps/users', import.meta.url));
export const PASSWORD = 'correct horse 1';

export const codeOf = (reply) => reply.ERROR?.[0]?.CODE ?? reply.WARNING?.[0]?.CODE ?? reply.MESSAGE_TYPE;

export const endOf = (subscription) =>
  until(() => expect(subscription.messages.at(-1).MESSAGE_TYPE).toBe('LOGON_NACK')).then(() =>
    codeOf(subscription.messages.at(-1)),
  );

/** The app, with an administrator and short ways to do what most of its tests do. */
export async function startOffice(env = {}) {
  const app = await startApp(office, { dir: OFFICE, env });
  const admin = await app.as('admin');
  const post = (path, DETAILS, { url = app.url, ...more } = {}) =>
    http(`${url}/${path}`, { body: { DETAILS }, ...more });
  const ack = async (name, details) => {
    const reply = await admin.event(name, details);
    expect(reply).toMatchObject({ MESSAGE_TYPE: 'EVENT_ACK' });
    return reply.GENERATED[0];
  };
  return {
    ...app,
    admin,
    post,
    ack,
    sql: (text, ...values) => plainSql(app.servers.DATABASE_URL, text, values),
    login: (USER_NAME, password = PASSWORD, options = {}) =>
      post('event-login-auth', { USER_NAME, PASSWORD: password }, options),
    /** The type of the reply to a request, or the code of its refusal. */
    use: async (token, url = app.url) => codeOf(await http(`${url}/req-memo`, { token })),
    async addUser(USER_NAME, details = {}) {
      await ack('INSERT_USER', { USER_NAME, ...details });
      await ack('SET_USER_PASSWORD', { USER_NAME, PASSWORD });
    },
    /** All that the database holds, as text. */
    async everything() {
      const [{ text }] = await plainSql(
        app.servers.DATABASE_URL,
        `SELECT schema_to_xml('office', true, false, '')::text AS text`,
      );
      return text;
    },
  };
}

/** Keeps cookies, and follows no redirect by itself. */
export class Browser {
  readonly cookies = new Map<string, string>();

  get cookie() {
    return [...this.cookies].map((pair) => pair.join('=')).join('; ');
  }

  async fetch(url, init = {}) {
    const response = await fetch(url, {
      ...init,
      redirect: 'manual',
      headers: { cookie: this.cookie, ...init.headers },
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^(.*?)=([^;]*)/.exec(line);
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  /** As a script of the page at `origin` would. */
  post(url, DETAILS = {}, origin = new URL(url).origin) {
    return this.fetch(url, { method: 'POST', headers: { origin }, body: JSON.stringify({ DETAILS }) });
  }
}
