import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals';
import { EventRunner } from '@tidewire/events';
import { createTestDatabase, until } from '@tidewire/fixtures';
import { declarePipelines, loadEngine } from '@tidewire/pipelines';
import { PIPELINE_TABLES } from '@tidewire/platform';
import { connect, pipelineManager } from 'tidewire';

/** Runs pipelines in the test's own process, on a real database that is emptied for each test. The user ann exists. */
export function usePipelines(tables, events = []) {
  const leaders = [];
  const stop = () => Promise.all(leaders.splice(0).map((leader) => leader.stop()));
  const rig = {
    stop,
    sql: async (text, values) => (await rig.pool.query(text, values)).rows,
    column: async (text) => (await rig.sql(text)).map((row) => Object.values(row)[0]),
    skips: () =>
      rig.sql('SELECT action, position, line::int, step, element, cause FROM pipeline_skip ORDER BY skip_id'),
    reaches: (pipeline, expected) =>
      until(async () => expect(await rig.manager.status(pipeline)).toMatchObject(expected)),
    execute: async (pipeline, options) => rig.manager.wait(await rig.manager.execute(pipeline, options)),
    path: (path) => join(rig.folder, path),
    /** Puts a whole file in place in one step. */
    drop(path, content) {
      mkdirSync(dirname(rig.path(path)), { recursive: true });
      writeFileSync(rig.path('.dropping'), content);
      renameSync(rig.path('.dropping'), rig.path(path));
    },
    /** Starts one more replica. */
    async start(...pipelines) {
      const { model, transactions, url, subscriber, lines } = rig;
      declarePipelines(model.name, pipelines, events);
      const log = {
        info: (line) => lines.push(line),
        warn: (line) => lines.push(line),
        error: (_, line) => lines.push(line),
      };
      const settings = {
        timeoutSeconds: 30,
        groupCommit: true,
        idempotencyHours: 1,
        maxSkipsPerInput: 50,
        pipelineHistoryDays: 1,
      };
      const runner = new EventRunner({ transactions, events, concurrencyOf: () => 'NONE', settings, log });
      const host = {
        transactions,
        subscriber,
        events: runner,
        eventDefinitions: events,
        dataFolder: rig.folder,
        settings,
        log,
      };
      const leader = new (await loadEngine()).PipelineLeader(pipelines, host, { url, schema: model.name });
      leaders.push(leader);
      await leader.start();
      return leader;
    },
  };
  beforeAll(async () => {
    rig.database = await createTestDatabase(tables);
    Object.assign(rig, rig.database);
    rig.manager = pipelineManager(rig.db);
    rig.subscriber = connect(rig, { databaseUrl: rig.url, natsUrl: process.env.TEST_NATS_URL });
    await rig.sql(`INSERT INTO "user" (user_name) VALUES ('ann')`);
  });
  beforeEach(
    () => Object.assign(rig, { lines: [], folder: mkdtempSync(join(tmpdir(), 'tidewire-pipelines-')) }) && undefined,
  );
  afterEach(async () => {
    await stop();
    rmSync(rig.folder, { recursive: true, force: true });
    await rig.sql([...tables, ...PIPELINE_TABLES].map(({ sqlName }) => `DELETE FROM "${sqlName}"`).join(';'));
  });
  afterAll(() => Promise.all([rig.subscriber.close(), rig.close()]));
  return rig;
}

export const range = (count, from = 1) => Array.from({ length: count }, (_, at) => from + at);

/** A step that holds the first element that it is asked to, until it is opened. */
export function gate() {
  const [reached, opened] = [Promise.withResolvers(), Promise.withResolvers()];
  return { reached: reached.promise, open: opened.resolve, pass: () => (reached.resolve(), opened.promise) };
}
