import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { EveryType, EXTREMES } from '@tidewire/fixtures';
import { Decimal, toWireRow } from '@tidewire/model';
import * as fc from 'fast-check';
import { SaxesParser } from 'saxes';
import YAML from 'yaml';
import { z } from 'zod';
import { serve } from '../test/serve.js';
import { endpoint } from './index.js';

const [JSON_TYPE, CSV, YAML_TYPE, XML] = ['application/json', 'text/csv', 'text/yaml', 'text/xml'];
const ALL = [JSON_TYPE, CSV, YAML_TYPE, XML];
const Rows = z.array(EveryType.insertShape);
const Order = z.object({
  orderRef: z.string(),
  lotSize: z.int().optional(),
  tags: z.array(z.string()).optional(),
  byDesk: z.record(z.string(), z.string()).optional(),
});

let given;
let received;
const echo = (path, body, more = {}) =>
  endpoint('POST', path, { body, accepts: ALL, readOnly: true, handle: ({ body }) => void (received = body), ...more });
const giving = (path, more = {}) => endpoint('GET', path, { produces: ALL, handle: () => given, ...more });
const app = serve(
  [
    echo('rows', Rows),
    echo('order', Order),
    echo('anything', z.unknown()),
    echo('small', Rows, { config: { maxBodyBytes: 1000, maxBodyItems: 2, csv: { dateOrder: 'mdy' } } }),
    giving('rows', { output: Rows }),
    giving('order', { output: Order }),
    giving('snake', { output: Order, config: { json: { propertyCase: 'snake_case' } } }),
    giving('anything'),
    endpoint('GET', 'stored', { produces: ALL, handle: ({ db }) => db.getBulk(EveryType) }),
    endpoint('GET', 'none', { produces: ALL, output: [EveryType], handle: () => [] }),
  ],
  { tables: [EveryType] },
);

async function read(path, type, body, headers) {
  const { status, error } = await app.call(path, { type, body, headers });
  return status === 200 ? received : `${status} ${error}`;
}
const wire = (rows) => rows.map((row) => toWireRow(EveryType.stored.slice(0, -2), row));

describe.each(ALL)('%s', (type) => {
  test('every type, at its extremes, goes out and comes back unchanged', async () => {
    given = EXTREMES.map((row) => ({ side: 'BUY', ...row }));
    const { text } = await app.call('rows', { accept: type });
    expect(wire(await read('rows', type, text))).toEqual(wire(given));
  });

  test('any text goes out and comes back unchanged', async () => {
    const unit = fc.oneof(
      fc.constantFrom(...' \t\r\n,;"\'=<>&#-:\\\x01\x7f\x85\u2028\ufeff\uffffé'),
      fc.constant('😀'),
    );
    const texts = [
      ...(await fc.sample(fc.string({ unit }), { seed: 9, numRuns: 500 })),
      'null',
      'NO',
      '007',
      '1e3',
      ']]>',
    ];
    given = texts.map((notes, id) => ({ id, notes }));
    const { text } = await app.call('rows', { accept: type });
    expect((await read('rows', type, text)).map(({ notes }) => notes)).toEqual(texts);
    // It is sound with namespaces too, and in both versions of YAML.
    if (type === XML) new SaxesParser({ xmlns: true }).write(text).close();
    for (const version of type === YAML_TYPE ? ['1.1', '1.2'] : [])
      expect(YAML.parse(text, { version }).map(({ NOTES }) => NOTES)).toEqual(texts);
  });
});

