import { expect, test } from '@jest/globals';
import { hasRedis, startRedis, until } from '@tidewire/fixtures';
import { startApp } from 'tidewire/testing';
import jobs from './apps/jobs/tidewire.config.js';
import { expectEverySecondOnce, holderOf, holdWork, poolOf, schedulerPids } from './jobs-support.js';

(hasRedis() ? test : test.skip)(
  'on Redis, every scheduled time has one successful run, though Redis loses all that it has and the planner is killed',
  async () => {
    const redis = await startRedis();
    const app = await startApp(jobs, { dir: new URL('apps/jobs', import.meta.url), env: { REDIS_URL: redis.url } });
    const pool = poolOf(app, 'jobs');
    const countOf = async (rows) => (await pool.query(`SELECT FROM ${rows}`)).rowCount;
    try {
      await expectEverySecondOnce(pool);
      expect(await countOf(`pg_namespace WHERE nspname = 'jobs_queues'`)).toBe(0);
      const pids = await schedulerPids(app);

      const release = await holdWork(pool);
      await redis.stop();
      await release();
      await until(async () =>
        expect(await countOf(`job_run WHERE job_name = 'TICK' AND status = 'QUEUED'`)).toBeGreaterThan(0),
      );
      await redis.start();
      await expectEverySecondOnce(pool);

      const releaseAgain = await holdWork(pool);
      process.kill(await until(() => holderOf(pool, pids, 'scheduler jobs jobs')), 'SIGKILL');
      await releaseAgain();
      const killedAt = new Date().toISOString();
      await until(async () => expect(await countOf(`job_run WHERE scheduled_at > '${killedAt}'`)).toBeGreaterThan(0));
      await expectEverySecondOnce(pool);
    } finally {
      await pool.end();
      await app.stop();
      await redis.stop();
    }
  },
  180_000,
);
