import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { read } from '../test/read.js';
import { readText } from './index.js';

const PLAIN = 'ID,NAME\n1,Zoë Müller\n2,"a, ""b"""\n';
const ROWS = [
  { id: '1', name: 'Zoë Müller' },
  { id: '2', name: 'a, "b"' },
];

describe('the same rows are read from', () => {
  test.each<[string, string | Buffer]>([
    ['plain CSV', PLAIN],
    ['a byte-order mark', `\ufeff${PLAIN}`],
    ...['utf-16le', 'utf-16be', 'utf-32le'].map((name): [string, Buffer] => [
      name,
      iconv.encode(PLAIN, name, { addBOM: true }),
    ]),
    ['UTF-16 with no mark', Buffer.from(PLAIN, 'utf16le')],
    ['gzip', gzipSync(PLAIN)],
    ['CRLF', PLAIN.replaceAll('\n', '\r\n')],
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['mixed line ends, and none at the end', 'ID,NAME\r\n1,Zoë Müller\r2,"a, ""b"""'],
    ['semicolons', 'ID;NAME\n1;Zoë Müller\n2;a, "b"\n'],
    ['tabs', 'ID\tNAME\n1\tZoë Müller\n2\t"a, ""b"""\n'],
    ["Excel's sep line", 'sep=~\nID~NAME\n1~Zoë Müller\n2~a, "b"\n'],
    ['blank rows', '\n,\nID,NAME\n  \n1,Zoë Müller\n,,\n2,"a, ""b"""\n\n'],
    ['trailing commas', 'ID,NAME,\n1,Zoë Müller,\n2,"a, ""b""",\n'],
    ['columns in another order and case', ' name ,Id\nZoë Müller,1\n"a, ""b""",2\n'],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({ rows: ROWS, notices: [] });
  });

  test.each<[string, string | Buffer, string]>([
    ['Western text', iconv.encode(PLAIN, 'cp1252'), 'line 2: not UTF-8, so read as windows-1252'],
    ['titles', `Items; all, today\nName,Export\n\n${PLAIN}`, 'line 1: skipped 2 rows above the header'],
    ['spaces after commas', 'ID, NAME\n1, Zoë Müller\n2, "a, ""b""" \n', 'line 2, column NAME: spaces around'],
    ['separate accents', PLAIN.normalize('NFD'), 'line 2, column NAME: accents stored apart'],
    ['an unknown column', 'ID,Remarks,NAME\n1,x,Zoë Müller\n2,y,"a, ""b"""', 'ITEM has no field "Remarks"'],
    ['an unnamed column', ',ID,NAME\n0,1,Zoë Müller\n1,2,"a, ""b"""', 'column 1 has no heading'],
    ['two files joined', 'ID,NAME\n1,Zoë Müller\nID,NAME\n2,"a, ""b"""', 'line 3: skipped a repeat of the header'],
  ])('%s, with a notice', async (_, content, notice) => {
    expect(await read(content)).toMatchObject({ rows: ROWS, notices: [expect.stringContaining(notice)] });
  });
});

test.each([
  ['windows-1250', 'Kočí Dvořák'],
  ['windows-1251', 'Иван'],
  ['shift_jis', '表ソ'],
  ['macintosh', 'Muñoz'],
  ['cp850', 'Köln'],
])('%s is refused until it is named', async (encoding, name) => {
  const content = iconv.encode(`ID,NAME\n1,a\n2,${name}\n`, encoding);
  await expect(read(content)).rejects.toThrow(/line 3: .*--encoding/);
  expect((await read(content, { encoding })).rows[1]).toEqual({ id: '2', name });
});

test.each(['São João', 'Conceição', 'España', 'Société Générale', '£5 – “Größe”'])(
  '%s is plainly Western',
  async (name) => {
    expect((await read(iconv.encode(`NAME\n${name}`, 'cp1252'))).rows).toEqual([{ name }]);
  },
);

test('a code fence around the table is skipped', async () => {
  expect((await read(`\`\`\`csv\n${PLAIN}\`\`\`\n`)).rows).toEqual(ROWS);
});

test('a code page that is named for UTF-8 text is queried', async () => {
  expect((await read(PLAIN, { encoding: 'latin1' })).notices).toEqual([expect.stringContaining('looks like UTF-8')]);
});

test('a stray byte far into a UTF-8 file is found by its line', async () => {
  const content = Buffer.concat([Buffer.from(`ID,NAME\r\n${'1,é😀\r\n'.repeat(30_000)}2,Caf`), Buffer.of(0xe9)]);
  await expect(read(content)).rejects.toThrow('line 30002: the text is not UTF-8');
});

test('sections each have their own header, however a spreadsheet pads them', async () => {
  const content = '# made by hand\n#DESK;;\nDesk Id;Name;\nD1;#one;\n#ITEM\n#item\nID\n7\n\n# DESK\nDESK_ID\n"#ITEM"\n';
  const { rows, places } = await read(content, { name: 'any.csv' });
  expect(rows).toEqual([{ deskId: 'D1', name: '#one' }, { id: '7' }, { deskId: '#ITEM' }]);
  expect(places).toEqual(['DESK:4', 'ITEM:8', 'DESK:12']);
});

