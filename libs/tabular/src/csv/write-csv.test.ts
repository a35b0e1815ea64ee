import { expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { Item, read } from '../../test/read.js';
import { writeCsv } from './write-csv.js';

const PIECES = [
  ...'\'"=+-@#;,|\t\r\n (!a1é\u0301\u00a0\ufeff\u2028😀＝',
  '\\N',
  'NULL',
  'NAME',
  'ID',
  'Total',
  '#ITEM',
  'sep=',
  '""',
];
const texts = fc.option(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }));

async function written(fields: string[], rows: Record<string, unknown>[], name?: string) {
  const columns = fields.map((field) => Item.column(field));
  return (await Array.fromAsync(writeCsv({ name, columns, batches: [rows] }))).join('');
}

test('any text comes back exactly, alone in its row or beside a number', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(texts, { maxLength: 30 }),
      fc.boolean(),
      fc.boolean(),
      async (names, isAlone, isNamed) => {
        const rows = names.map((name, at) => (isAlone ? { name } : { name, id: at % 2 ? null : '5' }));
        const csv = await written(isAlone ? ['name'] : ['name', 'id'], rows, isNamed ? 'ITEM' : undefined);
        expect((await read(csv)).rows).toEqual(rows);
      },
    ),
    { seed: 1, numRuns: 600 },
  );
});

test('no cell starts as a formula, whichever delimiter the spreadsheet expects', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(texts, { maxLength: 30 }), async (names) => {
      const csv = await written(
        ['id', 'name'],
        names.map((name) => ({ id: 1, name })),
      );
      for (const [, cell] of parse(csv)) expect(cell).not.toMatch(/^([\t\r]|\s*[=+\-@])/);
      for (const piece of csv.split(/[;\t\r\n]/)) expect(piece).not.toMatch(/^"*(=|[+\-@].*[(|!])/);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('ordinary values are written plainly', async () => {
  const rows = [
    { id: -1, name: "O'Neil", moment: new Date(0) },
    { id: 2, name: '=SUM(A1)' },
    { id: 3, name: 'to do:\n- call' },
    {},
  ];
  expect(await written(['id', 'name', 'moment'], rows)).toBe(
    `ID,NAME,MOMENT\n-1,O'Neil,1970-01-01T00:00:00.000Z\n2,'=SUM(A1),\n3,"to do:\n- call",\n\\N,,\n`,
  );
});
