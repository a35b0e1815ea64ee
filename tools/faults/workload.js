import { setTimeout as sleep } from 'node:timers/promises';

export const DESKS = ['A', 'B', 'C', 'D', 'E'];
export const LIMITED_USER = 'limited';
const WRITERS_FOR_EACH_CLIENT = 3;
const MEAN_PAUSE_MS = 200;
const MEMOS = ['', ' padded ', 'tab\tline\nquote" slash\\', '\ufeff€ 𝄞 ü', "'); --", 'NULL'];

/** Writes by events and by plain SQL, and keeps what the acknowledgements promise. */
export class Workload {
  /** By REF: what was sent, the id that came back, and how many additions were acknowledged. */
  booked = new Map();
  acknowledged = 0;
  #list = [];
  #sent = 0;
  #writers = [];
  #isPaused = true;
  #surprises = [];

  constructor(clients, pool, random) {
    Object.assign(this, { clients, pool, random });
  }

  resume() {
    this.#isPaused = false;
    const repeat = async (write) => {
      for (; !this.#isPaused; await sleep(this.random.below(2 * MEAN_PAUSE_MS))) await write();
    };
    const byEvent = (client) => () =>
      this.#list.length > 0 && this.random.below(2) ? this.#addOne(client) : this.book(client);
    const writes = this.clients.flatMap((client) => Array(WRITERS_FOR_EACH_CLIENT).fill(byEvent(client)));
    this.#writers = [...writes, () => this.#bySql()].map((write) =>
      repeat(write).catch((error) => this.#surprises.push(error)),
    );
  }

  /** Resolves once every event has had its answer. */
  async pause() {
    this.#isPaused = true;
    await Promise.all(this.#writers);
    if (this.#surprises.length > 0) throw this.#surprises[0];
  }

  async book(client, refuses = this.random.below(10) === 0) {
    const { below, pick } = this.random;
    const REF = `ref ${++this.#sent}`;
    const values = {
      REF,
      DESK_ID: pick(DESKS),
      AMOUNT: `${1 + below(1e9)}${below(1e9)}.${100_000 + below(900_000)}`,
      SERIAL: String(2n ** 63n - 1n - BigInt(below(1000))),
      DAY: Date.UTC(1900 + below(200), below(12), 1 + below(28)),
      MEMO: pick(MEMOS),
    };
    const reply = await client.send('BOOK', { ...values, REFUSES: refuses }, REF);
    this.#expect(reply, refuses ? 'VALIDATION_ERROR' : undefined);
    if (refuses) return undefined;
    const entry = { values, id: reply.GENERATED[0].ENTRY_ID, additions: 0 };
    this.booked.set(REF, entry);
    this.#list.push(entry);
    return entry;
  }

  async #addOne(client) {
    // Among the latest, so that writers meet on the same rows.
    const entry = this.random.pick(this.#list.slice(-10));
    const details = { ENTRY_ID: entry.id, DESK_ID: this.random.pick(DESKS) };
    this.#expect(await client.send('ADD_ONE', details, `addition ${++this.#sent}`), undefined);
    entry.additions++;
  }

  async #bySql() {
    const { pick, below } = this.random;
    const [desk, user] = [`'${pick(DESKS)}'`, `'${LIMITED_USER}'`];
    const text = pick([
      `UPDATE desk SET desk_name = 'Desk ${below(1000)}' WHERE desk_id = ${desk}`,
      `INSERT INTO user_desk_map (user_name, desk_id) VALUES (${user}, ${desk}) ON CONFLICT DO NOTHING`,
      `DELETE FROM user_desk_map WHERE desk_id = ${desk}`,
    ]);
    // Whether it committed does not matter, as screens are compared with the database.
    await this.pool.query(text).catch((error) => {
      if (/^(22|23|42)/.test(error.code)) throw error;
    });
  }

  #expect(reply, code) {
    if (reply.ERROR?.[0].CODE !== code) throw new Error(`An event was answered with ${JSON.stringify(reply)}`);
    if (!code) this.acknowledged++;
  }
}