test('a row that spans lines does not put later line numbers out', async () => {
  expect((await read('ID,NAME\r\n1,"a\r\nb\nc"\r\n\r\n2,d')).places).toEqual(['ITEM:2', 'ITEM:6']);
});

test('an empty cell is null and "" is empty text, unless every cell is quoted', async () => {
  const names = async (content: string, options = {}) => (await read(content, options)).rows.map(({ name }) => name);
  expect(await names('ID,NAME\n1,\n2,""\n3,\\N\n4,"\\N"\n5,NULL')).toEqual([null, '', null, '\\N', 'NULL']);
  expect(await names('ID,NAME\n1,NULL\n2,"NULL"\n3,""', { null: ['NULL'], quotedEmpty: 'null' })).toEqual([
    null,
    'NULL',
    null,
  ]);
  expect(await names('"ID","NAME"\n"1",""\n"",""')).toEqual([null]);
  expect(await names('"ID","NAME"\n"1",""', { quotedEmpty: 'text' })).toEqual(['']);
});

test('headings may be titles, renamed or ignored', async () => {
  const options = { rename: { Qty: 'count' }, ignore: ['names'] };
  const { rows, notices } = await read('net value,tradeDate,QTY,Names\n1,2025-03-04,5,x', options);
  expect({ rows, notices }).toEqual({ rows: [{ amount: '1.000', tradeDate: '2025-03-04', count: '5' }], notices: [] });
});

test('totals and short rows are read as the options say', async () => {
  const content = 'NAME,COUNT,PRICE\na,1\nTotal,1,\n';
  expect((await read(content, { totals: 'skip', padRows: true })).rows).toEqual([
    { name: 'a', count: '1', price: null },
  ]);
  expect((await read(content, { totals: 'keep', padRows: true })).rows).toHaveLength(2);
});

test.each<[string | Buffer, string]>([
  ['', 'ITEM.csv: nothing to read'],
  ['1,a\n2,b', 'line 1: expected a header with fields of ITEM'],
  [
    'ID,NAME\n1,a\nx,b',
    'ITEM.csv, line 3, column ID: expected a whole number from -2147483648 to 2147483647, but found "x"',
  ],
  ['ID,SECRET\n1,hunter2', 'column SECRET: expected text of at most 4 characters, but found ***'],
  ['ID,NAME\n1,a\0', 'line 2, column NAME: expected text with no NUL'],
  ['ID,NAME\n1,Test, Ltd', 'line 2: expected 2 cells, as in the header, but found 3'],
  ['ID,NAME,\n1,Test, Ltd,', 'line 2: expected 2 cells, as in the header, but found 3'],
  ['ID,NAME\n1,a\n2', 'line 3: expected 2 cells, as in the header, but found 1'],
  ['ID,NAME\n1,"a\n2,b\n', 'line 2: a quote is opened and never closed'],
  ['ID,NAME\n1,"a\n2,"b"\n', 'line 2: a quoted cell goes on after its closing quote'],
  ['ID,NAME,name\n1,a,b', 'columns 2 and 3 are both NAME'],
  ['ID,PRISE\n1,2', 'no field "PRISE". Did you mean PRICE?'],
  ['ID,Price (in euros)\n1,2', 'Did you mean PRICE?'],
  ['NAME,COUNT\na,1\nTotal,1', 'line 3: this looks like a row of totals'],
  ['#ITEM\nID\n1\n#DESKS\nDESK_ID\nD1', 'line 4: there is no table DESKS. Did you mean DESK?'],
  [`ID\n${','.repeat(20_000)}`, 'line 2: the row is over the limit of 16384 columns'],
  [gzipSync(PLAIN).subarray(0, 30), 'the gzip data is damaged or cut short'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls workbook'],
  [Buffer.from('\ufeffID\n1', 'utf16le').subarray(0, -1), 'not valid utf-16le'],
])('refusal %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('a file is for the table it is named after', async () => {
  expect((await read('NAME\na', { name: 'in/desk (2).CSV.gz' })).places).toEqual(['DESK:2']);
  await expect(read(PLAIN, { name: 'items.csv' })).rejects.toThrow(/Did you mean ITEM\? Name the table with --table/);
});

test('gzip that unpacks without end is refused', async () => {
  const member = gzipSync(Buffer.alloc(2 ** 24, 'a\n'));
  await expect(read(Buffer.concat(Array(17).fill(member)))).rejects.toThrow('it unpacks to over 256 MiB');
});

test('readText gives cells as text, from bytes cut anywhere, up to a limit', async () => {
  const bytes = [...Buffer.from('a;b\n1,5;é\n\n;""\n')].map((byte) => Buffer.of(byte));
  expect((await Array.fromAsync(readText({ name: 'body', bytes }))).flat()).toEqual([
    { line: 1, cells: ['a', 'b'] },
    { line: 2, cells: ['1,5', 'é'] },
    { line: 4, cells: [null, ''] },
  ]);
  await expect(readText({ name: 'body', bytes, maxBytes: 5 }).next()).rejects.toThrow('the limit is 5 bytes');
});
