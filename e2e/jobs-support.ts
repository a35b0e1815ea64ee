import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { expect } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import pg from 'pg';
import { printed } from './support.js';

export function poolOf(app, schema: string) {
  return new pg.Pool({ connectionString: app.servers.DATABASE_URL, options: `-c search_path=${schema}` });
}

export async function schedulerPids(app) {
  return (await printed('mon', app.dataDir)).filter(({ service }) => service === 'scheduler').map(({ pid }) => pid);
}

/** Holds up the tasks and events that take lock 7. Gives a function that lets them go, once one is waiting. */
export async function holdWork(pool, cause = async () => {}) {
  const client = await pool.connect();
  await client.query('SELECT pg_advisory_lock(7)');
  await cause();
  const waiting = `SELECT FROM pg_locks WHERE locktype = 'advisory' AND objid = 7 AND NOT granted`;
  await until(async () => expect((await pool.query(waiting)).rowCount).toBeGreaterThan(0));
  return async () => client.release(true);
}

/** The process whose connection holds one of the scheduler's locks, found by the port of that connection. */
export async function holderOf(pool, pids: number[], lock: string) {
  const { rows } = await pool.query(
    `SELECT client_port FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE locktype = 'advisory' AND granted
      AND (classid::bigint << 32 | objid::bigint) = hashtextextended($1, 0)`,
    [`tidewire ${lock}`],
  );
  const sockets = readFileSync('/proc/net/tcp', 'utf8')
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const ofPort = sockets.filter(([, local]) => parseInt(local?.split(':')[1], 16) === rows[0].client_port);
  const linkOf = (path) => {
    try {
      return readlinkSync(path);
    } catch {
      return undefined;
    }
  };
  const isHolder = (pid) =>
    readdirSync(`/proc/${pid}/fd`).some((fd) =>
      ofPort.some((each) => linkOf(`/proc/${pid}/fd/${fd}`) === `socket:[${each[9]}]`),
    );
  return pids.find(isHolder);
}

/** Every second from the job's first run until now has one successful run, which did its work once. */
export async function expectEverySecondOnce(pool) {
  const through = new Date(Math.floor(Date.now() / 1000) * 1000);
  const stamp = (time) => new Date(time).toISOString().replace('.000', '');
  await until(async () => {
    const text = `SELECT scheduled_at, status FROM job_run WHERE job_name = 'TICK' AND scheduled_at <= $1 ORDER BY 1`;
    const { rows: runs } = await pool.query(text, [through]);
    const times = Array.from(
      { length: (through - runs[0].scheduled_at) / 1000 + 1 },
      (_, at) => +runs[0].scheduled_at + at * 1000,
    );
    expect(runs.map((run) => [+run.scheduled_at, run.status])).toEqual(times.map((time) => [time, 'SUCCEEDED']));
    const { rows: seen } = await pool.query(`SELECT value FROM seen WHERE job = 'TICK' AND at <= $1 ORDER BY at`, [
      stamp(through),
    ]);
    expect(seen.map(({ value }) => value)).toEqual(times.map((time) => `${stamp(time - 1000)} ${stamp(time)}`));
  }, 45_000);
}
