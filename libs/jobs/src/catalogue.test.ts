import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { job, loadJobs, sqlTask } from './index.js';

const load = (scheduler, dir = '.') =>
  loadJobs({ events: [], pipelines: [], scheduler: { jobs: [], presets: [], globals: {}, ...scheduler } }, dir);
const plain = { schedule: { cron: '@daily' }, task: sqlTask('SELECT 1') };

test.each([
  [{ retries: 1 }, 'no option retries'],
  [{ task: 'SELECT 1' }, 'expected what sqlTask()'],
  [{ schedule: { cron: '0 0 30 2 *' } }, 'no day fits'],
  [{ schedule: { cron: '@daily', startDate: '2024-02-02', endDate: '2024-02-01' } }, 'before its start date'],
  [{ window: { preset: 'today' } }, 'no preset "today"'],
  [{ task: sqlTask('SELECT {{.DSTRAT}}') }, 'Did you mean DSTART'],
  [{ dependencies: ['C'] }, 'depends on C, which is not'],
  [{ dependencies: ['B'] }, 'A, then B, then A'],
])('a job with %j stops start-up', async (options, problem) => {
  const jobs = () => [job('A', { ...plain, ...options }), job('B', { ...plain, dependencies: ['A'] })];
  await expect((async () => load({ jobs: jobs() }))()).rejects.toThrow(problem);
});

async function loadFile(content) {
  const dir = mkdtempSync(join(tmpdir(), 'jobs-'));
  mkdirSync(join(dir, 'jobs'));
  writeFileSync(join(dir, 'jobs', 'job.yaml'), content);
  return load({ jobFiles: 'jobs' }, dir).finally(() => rmSync(dir, { recursive: true }));
}

const FILE = `version: 2
name: a.b-c
schedule: { start_date: 2024-03-01, end_date: "", interval: 0 2 * * * }
behavior: { catch_up: true, timeout: 1h30m, retry: { count: 3, delay: 2m, exponential_backoff: true } }
task: { name: sql, config: { SQL: SELECT 'é', ID: 007 }, window: { size: 24h, offset: 0, truncate_to: d } }
hooks:
`;

test.each(['utf8', 'utf16le'])('a file from Windows in %s keeps its values as they were written', async (encoding) => {
  const { jobs } = await loadFile(Buffer.from(`\ufeff${FILE.replaceAll('\n', '\r\n')}`, encoding));
  expect(jobs).toMatchObject([
    {
      task: { text: "SELECT 'é'" },
      config: { ID: '007' },
      catchUp: true,
      timeoutSeconds: 5400,
      retry: { count: 3, delaySeconds: 120, exponentialBackoff: true },
      timetable: { limits: { from: Date.UTC(2024, 2, 1), to: undefined } },
    },
  ]);
});

test.each([
  [FILE.replace('catch_up', 'catchup'), /job\.yaml: behavior: .*catchup/],
  [FILE.replace('delay: 2m', 'delay: 2'), /retry.delay must be a duration/],
  [FILE.replace('name: sql', 'name: spark'), /sql, pipeline or event, not spark/],
  [FILE.replace('ID: 007', 'LOAD_METHOD: REPLACE'), /LOAD_METHOD can only be MERGE/],
  [Buffer.from(FILE, 'latin1'), /not in UTF-8/],
])('a faulty file is refused by name (%#)', (content, problem) => expect(loadFile(content)).rejects.toThrow(problem));
