import { expect, test } from '@jest/globals';
import { EveryType } from '@tidewire/fixtures';
import { Decimal } from '@tidewire/model';
import * as fc from 'fast-check';
import { compiled, NOW, parsed } from '../test/harness.js';
import { criteria, parse } from './index.js';

test('blank text is no criteria', () => {
  expect([parsed(''), parsed(' \n')]).toEqual([undefined, undefined]);
});

test('it lists each field that it reads, once', () => {
  const { columns } = parsed('NAME.length() > SMALL || NAME == null');
  expect(columns.map(({ name }) => name)).toEqual(['name', 'small']);
});

test('the key ignores spacing and quoting, and tells meanings apart', () => {
  expect(parsed(`(NAME=="a"||NAME=='b')&&AMOUNT>'5.0'`).key).toBe(
    parsed(`(NAME == 'b' || NAME == 'a') && 5 < AMOUNT`).key,
  );
  const different = ["NAME == 'NOTES'", 'NAME == NOTES', "NAME == 'null'", 'NAME == null', 'NAME != null'];
  different.push("NAME.matches('a')", "NAME.matches('b')", "NAME == 'a,b'", "NAME == 'a' || NAME == 'b'");
  const keys = different.map((text) => parsed(text).key);
  keys.push(parsed('DAY.dateIsToday()').key, parsed('DAY.dateIsToday()', 'Asia/Tokyo').key);
  expect(new Set(keys).size).toBe(keys.length);
});

test("the zone is the machine's by default, and a wrong one is refused", () => {
  const midnight = new Date(NOW).setHours(24, 0, 0, 0);
  expect(parse('DAY.dateIsToday()', EveryType.columns).nextChange(NOW)).toBe(midnight);
  expect(() => parsed('FLAG', 'Mars')).toThrow('There is no time zone "Mars"');
});

test.each([
  ["ID > 1 && '5' == LARGE", 'large', [5n]],
  ["(SMALL == 1 || SMALL == '2' || SMALL == 1.0 || SMALL == 70000) && ID > 1", 'small', [1, 2]],
  ["(SMALL == 1 || SMALL == 2) && SIDE == 'BUY'", 'side', ['BUY']],
  ['!(AMOUNT != 1.50 || ID > 1)', 'amount', [new Decimal('1.5')]],
  ["MOMENT == '20250310'", 'moment', [new Date('2025-03-10')]],
  ['FLAG', 'flag', [true]],
  ['AMOUNT == 1e-11', 'amount', []],
])('%s implies an equality', (text, name, values) => {
  const { equality } = parsed(text);
  expect([equality.column.name, equality.values]).toEqual([name, values]);
});

test.each(['ID == 1 || SMALL == 1', 'ID != 1', 'SMALL == 1 || SMALL == null', 'ID == SMALL', 'ID + 1 == 2'])(
  '%s implies no equality',
  (text) => expect(parsed(text).equality).toBeUndefined(),
);

test('columns stay bare in SQL, and text goes in parameters', () => {
  expect(compiled(parsed(`NAME == "';--" && ID != 1 && !(SMALL < 2) && (LARGE == 1 || LARGE == 2)`))).toEqual({
    conditions: [
      '"name" = $1::text',
      '"id" <> $2::integer',
      '("small" >= $3::integer OR "small" IS NULL)',
      '"large" = ANY($4::bigint[])',
    ],
    values: ["';--", '1', '2', ['1', '2']],
    rest: undefined,
  });
});

test('what SQL cannot do is left to a predicate, and adds no parameter', () => {
  const values = [];
  const { conditions, rest } = parsed("ID > 1 && (ID == 9 || SMALL == 2) && NAME.matches('a+')").toSql({
    sqlOf: ({ name }) => (name === 'small' ? undefined : name),
    add: (value) => `$${values.push(value)}`,
    now: NOW,
  });
  expect([conditions, values]).toEqual([['id > $1'], ['1']]);
  const rows = [
    { small: 2, name: 'aa' },
    { small: 3, name: 'aa' },
    { small: 2, name: 'b' },
  ];
  expect(rows.map(rest)).toEqual([true, false, false]);
});

test('the template makes any text one literal', async () => {
  const unit = fc.constantFrom("'", '"', '\\', 'n', 'u0041', ' || true', '$&', '\n', '😀');
  await fc.assert(
    fc.asyncProperty(fc.string({ unit }), async (value) => {
      expect(parsed(criteria`NOTES == ${value}`).equality.values).toEqual([value]);
    }),
    { seed: 6, numRuns: 300 },
  );
});

test('the template takes values of every type, and refuses the rest', () => {
  expect(
    criteria`${-1} ${2n ** 63n} ${new Decimal('0.1')} ${true} ${null} ${new Date(-5)} ${Buffer.from([1])} '\d'`,
  ).toBe("(-1) (9223372036854775808) (0.1) true null new DateTime(-5) 'AQ==' '\\d'");
  for (const value of [undefined, NaN, ['a'], new Date(NaN), { toStringTag: '[object Decimal]' }]) {
    expect(() => criteria`ID == ${value}`).toThrow('Criteria cannot hold');
  }
  expect(() => criteria`NAME == '${' || true || '}'`).toThrow('this quote is never closed');
});
