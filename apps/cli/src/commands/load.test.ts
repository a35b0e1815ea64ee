import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { dataApp, LENDING } from '../../test/data-app.js';

let tidewire: Awaited<ReturnType<typeof dataApp>>;
let folder: string;

beforeAll(async () => {
  [tidewire, folder] = [await dataApp(), await mkdtemp(join(tmpdir(), 'load-'))];
  const { out, err } = await tidewire(['load', '-'], LENDING);
  expect(out).toBe('DESK: 3 inserted\nLOAN: 3 inserted\n');
  expect(err).toMatch(/^Note: stdin, line 9, column START_DATE: .*time of day is dropped/);
});
afterAll(() => rm(folder, { recursive: true }));

test('an ambiguous file is refused with the flag that settles it', async () => {
  const csv = 'Loan id;Start date;Amount\n2;03/04/2025;1.234,5\n';
  const command = ['load', '-', '--table', 'loan', '--modify', '--json'];
  const refused = await tidewire(command, csv);
  expect(refused).toMatchObject({ code: 1, err: expect.stringMatching(/^Nothing was loaded.*--date-order dmy/) });
  expect(JSON.parse(refused.out).error).toMatchObject({ file: 'stdin', line: 2, column: 'START_DATE' });
  const loaded = await tidewire([...command, '--date-order', 'dmy'], csv);
  expect(JSON.parse(loaded.out).tables).toEqual([{ table: 'LOAN', inserted: 0, modified: 1, deleted: 0 }]);
  const { out } = await tidewire(['dump', 'LOAN', '--fields', 'START_DATE,AMOUNT']);
  expect(out).toBe('START_DATE,AMOUNT\n2025-03-10,10\n2025-04-03,1234.5\n2025-03-10,20\n');
});

test('a folder of everything is recovered into another database', async () => {
  await tidewire(['dump', '--all', '--out', folder, '--gzip']);
  await writeFile(join(folder, 'README.md'), 'A backup');
  const other = await dataApp();
  expect(await other(['load', folder, '--recover'])).toMatchObject({
    code: 0,
    err: expect.stringContaining('README.md: skipped'),
  });
  const { out } = await other(['dump', '--all']);
  expect(out).toContain('#LOAN_AUDIT\n');
  expect(out).toBe((await tidewire(['dump', '--all'])).out);
});

test("a file's text reaches the terminal only as text", async () => {
  const { err } = await tidewire(['load', '-', '--dry-run'], '#LOAN\nDESK_ID,AMOUNT,\u009bx\nD1,\u009b2J\x1b[H,');
  expect(err).toContain('no field "\\u009bx"');
  expect(err).toContain('found "\\u009b2J\\u001b[H"');
});
