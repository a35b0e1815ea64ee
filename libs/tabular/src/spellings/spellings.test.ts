import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { read, readColumn } from '../../test/read.js';
import type { ReadOptions } from '../index.js';

type Case = [heading: string, cell: string, expected: string | null, options?: ReadOptions];

test.each<Case>([
  ['PRICE', '12,5', '12.5'],
  ['PRICE', '0,125', '0.125'],
  ['PRICE', '1.234,5', '1234.5'],
  ['PRICE', '1\u00a0234,5', '1234.5'],
  ['PRICE', "1'234.5", '1234.5'],
  ['PRICE', '12,34,567.5', '1234567.5'],
  ['PRICE', '(1,234.50)', '-1234.5'],
  ['PRICE', '35-', '-35'],
  ['PRICE', '−１２．５', '-12.5'],
  ['PRICE', '-$1,234.50', '-1234.5'],
  ['PRICE', '1,5E+03', '1500'],
  ['PRICE', '1.234', '1234', { decimal: 'comma' }],
  ['PRICE', '1.234', '1.234', { decimal: 'point' }],
  ['PRICE', 'NULL', null],
  ['PRICE', 'n/a', null, { null: ['n/a'] }],
  ['COUNT', '9.223.372.036.854.775.807', '9223372036854775807'],
  ['COUNT', '12.0', '12'],
  ['FLAG', 'Yes', 'true'],
  ['FLAG', 'FALSCH', 'false'],
  ['FLAG', '0', 'false'],
  ['SIDE', 'sell short', 'SELL_SHORT'],
  ['SIDE', 'purchase', 'BUY'],
  ['SIDE', 'aa-', 'AA-'],
  ['NAME', '007', '007'],
  ['NAME', '5" pipe', '5" pipe'],
  ['NAME', "'tis", "'tis"],
  ['TRADE_DATE', '31/01/2024', '2024-01-31'],
  ['TRADE_DATE', '1/31/24', '2024-01-31'],
  ['TRADE_DATE', '4.4.2025', '2025-04-04'],
  ['TRADE_DATE', '03/04/2025', '2025-04-03', { dateOrder: 'dmy' }],
  ['TRADE_DATE', '25/03/04', '2025-03-04', { dateOrder: 'ymd' }],
  ['TRADE_DATE', '2024/1/31', '2024-01-31'],
  ['TRADE_DATE', '31-Jan-99', '1999-01-31'],
  ['TRADE_DATE', 'Monday, September 1st, 2025', '2025-09-01'],
  ['TRADE_DATE', '20240131', '2024-01-31'],
  ['TRADE_DATE', '45322', '2024-01-31', { dateNumbers: 'excel' }],
  ['TRADE_DATE', '2024-01-31T23:30:00-05:00', '2024-01-31'],
  ['TRADE_DATE', '1636987969135', '2021-11-16', { timeZone: 'Pacific/Auckland' }],
  ['TRADE_DATE', '1706659200000', '2024-01-31', { timeZone: 'America/New_York' }],
  ['MOMENT', '2025-03-04 10:15:00.250 +0100', '2025-03-04T09:15:00.250Z'],
  ['MOMENT', '1/31/2024 12:05 AM UTC', '2024-01-31T00:05:00.000Z'],
  ['MOMENT', 'Wed, 31 Jan 2024 1:05:09 pm GMT-5', '2024-01-31T18:05:09.000Z'],
  ['MOMENT', '2025-07-01 12:00', '2025-07-01T11:00:00.000Z', { timeZone: 'Europe/London' }],
  ['MOMENT', '2025-07-01', '2025-06-30T18:30:00.000Z', { timeZone: '+05:30' }],
  ['MOMENT', '1636987969135', '2021-11-15T14:52:49.135Z'],
  ['MOMENT', '1636987969', '2021-11-15T14:52:49.000Z', { dateNumbers: 'seconds' }],
])('%s %s is %s', async (...[heading, cell, expected, options]) => {
  expect(await readColumn(heading, [cell], options)).toEqual([expected]);
});

