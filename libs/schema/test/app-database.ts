import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect } from '@jest/globals';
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

/** A database whose owner is no superuser, and whose own time zone is not UTC. */
async function ownedDatabase() {
  const url = new URL(process.env.TEST_DATABASE_URL);
  const admin = new pg.Client(url.href);
  await admin.connect();
  const [name, password] = [`owner_${randomBytes(6).toString('hex')}`, randomBytes(12).toString('hex')];
  await admin.query(`CREATE ROLE ${name} LOGIN PASSWORD '${password}'`);
  await admin.query(`CREATE DATABASE ${name} OWNER ${name}`);
  await admin.query(`ALTER DATABASE ${name} SET TimeZone = 'Asia/Kathmandu'`);
  await admin.end();
  return Object.assign(url, { username: name, password, pathname: name }).href;
}

/** Gives a function that makes apps, each in a schema of its own in the test file's database. */
export function useApps() {
  const databases = [];
  const apps = [];
  beforeAll(async () => void databases.push(await ownedDatabase(), await ownedDatabase()));
  afterAll(() => Promise.all(apps.map((app) => app.close())));
  return async (tables, options = {}) => {
    const app = new AppDatabase(databases[0], databases[1]);
    apps.push(app);
    if (tables) await app.remap(tables, options);
    return app;
  };
}

class AppDatabase {
  name = `app_${randomBytes(4).toString('hex')}`;
  url;
  pool;
  /** For the tables of the last remap. */
  db;
  #spareUrl;

  constructor(url, spareUrl) {
    this.url = url;
    this.#spareUrl = spareUrl;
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
    await remap(this.options(tables, { databaseUrl: this.#spareUrl }));
    const spare = this.#connect(this.#spareUrl);
    try {
      expect(await this.describe()).toEqual(await this.describe(spare));
    } finally {
      await spare.query(`DROP SCHEMA ${this.name} CASCADE`);
      await spare.end();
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
