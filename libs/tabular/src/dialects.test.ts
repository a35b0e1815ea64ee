import { expect, test } from '@jest/globals';
import { Decimal, field, table } from '@tidewire/model';
import { readTables, writeCsv } from './index.js';

const Item = table('ITEM', {
  fields: { id: field.int(), name: field.text(), price: field.double() },
  primaryKey: ['id'],
});
const columns = Item.columns.slice(0, 3);

const written = async (section) => (await Array.fromAsync(writeCsv({ columns, ...section }))).join('');

async function read(text, options) {
  const input = { name: 'items.csv', bytes: [Buffer.from(text)] };
  const batches = await Array.fromAsync(readTables(input, { named: [], fallback: Item }, options));
  return batches.flatMap(({ rows }) => rows);
}

test.each([
  [';', "'"],
  ['\t', '"'],
  ['.', '$'],
  ['~', '-'],
])('rows that are written with the delimiter %j and the quote %s are read back', async (delimiter, quote) => {
  const rows = ['O\'Neil; "x"', '$$1.~-', 'a\nb', ''].map((name, id) => ({ id, name, price: -1.5 }));
  const back = await read(await written({ batches: [rows], delimiter, quote }), { delimiter, quote });
  expect(back.map(({ values }) => values)).toEqual(rows.map(Object.values));
});

test('the delimiter is found under another quote', async () => {
  expect(await read("'ID';'NAME'\n1;'a;5\"'\n", { quote: "'" })).toEqual([{ line: 2, values: [1, 'a;5"'] }]);
  await expect(read('ID\n1\n', { quote: 'ab' })).rejects.toThrow('--quote takes one ASCII sign');
});

test('the header may be left out', async () => {
  expect(await written({ batches: [[{ id: 1, name: 'a', price: null }]], header: false })).toBe('1,a,\n');
});

test('a column with no field writes each value by its own type, and guards only text', async () => {
  const values = [-5, '-5', 2n ** 64n, new Decimal('1e-9'), new Date(0), true, Buffer.from('hi'), null];
  const section = { columns: [{ name: 'value', wireName: '=A,B' }], batches: [values.map((value) => ({ value }))] };
  expect((await written(section)).split('\n')).toEqual([
    ...['"\'=A,B"', '-5', "'-5", '18446744073709551616', '0.000000001', '1970-01-01T00:00:00.000Z'],
    ...['true', 'aGk=', '\\N', ''],
  ]);
});

test('with keepsBadRows, a bad row keeps its place, and does not stop the search for a decimal mark', async () => {
  const text = 'ID;NAME;PRICE\n1;a;1,234\n2;b\nx;c;1\n4;d;0,5\n';
  const rows = await read(text, { keepsBadRows: true });
  expect(rows.map(({ line, values, fault }) => [line, values, fault?.cells, fault?.error.message])).toEqual([
    [2, [1, 'a', 1.234], undefined, undefined],
    [3, [], ['2', 'b'], expect.stringContaining('line 3: expected 3 cells')],
    [4, [], ['x', 'c', '1'], expect.stringContaining('line 4, column ID')],
    [5, [4, 'd', 0.5], undefined, undefined],
  ]);
  await expect(read(text, {})).rejects.toThrow('line 3');
});
