import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import pg from 'pg';
import { startApp } from 'tidewire/testing';
import totals from './apps/totals/tidewire.config.js';
import { http, pidOf, printed, tidewire } from './support.js';
import { expectRecomputed, randomWrites } from './totals-oracle.js';

const DIR = fileURLToPath(new URL('apps/totals', import.meta.url));

let app, pool;
beforeAll(async () => {
  app = await startApp(totals, { dir: DIR });
  pool = new pg.Pool({ connectionString: app.servers.DATABASE_URL, options: '-c search_path=totals' });
}, 120_000);
afterAll(async () => {
  await pool.end();
  await app.stop();
});

const replicas = async () => (await printed('mon', app.dataDir)).filter(({ name }) => name.startsWith('SUMMING'));
const consolidator = (...args) => tidewire(['consolidator', ...args, '--app', DIR, '--data', app.dataDir]);
const recomputed = async () => expect(await until(() => expectRecomputed(pool), 45_000)).toBeGreaterThan(0);

/** The pids of the leader and the standby, once there is one of each. */
function roles() {
  return until(async () => {
    const pair = (await replicas()).sort((left, right) => left.status.localeCompare(right.status));
    expect(pair.map(({ status }) => status)).toEqual(['RUNNING', 'STANDBY']);
    return pair.map(({ pid }) => pid);
  });
}

async function stream(seed, midway = () => {}) {
  for (const [at, write] of (await randomWrites(seed, 300)).entries()) {
    if (at === 150) midway();
    await pool.query(write);
  }
}

test('with two replicas, one writes and one stands by, and every function equals GROUP BY', async () => {
  await roles();
  await stream(1);
  await app.settled();
  expect(await expectRecomputed(pool)).toBeGreaterThan(0);
  expect(app.log.filter((line) => line.includes('"level":40'))).toEqual([]);
});

test('after kill -9 of the leader in mid-stream, the standby takes over', async () => {
  const [leader, standby] = await roles();
  await stream(2, () => process.kill(leader, 'SIGKILL'));
  await recomputed();
  expect((await roles())[0]).toBe(standby);
});

test('after kill -9 of the relay in mid-stream, nothing is lost or counted twice', async () => {
  const relay = await pidOf(app.dataDir, 'TOTALS_RELAY');
  await stream(3, () => process.kill(relay, 'SIGKILL'));
  await recomputed();
});

test('a paused leader is replaced, and writes nothing when it wakes', async () => {
  const [leader, standby] = await roles();
  const versions = async () => (await pool.query('SELECT region, timestamp FROM summary ORDER BY 1')).rows;
  let before;
  try {
    await stream(4, () => process.kill(leader, 'SIGSTOP'));
    expect(await replicas()).toContainEqual(expect.objectContaining({ pid: leader, reason: 'It does not answer' }));
    await recomputed();
    before = await versions();
  } finally {
    process.kill(leader, 'SIGCONT');
  }
  expect(await roles()).toEqual([standby, leader]);
  await app.settled();
  expect(await versions()).toEqual(before);
  await stream(5, () => process.kill(standby, 'SIGKILL'));
  await recomputed();
}, 120_000);

test('a row that throws shows in mon, in verify and in no other group', async () => {
  await roles();
  await pool.query(`TRUNCATE loan, desk, summary; INSERT INTO desk (desk_id, region) VALUES (1, 'NORTH');
    INSERT INTO loan (loan_id, desk_id, units, side) VALUES (1, 1, 2, 'LEND'), (2, 1, 3, 'SWAP'), (77, 1, 13, 'LEND')`);
  await app.settled();
  const reason = 'SUMMARIES: The row of LOAN_VIEW with LOAN_ID 77 cannot be counted: unlucky';
  expect(await replicas()).toContainEqual(
    expect.objectContaining({ service: 'consolidator', status: 'WARNING', reason }),
  );
  expect((await tidewire(['mon', '--data', app.dataDir])).stdout).toMatch(/WARNING .* LOAN_ID 77/);
  expect((await http(`${app.url}/health`)).status).toBe(200);
  expect(await consolidator('verify', 'SUMMARIES')).toMatchObject({ code: 1, stdout: expect.stringContaining(reason) });
  expect((await pool.query(`SELECT loans FROM summary WHERE region = 'NORTH'`)).rows).toEqual([{ loans: 2 }]);
  await pool.query('DELETE FROM loan WHERE loan_id = 77');
  await roles();
});

test('explain lists the rows behind an output row, with what each adds', async () => {
  expect(JSON.parse((await consolidator('explain', 'SUMMARIES', 'REGION=NORTH', '--json')).stdout)).toMatchObject({
    rows: [
      { row: 'initial value', adds: { OPENING: 6, LOANS: null } },
      { row: 'LOAN_ID 1', adds: { OPENING: 2, LENT: 2, LENDS: 1, BORROWS: null } },
      { row: 'LOAN_ID 2', adds: { OPENING: 3, LENT: null, LENDS: null, BORROWS: 1 } },
    ],
    result: { OPENING: 11 },
    stored: { OPENING: 11 },
  });
  expect((await consolidator('explain', 'DESKS', 'NORTH')).stdout).toBe(
    'ROW        DESKS\nDESK_ID 1  1\nRecomputed: DESKS=1\nStored:     DESKS=1\n',
  );
  expect((await consolidator('explain', 'DESKS', 'WEST')).stderr).toContain('no such group');
  expect((await consolidator('verify', 'DESK')).stderr).toContain('Did you mean DESKS?');
});

test('verify finds a write that the feed never carried, and rebuild has the running process mend it', async () => {
  const { pubname } = (await pool.query('SELECT pubname FROM pg_publication')).rows[0];
  await pool.query(`ALTER PUBLICATION "${pubname}" DROP TABLE desk`);
  await pool.query(`INSERT INTO desk (desk_id, region) VALUES (2, 'NORTH')`);
  await pool.query(`ALTER PUBLICATION "${pubname}" ADD TABLE desk`);
  const { code, stdout } = await consolidator('verify', 'DESKS', '--wait', '0.2');
  expect([code, stdout]).toEqual([1, expect.stringMatching(/1 wrong\n.*\nREGION=NORTH +DESKS=1 +DESKS=2\n/)]);
  await consolidator('rebuild', 'DESKS');
  await recomputed();
  expect((await consolidator('verify')).code).toBe(0);
});
