import { Readable } from 'node:stream';
import { expect, test } from '@jest/globals';
import { Log, readableLines } from './log.js';
import { LONGEST_LINE, readLines } from './read-lines.js';

test.each([
  [{ level: 30, time: 1, pid: 2, hostname: 'h', name: 'A', msg: 'up', port: 80 }, ['up port=80']],
  [{ level: 'warn', msg: 'slow', query: { rows: 2 } }, ['WARN slow query={"rows":2}']],
  [{ msg: 'a\n[B] forged\u001b[2J\u009b\u202e é' }, ['a\\n[B] forged\\u001b[2J\\u009b\\u202e é']],
  [
    { level: 50, msg: 'failed', err: { message: 'boom', stack: 'Error: boom\n    at f (a.js:1:1)' } },
    ['ERROR failed: boom', '    at f (a.js:1:1)'],
  ],
  [{ level: 50, err: 'boom' }, ['ERROR boom']],
  [{ level: null, msg: 7, err: null }, ['NULL 7']],
])('an entry is made readable (%#)', (entry, lines) => {
  expect(readableLines(JSON.stringify(entry))).toEqual(lines);
});

test('a line that is not JSON is kept, escaped', () => {
  expect(readableLines('{half\r')).toEqual(['{half\\u000d']);
});

test("in JSON form, standard error and the supervisor's own lines are JSON too", () => {
  const entries = [];
  const log = new Log('json', { write: (line) => entries.push(JSON.parse(line)) });
  log.child('A', 'raw "text"', 'stderr');
  log.own('warn', 'A crashed');
  expect(entries).toMatchObject([
    { level: 50, name: 'A', msg: 'raw "text"' },
    { level: 40, name: 'supervisor', msg: 'A crashed' },
  ]);
});

test('lines are joined across chunks, and an endless one is split', async () => {
  const long = 'x'.repeat(LONGEST_LINE);
  const chunks = [[97, 0xc3], [0xa9, 10, 10], long, 'last'].map((chunk) => Buffer.from(chunk));
  const lines = [];
  await readLines(Readable.from(chunks, { objectMode: false, highWaterMark: 0 }), (line) => lines.push(line));
  expect(lines).toEqual(['aé', long, 'last']);
});
