import { expect, test } from '@jest/globals';
import { EveryType, EXTREMES } from '@tidewire/fixtures';
import { parseExactJson } from '../exact-json.js';
import * as fc from 'fast-check';

const column = (name) => EveryType.column(name);
const fromJson = (name, json) =>
  column(name).codec.toText(column(name).accept(parseExactJson(`{"value":${json}}`).value));

test('every extreme survives its wire form and its text form', () => {
  for (const [name, value] of EXTREMES.flatMap(Object.entries)) {
    const { codec } = column(name);
    expect(codec.parse(parseExactJson(JSON.stringify([codec.toWire(value)]))[0])).toEqual(value);
    expect(codec.parse(codec.toText(value))).toEqual(value);
  }
});

test.each([
  ['large', 2n ** 53n - 1n, 9007199254740991],
  ['large', 2n ** 53n + 1n, '9007199254740993'],
  ['nanos', 1n, '1'],
  ['timestamp', 1n, '1'],
  ['amount', '1.5', '1.5000000000'],
  ['day', '2025-03-10', 1741564800000],
  ['moment', '2025-03-10T01:00:00+01:00', 1741564800000],
  ['bytes', Buffer.from([255, 0]), '/wA='],
])('%s goes out as the protocol says', (name, value, wire) => {
  expect(column(name).toWire(column(name).accept(value))).toBe(wire);
});

test.each([
  ['large', '9223372036854775807', '9223372036854775807'],
  ['large', '9007199254740993', '9007199254740993'],
  ['large', '1e18', '1000000000000000000'],
  ['amount', '1234567890123456789.0123456789', '1234567890123456789.0123456789'],
  ['medium', '"25"', '25'],
  ['medium', '25.0', '25'],
  ['ratio', '-0', '0'],
  ['flag', '"true"', 'true'],
  ['day', '1636987969135', '2021-11-15'],
  ['day', '"2025-03-10T23:30:00-05:00"', '2025-03-10'],
  ['moment', '"2025-03-10 01:00:00.123 +0100"', '2025-03-10T00:00:00.123Z'],
  ['moment', '"2025-03-10T01:00"', '2025-03-10T01:00:00.000Z'],
])('%s takes %s as %s', (name, json, text) => {
  expect(fromJson(name, json)).toBe(text);
});

test.each([
  ['name', '5'],
  ['name', '"12345"'],
  ['notes', '"a\\u0000"'],
  ['notes', '"\\ud800"'],
  ['side', '"buy"'],
  ['flag', '1'],
  ['small', '32768'],
  ['medium', '1.5'],
  ['medium', '""'],
  ['medium', '"0x10"'],
  ['medium', 'true'],
  ['medium', '[1]'],
  ['medium', '1.0000000000000000001'],
  ['large', '9223372036854775808'],
  ['ratio', '1e999'],
  ['ratio', '"NaN"'],
  ['amount', '"0.00000000001"'],
  ['amount', '1e28'],
  ['day', '"2025-02-30"'],
  ['day', '"03/04/2025"'],
  ['moment', '"2025-03-10T25:00:00Z"'],
  ['moment', '253402300800000'],
  ['bytes', '"not base64!"'],
])('%s refuses %s, and names itself', (name, json) => {
  expect(() => fromJson(name, json)).toThrow(new RegExp(`^${column(name).wireName} must be `));
});

test('text is ordered by code point, as its UTF-8 bytes are', async () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '\uffff', '\ue000', '😀', '😁', '𐀀'), maxLength: 4 });
  const agrees = (left, right) =>
    Math.sign(column('notes').codec.compare(left, right)) === Buffer.compare(Buffer.from(left), Buffer.from(right));
  await fc.assert(
    fc.asyncProperty(text, text, async (left, right) => agrees(left, right)),
    { seed: 1, numRuns: 2000 },
  );
});
