import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeAll, expect } from '@jest/globals';
import { createDb, createPool, PoolStore, Transactions } from '@tidewire/db';
import { DataModel } from '@tidewire/model';
import pg from 'pg';
import { planRemap, remap } from '../src/index.js';

/** Everything about a schema but the order of its columns, in PostgreSQL's own words. */
const DESCRIBE = `
  WITH relation AS (SELECT * FROM pg_class WHERE relnamespace = $1::text::regnamespace)
  SELECT concat_ws(' ', relname, relkind, relreplident) AS line FROM relation
  UNION ALL SELECT concat_ws(' ', table_name, column_name, data_type, character_maximum_length, numeric_precision,
    numeric_scale, datetime_precision, collation_name, is_nullable, column_default)
    FROM information_schema.columns WHERE table_schema = $1::text
  UNION ALL SELECT concat_ws(' ', conname, pg_get_constraintdef(oid)) FROM pg_constraint
    WHERE connamespace = $1::text::regnamespace AND contype <> 'n'
  UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = $1::text
  UNION ALL SELECT concat_ws(' ', pg_get_triggerdef(t.oid), tgenabled) FROM pg_trigger t
    JOIN relation ON relation.oid = tgrelid WHERE NOT tgisinternal
  UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace = $1::text::regnamespace
  UNION ALL SELECT concat_ws(' ', sequencename, max_value, increment_by) FROM pg_sequences WHERE schemaname = $1::text
  UNION ALL SELECT concat_ws(' ', relname, attname, pg_get_serial_sequence(attrelid::regclass::text, attname))
    FROM relation JOIN pg_attribute ON attrelid = relation.oid WHERE relkind = 'r' AND attnum > 0 AND NOT attisdropped
  UNION ALL SELECT concat_ws(' ', pubname, tablename, rowfilter, pubupdate) FROM pg_publication_tables
    JOIN pg_publication USING (pubname) WHERE schemaname = $1::text`;

const unique = (prefix) => `${prefix}_${randomBytes(6).toString('hex')}`;

async function asAdmin(...statements) {
  const admin = new pg.Client(process.env.TEST_DATABASE_URL);
  await admin.connect();
  try {
    for (const statement of statements) await admin.query(statement);
  } finally {
    await admin.end();
  }
}

/** Databases whose owner is no superuser, and whose own time zone is not UTC. */
class Databases {
  appName = unique('app');
  #owner = { username: unique('owner'), password: unique('password') };
  #platform = unique('platform');

  /** Copying the platform's tables is several times quicker than making them for each app. */
  async prepare() {
    await asAdmin(`CREATE ROLE ${this.#owner.username} LOGIN PASSWORD '${this.#owner.password}'`);
    await remap({ model: new DataModel(this.appName, []), databaseUrl: await this.empty(this.#platform) });
  }

  empty(name = unique('test')) {
    return this.#copy('template1', name);
  }

  withPlatform() {
    return this.#copy(this.#platform, unique('test'));
  }

  drop(url) {
    return asAdmin(`DROP DATABASE ${new URL(url).pathname.slice(1)} WITH (FORCE)`);
  }

  async #copy(template, name) {
    await asAdmin(
      `CREATE DATABASE ${name} OWNER ${this.#owner.username} TEMPLATE ${template}`,
      `ALTER DATABASE ${name} SET TimeZone = 'Asia/Kathmandu'`,
    );
    return Object.assign(new URL(process.env.TEST_DATABASE_URL), this.#owner, { pathname: name }).href;
  }
}

/** Gives a function that makes apps, each in a database of its own. With no tables, that database is empty. */
export function useApps() {
  const databases = new Databases();
  const apps = [];
  beforeAll(() => databases.prepare());
  afterEach(() => Promise.all(apps.splice(0).map((app) => app.close())));
  return async (tables) => {
    const app = new AppDatabase(databases, await (tables ? databases.withPlatform() : databases.empty()));
    apps.push(app);
    if (tables) await app.remap(tables);
    return app;
  };
}

class AppDatabase {
  name;
  url;
  pool;
  /** For the tables of the last remap. */
  db;
  #databases;

  constructor(databases, url) {
    this.#databases = databases;
    this.name = databases.appName;
    this.url = url;
    this.pool = this.#connect(url);
  }

  options(tables, more = {}) {
    return { model: new DataModel(this.name, tables), databaseUrl: this.url, ...more };
  }

  plan(tables, more) {
    return planRemap(this.options(tables, more));
  }

  async remap(tables, more) {
    const options = this.options(tables, more);
    const plan = await remap(options);
    // As after a restart: prepared statements do not outlive a change of type.
    await this.close();
    this.pool = this.#connect(this.url);
    this.db = createDb(options.model, new PoolStore(new Transactions(options.model, this.pool)));
    return plan;
  }

  async sql(text, values) {
    return (await this.pool.query(text, values)).rows;
  }

  rows(table, asOf) {
    return Array.fromAsync((asOf ? this.db.asOf(asOf) : this.db).getBulk(table));
  }

  async describe(pool = this.pool) {
    return (await pool.query(DESCRIBE, [this.name])).rows.map(({ line }) => line).sort();
  }

  /** The schema is what a new database would get, and there is nothing more to do. */
  async expectLikeNew(tables) {
    const databaseUrl = await this.#databases.withPlatform();
    await remap(this.options(tables, { databaseUrl }));
    const spare = this.#connect(databaseUrl);
    try {
      expect(await this.describe()).toEqual(await this.describe(spare));
    } finally {
      await spare.end();
      await this.#databases.drop(databaseUrl);
    }
    expect((await this.plan(tables)).changes).toEqual([]);
  }

  async close() {
    if (!this.pool.ended) await this.pool.end();
  }

  #connect(url) {
    return createPool({ url, schema: this.name }, 3);
  }
}

/** A moment after every earlier write and before every later one. */
export async function mark() {
  const start = Date.now();
  while (Date.now() < start + 1) await sleep(1);
  const moment = new Date();
  while (Date.now() <= moment.getTime()) await sleep(1);
  return moment;
}