test.each<Case>([
  ['PRICE', '1.234', '--decimal point or --decimal comma'],
  ['PRICE', '1,234', '--decimal point or --decimal comma'],
  ['PRICE', '12.5', 'a number with a decimal comma, as --decimal says', { decimal: 'comma' }],
  ['PRICE', '1,23,4', 'a finite number'],
  ['PRICE', '10²', 'a finite number'],
  ['PRICE', '12%', 'a finite number'],
  ['PRICE', '(-5)', 'a finite number'],
  ['PRICE', 'n/a', '--null "n/a" reads it as empty'],
  ['COUNT', '1.23457E+15', 'a spreadsheet has rounded this one'],
  ['COUNT', '12,5', 'a whole number'],
  ['AMOUNT', '0.1234', '3 after it'],
  ['SIDE', 'AA', 'one of BUY'],
  ['FLAG', 'maybe', 'true or false'],
  ['TRADE_DATE', '03/04/2025', '--date-order dmy or --date-order mdy'],
  ['TRADE_DATE', '25/03/04', '--date-order dmy or --date-order ymd'],
  ['TRADE_DATE', '30/02/2025', 'expected a date'],
  ['TRADE_DATE', '1 Foo 2025', 'expected a date'],
  ['TRADE_DATE', '45322', '--date-numbers'],
  ['MOMENT', '1636987969', '--date-numbers'],
  ['MOMENT', '20250304101500', '--date-numbers'],
  ['MOMENT', '2025-03-04 10:15', '--time-zone'],
  ['MOMENT', '2025-03-04 10:15 EST', 'expected a date and time'],
  ['MOMENT', '2025-03-04 13:15 PM Z', 'expected a date and time'],
  ['MOMENT', '2025-03-30 01:30', 'a time that exists in Europe/London', { timeZone: 'Europe/London' }],
  ['MOMENT', '2025-10-26 01:30', 'happens twice in Europe/London', { timeZone: 'Europe/London' }],
  ['MOMENT', '2025-10-26 01:30', 'There is no time zone Mars', { timeZone: 'Mars' }],
])('%s %s is refused with: %s', async (...[heading, cell, message, options]) => {
  await expect(readColumn(heading, [cell], options)).rejects.toThrow(message!);
});

describe('evidence', () => {
  test('may come long after the values that it settles', async () => {
    const rows = Array(20_000).fill('1.234;03/04/2025');
    const result = await read(['PRICE;TRADE_DATE', ...rows, '0,5;31/01/2025'].join('\n'));
    expect(result.rows).toHaveLength(20_001);
    expect(result.rows[0]).toEqual({ price: '1234', tradeDate: '2025-04-03' });
    expect(result.notices).toEqual([expect.stringContaining('the day first, as on line 20002')]);
  });

  test('comes from any number column, but not from text', async () => {
    expect((await read('COUNT;PRICE;NAME\n1,234;0.5;2,5')).rows).toEqual([
      { count: '1234', price: '0.5', name: '2,5' },
    ]);
    await expect(read('PRICE;NAME\n1,234;2,5')).rejects.toThrow('--decimal');
  });

  test('that disagrees is refused, with both lines', async () => {
    await expect(readColumn('TRADE_DATE', ['31/01/2025', '01/31/2025'])).rejects.toThrow(
      'line 3, column TRADE_DATE: expected a date with the day first, as on line 2, but found "01/31/2025"',
    );
    await expect(readColumn('PRICE', ['0.5', '0,5'])).rejects.toThrow('decimal point, as on line 2');
  });

  test('of commas between the cells counts last', async () => {
    expect(await read('ID,PRICE\n1,1.234')).toMatchObject({
      rows: [{ price: '1.234' }],
      notices: [expect.stringContaining('read with a decimal point')],
    });
    expect((await read('ID,PRICE\n1,1.234\n2,"0,5"')).rows[0]!.price).toBe('1234');
    await expect(read('ID,PRICE\n1,"1,234"')).rejects.toThrow('--decimal');
  });
});

test('what a field cannot hold is dropped with a notice', async () => {
  const { rows, notices } = await read('TRADE_DATE,MOMENT,PRICE\n1636987969135,2025-03-04 10:15:00.123456+00,€5');
  expect(rows).toEqual([{ tradeDate: '2021-11-15', moment: '2025-03-04T10:15:00.123Z', price: '5' }]);
  expect(notices).toEqual(
    ['time of day is dropped', 'finer than a millisecond', '€ is dropped'].map((text) => expect.stringContaining(text)),
  );
});

test('numbers and dates as Intl prints them are read rightly or refused as ambiguous', async () => {
  const locales = fc.constantFrom('en-US', 'en-GB', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'ja-JP', 'nl-NL');
  const day = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const values = fc.array(fc.tuple(fc.integer(), fc.constantFrom(1, 100, 1000), day), { minLength: 1, maxLength: 4 });
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(locales, values, async (locale, rows) => {
      const lines = rows.map(
        ([units, per, date]) =>
          `${(units / per).toLocaleString(locale)};${date.toLocaleDateString(locale, { timeZone: 'UTC' })}`,
      );
      const result = await read(['PRICE;TRADE_DATE', ...lines].join('\n')).catch((error: Error) => error);
      if (!('rows' in result)) return void expect(result.message).toMatch(/Say which with --(decimal|date-order)/);
      accepted++;
      expect(result.rows).toEqual(
        rows.map(([units, per, date]) => ({ price: String(units / per), tradeDate: date.toISOString().slice(0, 10) })),
      );
    }),
    { seed: 3, numRuns: 300 },
  );
  expect(accepted).toBeGreaterThan(200);
});
