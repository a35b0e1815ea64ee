import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { pipelineManager } from 'tidewire';
import { startApp } from 'tidewire/testing';
import { range } from './apps/pipelines/in-process.js';
import { findKcat, startKafka } from './apps/pipelines/servers.js';
import piped from './apps/pipelines/tidewire.config.js';
import { plainSql, printed } from './support.js';

describe('two replicas', () => {
  const kcat = findKcat();
  let app, kafka, admin;
  beforeAll(async () => {
    kafka = kcat && (await startKafka(kcat));
    app = await startApp(piped, {
      dir: new URL('apps/pipelines', import.meta.url),
      env: { KAFKA_SERVERS: kafka?.address },
    });
    admin = await app.as('admin');
  }, 120_000);
  afterAll(() => Promise.all([app.stop(), kafka?.stop()]));
  const sql = (text) => plainSql(app.servers.DATABASE_URL, text);

  test('kill -9 in the middle of a file, a poll, a Kafka batch and a run leaves every row exactly once', async () => {
    const numbers = range(7000);
    const origins = ['BATCH', 'FILE', ...(kafka ? ['KAFKA'] : []), 'POLL'];
    writeFileSync(join(app.dataDir, 'in/numbers.csv'), `NUMBER\n${numbers.join('\n')}\n`);
    await sql('INSERT INTO piped."order" (number) SELECT generate_series(1, 7000)');
    await kafka?.produce('numbers', numbers, '-p', '0');
    const { GENERATED } = await admin.event('PIPELINE_EXECUTE', { PIPELINE_NAME: 'BATCH', INPUT: { UP_TO: 7000 } });
    const pids = await until(() =>
      origins.map((name) => Number(readFileSync(join(app.dataDir, `${name}.hung`), 'utf8'))),
    );
    expect(new Set(pids).size).toBe(1);
    const counts = () =>
      sql(
        'SELECT origin, count(*)::int AS rows, count(DISTINCT number)::int AS numbers FROM piped.entry GROUP BY 1 ORDER BY 1',
      );
    expect(await counts()).toContainEqual({ origin: 'POLL', rows: 3000, numbers: 3000 });
    expect((await printed('mon', app.dataDir)).map(({ pid }) => pid)).toContain(pids[0]);
    process.kill(pids[0], 'SIGKILL');

    const pipelines = await admin.subscribe('ALL_PIPELINES');
    await until(() => {
      for (const PIPELINE_NAME of origins)
        expect(pipelines.rows).toContainEqual(
          expect.objectContaining({ PIPELINE_NAME, STATUS: 'RUNNING', WRITTEN: 7000 }),
        );
    }, 60_000);
    expect(await counts()).toEqual(origins.map((origin) => ({ origin, rows: 7000, numbers: 7000 })));
    expect(await pipelineManager(app.db).wait(GENERATED[0].RUN_ID)).toMatchObject({
      status: 'SUCCEEDED',
      written: 7000n,
    });
    await until(() => expect(readdirSync(join(app.dataDir, 'in'))).toEqual(['.done']));
  }, 120_000);

  test('a handler in another process sends with its commit, and only ADMIN_PIPELINES manages', async () => {
    const sent = async () =>
      (await sql(`SELECT number FROM piped.entry WHERE origin = 'SENT' ORDER BY 1`)).map(({ number }) => number);
    await Promise.all([-1, 1, 2].map((NUMBER) => admin.event('SEND', { NUMBER })));
    await app.settled();
    expect(await sent()).toEqual([1, 2]);
    const other = await app.as('other');
    expect((await other.event('PIPELINE_STOP', { PIPELINE_NAME: 'SENT' })).ERROR[0].CODE).toBe('NOT_AUTHORISED');
    await expect(other.subscribe('ALL_PIPELINE_SKIPS')).rejects.toThrow();
    await admin.event('PIPELINE_STOP', { PIPELINE_NAME: 'SENT' });
    await app.settled();
    await admin.event('SEND', { NUMBER: 3 });
    await app.settled();
    expect(await sent()).toEqual([1, 2]);
    await admin.event('PIPELINE_START', { PIPELINE_NAME: 'SENT' });
    await app.settled();
    expect(await sent()).toEqual([1, 2, 3]);
  });
});