describe('output', () => {
  test("stored rows have their fields' forms with no output declared, and YAML has the same values as JSON", async () => {
    const rows = await app.db.insertAll(EveryType, EXTREMES);
    const expected = rows.map((row) => toWireRow(EveryType.columns, row));
    expect((await app.call('stored')).json).toEqual(expected);
    expect(YAML.parse((await app.call('stored', { accept: YAML_TYPE })).text, { version: '1.1' })).toEqual(expected);
  });

  test('an empty list is still a document, and CSV has its header', async () => {
    const texts = await Promise.all(ALL.map(async (accept) => (await app.call('none', { accept })).text));
    expect(texts).toEqual(['[]', expect.stringMatching(/^ID,NAME,.*\n$/), '[]\n', expect.stringContaining('<ROWS/>')]);
  });

  test('an output sends only its fields, and leaves the keys of a record alone', async () => {
    given = { orderRef: 'A', tags: ['x', 'y'], byDesk: { 'fx <1>': 'a', ratesDesk: 'b' }, password: 'hidden' };
    const { password, ...shown } = given;
    expect((await app.call('snake')).json).toEqual({ order_ref: 'A', tags: ['x', 'y'], by_desk: given.byDesk });
    for (const type of [JSON_TYPE, YAML_TYPE, XML])
      expect(await read('order', type, (await app.call('order', { accept: type })).text)).toEqual(shown);
  });

  test('with no output, values keep every digit, and CSV guards against formulas', async () => {
    given = [{ bigOne: 2n ** 60n, sum: new Decimal('0.10'), loss: -5, note: '=1+1', byId: new Map([['aB', [1]]]) }];
    expect((await app.call('anything')).json).toEqual([
      { BIG_ONE: '1152921504606846976', SUM: '0.1', LOSS: -5, NOTE: '=1+1', BY_ID: { aB: [1] } },
    ]);
    expect((await app.call('anything', { accept: CSV })).text).toBe(
      'BIG_ONE,SUM,LOSS,NOTE,BY_ID\n1152921504606846976,0.1,-5,\'=1+1,"{""aB"":[1]}"\n',
    );
  });

  test.each([
    ['NaN', JSON_TYPE, () => ({ a: NaN })],
    ['an invalid date', JSON_TYPE, () => ({ a: new Date(NaN) })],
    ['a stream inside an object', JSON_TYPE, () => ({ a: app.db.getBulk(EveryType) })],
    ['keys that would merge', JSON_TYPE, () => ({ aB: 1, A_B: 2 })],
    ['a column that the first row lacks', CSV, () => [{ a: 1 }, { a: 1, b: 2 }]],
  ])('%s is an error, and not lost in silence', async (_, accept, make) => {
    given = make();
    expect((await app.call('anything', { accept })).code).toBe('INTERNAL_ERROR');
  });
});

