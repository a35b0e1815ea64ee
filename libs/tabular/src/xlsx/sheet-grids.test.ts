import { expect, test } from '@jest/globals';
import { read } from '../../test/read.js';
import { header, number, row, text, workbook, zip } from '../../test/workbook.js';

const name = 'book.xlsx';

test('typed cells are read by their type and format', async () => {
  const strings = '<si><r><t>Zo</t></r><r><t>ë &amp;_x000A_co</t></r><rPh><t>ゾエ</t></rPh></si>';
  const shared = '<c t="s"><v>0</v></c>';
  const book = await workbook(
    {
      Item: [
        header('Name', 'Flag', 'Price', 'Amount', 'Trade date', 'Moment'),
        row(
          shared,
          '<c t="b"><v>1</v></c>',
          number('1.234'),
          number('0.30000000000000004'),
          number(45322, 1),
          number(45322.75, 2),
        ),
        `<row r="9">${number(123, 3)}<c r="C9"><f>1+1</f><v>2</v></c><c r="E9" s="1"><v>59</v></c></row>`,
      ],
    },
    { strings },
  );
  const { rows, places } = await read(book, { name, timeZone: 'Europe/Paris' });
  expect(rows).toEqual([
    {
      name: 'Zoë &\nco',
      flag: 'true',
      price: '1.234',
      amount: '0.300',
      tradeDate: '2024-01-31',
      moment: '2024-01-31T17:00:00.000Z',
    },
    { name: '00123', flag: null, price: '2', amount: null, tradeDate: '1900-02-28', moment: null },
  ]);
  expect(places).toEqual(['ITEM:2', 'ITEM:9']);
});

test('the 1904 date system gives the same day', async () => {
  const book = await workbook({ ITEM: [header('TRADE_DATE'), row(number(45322 - 1462, 1))] }, { is1904: true });
  expect((await read(book, { name })).rows).toEqual([{ tradeDate: '2024-01-31' }]);
});

test('sheets are for the tables they are named after, or else for that of the file', async () => {
  const notes = [header('Exported today'), header('Name', 'Jane')];
  const items = [header('ID', 'NAME'), row(number(1), text('a'))];
  const named = await workbook({ Notes: notes, Desk: [header('DESK_ID'), row(text('D1'))], Item: items });
  expect(await read(named, { name })).toMatchObject({
    places: ['DESK:2', 'ITEM:2'],
    notices: [expect.stringContaining('sheet Notes: skipped')],
  });
  const unnamed = await workbook({ Notes: notes, March: items, '.Old': items });
  expect(await read(unnamed, { name: 'item.xlsx' })).toMatchObject({
    places: ['ITEM:2'],
    notices: [expect.stringContaining('sheet Notes: skipped'), expect.stringContaining('as it is hidden')],
  });
  expect((await read(unnamed, { name: 'item.xlsx', sheet: '.old' })).places).toEqual(['ITEM:2']);
  await expect(read(unnamed, { name })).rejects.toThrow('--table');
  await expect(read(unnamed, { name, sheet: 'May' })).rejects.toThrow('no sheet May. It has Notes, March, .Old');
});

test.each([
  [
    'NAME',
    '<c t="e"><v>#DIV/0!</v></c>',
    'sheet ITEM, line 2, column NAME: expected a value that the spreadsheet has calculated, but found "#DIV/0!"',
  ],
  ['PRICE', '<c><f>A1</f></c>', 'but found "a formula"'],
  ['COUNT', number('1.23456789012346E+17'), 'keep only 15 digits'],
  ['PRICE', number(45322, 1), 'expected a finite number, but found "2024-01-31"'],
  ['MOMENT', number(45322.5, 2), '--time-zone'],
  ['NAME', '<c r="ZZZZZZ2"><v>1</v></c>', '16384 columns'],
  ['NAME', '<c><v>1</c>', 'the workbook is damaged'],
])('%s %s is refused', async (heading, cell, message) => {
  await expect(read(await workbook({ ITEM: [header(heading), row(cell)] }), { name })).rejects.toThrow(message);
});

test('other zip files, cut ones and ones that unpack without end are refused', async () => {
  const other = await zip({ 'ITEM.csv': 'ID\n1' });
  await expect(read(other, { name })).rejects.toThrow('not an .xlsx workbook');
  await expect(read(other.subarray(0, -10), { name })).rejects.toThrow('damaged or cut short');
  const sizeInDirectory = other.indexOf('PK\x01\x02') + 24;
  other.writeUInt32LE(2 ** 31, sizeInDirectory);
  await expect(read(other, { name })).rejects.toThrow('it unpacks to over 256 MiB');
});

test('a long sheet is read to its end, and may be left at any point', async () => {
  const rows = Array.from({ length: 20_000 }, (_, at) => row(number(at), number(at % 2 ? Math.sin(at) : 0)));
  const whole = await read(await workbook({ ITEM: [header('ID', 'PRICE'), ...rows] }), { name });
  expect([whole.rows.length, whole.rows.at(-1)]).toEqual([20_000, { id: '19999', price: String(Math.sin(19_999)) }]);
  const faulty = await workbook({ ITEM: [header('ID', 'PRICE'), row(text('x')), ...rows] });
  await expect(read(faulty, { name })).rejects.toThrow('line 2, column ID');
});
