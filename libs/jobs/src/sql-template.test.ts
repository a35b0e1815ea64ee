import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { emptyDatabase } from '@tidewire/fixtures';
import * as fc from 'fast-check';
import pg from 'pg';
import { compileSql } from './sql-template.js';

let client;
beforeAll(async () => {
  client = new pg.Client(await emptyDatabase());
  await client.connect();
});
afterAll(() => client.end());

test('PostgreSQL reads any value back as it was, wherever its variable stands', async () => {
  const sql = String.raw`SELECT {{.V}}, 'a''{{ .V }}\', E'\'{{.V}}', 'a'
    '{{.V}}', E'\\'
    '\'{{.V}}' /* ' /* {{.V}} */ ; */, $x$'$$;$x$, '{{1,2},{3,4}}'::int[] -- ' {{.NONE}}
    AS "n""{{.V}}"; -- done`;
  const pieces = fc.constantFrom(
    "'",
    '"',
    '\\',
    ';',
    '--',
    '/*',
    '*/',
    '$$',
    '$x$',
    '$&',
    '\n',
    '{{.V}}',
    ')',
    'é',
    'E',
  );
  const values = fc.array(pieces, { maxLength: 8 }).map((each) => each.join(''));
  const property = fc.asyncProperty(values, async (value) => {
    const statements = compileSql(sql, () => value);
    expect(statements).toHaveLength(1);
    const { rows, fields } = await client.query({ text: statements[0], rowMode: 'array' });
    expect(rows).toEqual([
      [
        value,
        `a'${value}\\`,
        `'${value}`,
        `a${value}`,
        `\\'${value}`,
        "'$$;",
        [
          [1, 2],
          [3, 4],
        ],
      ],
    ]);
    expect(fields.at(-1).name).toBe(`n"${value}`);
  });
  await fc.assert(property, { seed: 11, numRuns: 300 });
});

test('variables go where parameters cannot', async () => {
  const values = { T: '2024-03-05T00:00:00+07:00', N: '2' };
  const [text] = compileSql(
    "SELECT (DATE '{{.T | Date}}' + INTERVAL '{{.N}} days')::text AS day LIMIT {{.N}}",
    (name) => values[name],
  );
  expect((await client.query(text)).rows).toEqual([{ day: '2024-03-07 00:00:00' }]);
});

test.each([
  ['DO $$ BEGIN PERFORM {{.V}}; END $$', 'inside $$ quotes'],
  [String.raw`SELECT E'\{{.V}}'`, 'after a backslash'],
  ["SELECT '{{.V | upper}}'", 'is not a variable'],
  ["SELECT '{{.V}'", 'is not a variable'],
  ["SELECT 'a", 'never closed'],
  ['SELECT 1; /* x */ commit', 'cannot have COMMIT'],
  ['-- nothing', 'no statement'],
])('%s is refused', (sql, problem) => expect(() => compileSql(sql, () => 'x')).toThrow(problem));