describe('input', () => {
  test.each([
    [JSON_TYPE, '\ufeff{"orderRef": "007", "lot_size": "5"}'],
    [JSON_TYPE, Buffer.from('\ufeff{"ORDER_REF": "007", "LOT_SIZE": 5}', 'utf16le')],
    [CSV, 'Order Ref;Lot Size\r\n007;5\r\n'],
    ['application/yaml', 'orderRef: 007\nlotSize: 5'],
    ['application/xml', '<order lotSize="5">\n <orderRef><![CDATA[007]]></orderRef>\n</order>'],
  ])('%s, as others write it: %j', async (type, body) => {
    expect(await read('order', type, body)).toEqual({ orderRef: '007', lotSize: 5 });
  });

  test.each([
    [JSON_TYPE, '[{"ID": 1, "LARGE": 9007199254740993, "AMOUNT": 1234567890123456789.0123456789}]'],
    [YAML_TYPE, '- {ID: 1, LARGE: 9007199254740993, AMOUNT: 1234567890123456789.0123456789}'],
  ])('bare numbers in %s lose no digit', async (type, body) => {
    const [{ large, amount }] = await read('rows', type, body);
    expect([large, amount.toFixed()]).toEqual([9007199254740993n, '1234567890123456789.0123456789']);
  });

  test.each([
    [`${JSON_TYPE}; charset=windows-1252`, '{"orderRef": "\x80\xe9"}'],
    [`${CSV}; charset=windows-1252`, 'orderRef\n\x80\xe9'],
    [XML, '<?xml version="1.0" encoding="windows-1252"?><a orderRef="\x80\xe9"/>'],
  ])('a declared charset is used: %s', async (type, body) => {
    expect(await read('order', type, Buffer.from(body, 'latin1'))).toEqual({ orderRef: '€é' });
  });

  test('YAML may use aliases within bounds', async () => {
    expect(await read('anything', YAML_TYPE, 'a: &x [1]\nb: *x')).toEqual({ a: [1], b: [1] });
  });

  const laughs = [...'bcdefghij'].map((name, at) => `${name}: &${name} [${Array(9).fill(`*${'abcdefghi'[at]}`)}]`);
  test.each([
    [JSON_TYPE, '{"a": 1, "\\u0061": 2}', 'has "a" twice'],
    [JSON_TYPE, '{"a": secret}', /^400 The body is not valid JSON(?!.*secret)/],
    [JSON_TYPE, '['.repeat(100_000), 'nested more than 64'],
    [JSON_TYPE, Buffer.from('"\xe9"', 'latin1'), 'not valid UTF-8'],
    [`${JSON_TYPE}; charset=klingon`, '1', '415 There is no charset'],
    [YAML_TYPE, ['a: &a [x]', ...laughs].join('\n'), 'aliases that make it over 10 times'],
    [YAML_TYPE, `a: &a ${'x'.repeat(50_000)}\nb: [${Array(50).fill('*a')}]`, 'aliases that make it over 10 times'],
    [YAML_TYPE, 'a: &a [*a]', 'nested more than 64'],
    [YAML_TYPE, '['.repeat(5000) + ']'.repeat(5000), 'nested more than 64'],
    [YAML_TYPE, 'a: *nowhere', 'alias with no anchor'],
    [YAML_TYPE, 'a: 1\na: 2', 'has "a" twice'],
    [YAML_TYPE, 'a: 1\n---\na: 2', 'line 2: there is more than one document'],
    [YAML_TYPE, 'a: !!js/function x', 'Unresolved tag'],
    [YAML_TYPE, `a: ${'x'.repeat(2 ** 20)}`, '413 The body is too large'],
    [XML, '<!DOCTYPE a [<!ENTITY x SYSTEM "own-file.txt">]><a>&x;</a>', 'has a DOCTYPE'],
    [XML, '<a>&nbsp;</a>', 'undefined entity'],
    [XML, '<a><b>1</b><b>2</b></a>', 'has "b" twice'],
    [XML, '<a b="1" b="2"/>', 'duplicate attribute'],
    [XML, '<a>text<b/></a>', 'text beside its elements'],
    [XML, '<a>\n<b></a>', 'not valid XML, at line 2'],
    [XML, '<a/><a/>', 'only one root'],
    [XML, '<a>'.repeat(100), 'nested more than 64'],
    [CSV, 'a\n1', '415 The body is not rows'],
  ])('%s is refused with its cause (%#)', async (type, body, cause) => {
    const outcome = await read('anything', type, body);
    expect(outcome).toMatch(/^4\d\d /);
    expect(outcome).toMatch(cause);
  });

  test('a refusal names the field, and in CSV the line', async () => {
    expect(await read('order', JSON_TYPE, '{"orderRef": "a", "ORDER_REF": "b"}')).toMatch('"ORDER_REF" twice');
    expect(await read('order', JSON_TYPE, '{"orderRef": "a", "lotSise": 1}')).toMatch('Did you mean LOT_SIZE?');
    expect(await read('rows', JSON_TYPE, '[{"ID": 1}, {"ID": "x"}]')).toMatch('400 The body: 1.ID must be');
    expect(await read('rows', JSON_TYPE, '{"ID": 1}')).toMatch('expected array');
    expect(await read('rows', CSV, 'ID,NAME\n1,a\n\n,b')).toBe('400 The body, line 4: ID is required');
    expect(await read('order', CSV, 'ORDER_REF\na\nb')).toMatch('one row under its header, not 2');
    expect((await app.call('order', { method: 'POST' })).error).toBe('The body is empty');
  });

  test('CSV that could mean two things is refused, until a header or the config settles it', async () => {
    const body = 'ID,DAY\n1,01/02/2024';
    expect(await read('rows', CSV, body)).toMatch(/^400 .*--date-order.*CSV-Options/);
    expect(await read('small', CSV, body)).toEqual([{ id: 1, day: '2024-01-02' }]);
    expect(await read('small', CSV, body, { 'csv-options': 'date-order=dmy' })).toEqual([{ id: 1, day: '2024-02-01' }]);
    const options = { 'csv-options': 'rename=Key=ID&time-zone=+01:00' };
    const [{ moment }] = await read('rows', CSV, 'Key,MOMENT\n1,2024-01-01 12:00', options);
    expect(moment.toISOString()).toBe('2024-01-01T11:00:00.000Z');
    expect(await read('rows', CSV, body, { 'csv-options': 'dateorder=dmy' })).toMatch('Did you mean date-order?');
    expect(await read('rows', CSV, 'ID,NAME\n1', { 'csv-options': 'pad-rows' })).toMatchObject([{ id: 1 }]);
    expect(await read('rows', CSV, 'ID,NAME\n1', { 'csv-options': 'pad-rows=no' })).toMatch(/^400 .*padRows/);
  });

  test('what the CSV reader leaves out is told in a header', async () => {
    const { headers } = await app.call('rows', { type: CSV, body: 'ID,NAME,Größe\n1,a,5' });
    expect(decodeURIComponent(headers.get('tidewire-notice'))).toMatch('no field "Größe", so that column is left out');
  });

  test.each([
    [JSON_TYPE, '[{}, {}, {}]'],
    [CSV, 'ID\n1\n2\n3'],
    [YAML_TYPE, '[{}, {}, {}]'],
    [XML, '<a><b/><b/><b/></a>'],
  ])('%s with too many items is refused before they are checked', async (type, body) => {
    expect(await read('small', type, body)).toBe('413 The body has too many items: the limit is 2');
  });

  test('a long list is refused at its first bad item', async () => {
    const { json } = await app.call('rows', { json: Array(100_000).fill({}) });
    expect(json.ERROR.map(({ FIELD }) => FIELD)).toEqual(['0.ID']);
  });

  test('the limit holds for a declared length, for chunks, and once unpacked', async () => {
    const large = `ID,NOTES\n1,${'x'.repeat(5000)}`;
    for (const body of [large, new Blob([large]).stream(), gzipSync(large)])
      expect(await read('small', CSV, body)).toMatch(/^413 .* the limit is 1000 bytes/);
  });
});
