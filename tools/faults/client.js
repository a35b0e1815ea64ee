import { setTimeout as sleep } from 'node:timers/promises';
import { TestClient } from '../../libs/testing/dist/index.js';

const RETRY_MS = 100;
const IN_DOUBT = ['UNAVAILABLE', 'OPERATION_TIMEOUT'];

/** A user's program. It does only what the protocol asks of one: connect again, subscribe again, and resend under a key. */
export class Client {
  /** By query. A subscription outlives every fault but the loss of its gateway. */
  subscriptions = new Map();
  #connection;
  #isClosed = false;

  constructor(userName, token, urls, queries) {
    Object.assign(this, { userName, token, queries });
    void this.#stayConnected(urls);
  }

  /** Gives the first reply that leaves no doubt. */
  async send(name, details, key) {
    for (; !this.#isClosed; await sleep(RETRY_MS)) {
      const reply = await Promise.try(() => this.#connection.event(name, details, { IDEMPOTENCY_KEY: key })).catch(
        () => {},
      );
      if (reply && !IN_DOUBT.includes(reply.ERROR?.[0].CODE)) return reply;
    }
    throw new Error('The client was closed');
  }

  request(name, fields) {
    return this.#connection.request(name, fields);
  }

  close() {
    this.#isClosed = true;
    this.#connection?.close();
  }

  async #stayConnected(urls) {
    for (let tries = 0; !this.#isClosed; await sleep(RETRY_MS)) {
      const connection = await TestClient.connect(urls[tries++ % urls.length], this.token).catch(() => {});
      if (!connection) continue;
      [this.#connection, this.subscriptions] = [connection, new Map()];
      const closed = new Promise((resolve) => connection.socket.addEventListener('close', resolve));
      await Promise.all([closed, ...this.queries.map((query) => this.#subscribe(connection, query))]);
    }
  }

  async #subscribe(connection, query) {
    for (; connection.socket.readyState === WebSocket.OPEN; await sleep(RETRY_MS)) {
      const subscription = await connection.subscribe(query, { MAX_ROWS: 100_000, MAX_VIEW: 0 }).catch(() => {});
      if (subscription) return void this.subscriptions.set(query, subscription);
    }
  }
}
