import { describe, expect, test } from '@jest/globals';
import { EveryType } from '@tidewire/fixtures';
import { NOW, parsed } from '../test/harness.js';

function holds(text, name, value, zone = 'UTC', now = NOW) {
  return parsed(text, zone).predicate(now)({ [name]: EveryType.column(name).parse(value) });
}

/** Each case is the criteria, the values for which it holds, and those for which it does not. */
function examples(name, cases, zone?) {
  test.each(cases)('%s', (text, yes, no) => {
    expect([...yes, ...no].filter((value) => holds(text, name, value, zone))).toEqual(yes);
  });
}

describe('nulls and logic', () => {
  examples('medium', [
    ['MEDIUM == null', [null], [0]],
    ['MEDIUM != 1', [null, 2], [1]],
    ['MEDIUM < 1', [0], [1, null]],
    ['!(MEDIUM < 1)', [1, null], [0]],
    ['MEDIUM >= null', [], [0, null]],
    ['MEDIUM == SMALL', [null], [0]],
    ['MEDIUM == 1 || MEDIUM > 2 && MEDIUM < 4 || MEDIUM == 7', [1, 3, 7], [2, 4, null]],
    ['MEDIUM != 1 && MEDIUM != 2', [3, null], [1, 2]],
  ]);
  examples('flag', [
    ['FLAG', [true], [false, null]],
    ['!FLAG', [false, null], [true]],
    ["FLAG == 'false'", [false], [true, null]],
  ]);
  examples('bytes', [["BYTES == 'AQI='", ['AQI='], ['AQ==', null]]]);
});

describe('numbers', () => {
  examples('medium', [
    ['MEDIUM - 1 - 2 * 3 == -4', [3], [4]],
    ['MEDIUM / 2 == 1.5', [3], [2]],
    ['6 / MEDIUM == null', [0, null], [1]],
    ['MEDIUM / 3 == -0.666666666666666666666666666666', [-2], [2]],
    ['MEDIUM * MEDIUM == 4611686014132420609', [2147483647], [2147483646]],
    ['MEDIUM >= -1.5', [-1], [-2]],
    ['1.5 > MEDIUM', [1], [2]],
    ['MEDIUM == 1.5', [], [1, 2]],
    ['MEDIUM < 1e20', [2147483647], [null]],
  ]);
  examples('large', [['LARGE == 9007199254740993L', ['9007199254740993'], ['9007199254740992']]]);
  examples('amount', [
    ["AMOUNT == '5'", ['5.00'], ['5.0000000001']],
    ['AMOUNT + 0.2 == 0.3', ['0.1'], ['0.2']],
    ['AMOUNT > 1000000000000000000000', ['1000000000000000000000.0000000001'], ['1e21']],
  ]);
  examples('ratio', [
    ['RATIO == 0.1', [0.1], [0.10000000000000002]],
    ['RATIO + 0.2 == 0.30000000000000004', [0.1], [0.2]],
    ['RATIO * 10 == null', [1e308], [1e307]],
    ['-RATIO > 1', [-2], [2]],
  ]);
});

describe('text', () => {
  examples('side', [["SIDE == 'BUY' || SIDE == 'other'", ['BUY'], ['Sell']]]);
  examples('notes', [
    ['NOTES == 007', ['007'], ['7']],
    [String.raw`NOTES == "\"\'\\\n\u00e9\d"`, ['"\'\\\né\\d'], ['']],
    ["NOTES > '\uffff'", ['😀'], ['z', 'é']],
    ["NOTES.contains('a%')", ['ba%'], ['ab', 'A%', null]],
    ["NOTES.startsWith('a')", ['ab'], ['ba']],
    ["NOTES.endsWith('a')", ['ba'], ['ab']],
    ["Expr.containsIgnoreCase(NOTES, 'éς')", ['CAFÉΣ', 'éσa'], ['eσ', null]],
    ["NOTES.containsIgnoreCase('istanbul')", ['İSTANBUL'], ['stanbul']],
    ["Expr.containsWordsStartingWithIgnoreCase(NOTES, 'yo')", ['New York', 'YOU'], ['Tokyo', 'a,yo']],
    ["NOTES.containsWordsStartingWithIgnoreCase('yo', ',')", ['a,Yo'], ['a yo']],
    ['Expr.isNullOrBlank(NOTES)', [null, '', ' \t\u00a0'], [' a']],
    ['Expr.notNullOrBlank(NOTES)', [' a'], [null, '', ' ']],
    ["NOTES.substring(1, 3) == 'b😀'", ['😀b😀d', 'ab😀'], ['b😀', null]],
    ["NOTES.substring(2) == ''", ['', 'ab'], ['abc']],
    ["NOTES.substring(-5, 1) == 'a' && NOTES.substring(2, 1) == ''", ['abc'], ['b']],
    ["NOTES.indexOf('b') == 1", ['😀bb'], ['b']],
    ["NOTES.indexOf('b') == -1", ['a'], [null]],
    ['NOTES.length() == 2', ['😀😀'], ['😀']],
    ["NOTES.trim().toLowerCase() == 'é a'", [' É A\n'], ['e a']],
    ["NOTES.toUpperCase() == 'ÉßA'", ['éßa'], ['éssa']],
    [String.raw`NOTES.matches('\d+|a.')`, ['12', 'a😀'], ['12x', 'xab', null]],
  ]);

  test('a pattern that would backtrack for ever ends', () => {
    expect(holds("NOTES.matches('(a+)+b')", 'notes', `${'a'.repeat(5000)}cb`)).toBe(false);
  });
});

describe('dates', () => {
  const [before, first, last, after] = ['09T23:59:59.999', '10T00:00', '10T23:59:59.999', '11T00:00'].map(
    (rest) => `2025-03-${rest}Z`,
  );
  examples('moment', [
    ["Expr.dateIsBefore(MOMENT, '20250310')", [before], [first, null]],
    ["Expr.dateIsAfter(MOMENT, '2025-03-10')", [after], [last]],
    ["Expr.dateIsEqual(MOMENT, '20250310-12:00')", [first, last], [before, after]],
    ["Expr.dateIsGreaterEqual(MOMENT, '20250310')", [first], [before]],
    ["Expr.dateIsLessEqual(MOMENT, '20250310')", [last], [after]],
    ['Expr.dateIsEqual(MOMENT, DAY)', [], [null, first]],
    ["Expr.dateIsEqual('20250310', MOMENT)", [first, last], [before, after]],
    ["Expr.dateTimeIsBefore(MOMENT, '20250310-00:00')", [before], [first]],
    ["Expr.dateTimeIsAfter(MOMENT, '20250310-23:59:59.999')", [after], [last]],
    ["Expr.dateTimeIsGreaterEqual(MOMENT, '20250310-00:00:00')", [first], [before]],
    ['Expr.dateTimeIsLessEqual(MOMENT, 1741564800000)', [first], [last]],
    ["Expr.dateTimeIsInRange(MOMENT, '20250310', '20250311')", [first, after], [before, '2025-03-11T00:00:00.001Z']],
    ['MOMENT == new DateTime(1741564800000)', [first], [before]],
    ["MOMENT == '2025-03-10T01:00+01:00'", [first], [before]],
    ["Expr.dateTimeIsInRange(MOMENT, 'HOUR', 'PREVIOUS')", ['2025-03-12T14:00Z'], ['2025-03-12T15:00Z']],
    ["Expr.dateTimeIsInRange(MOMENT, 'WEEK', 'CURRENT')", [first, '2025-03-16T23:59Z'], [before, '2025-03-17']],
    ["Expr.dateTimeIsInRange(MOMENT, 'MONTH', 'PREVIOUS')", ['2025-02-01', '2025-02-28T23:59Z'], ['2025-03-01']],
    ["Expr.dateTimeIsInRange(MOMENT, 'YEAR', 'PREVIOUS')", ['2024-01-01'], ['2023-12-31T23:59Z', '2025-01-01']],
  ]);
  examples('day', [
    ["'2025-03-10' <= DAY", ['2025-03-10'], ['2025-03-09']],
    ["DAY == '20250310-12:00'", ['2025-03-10'], ['2025-03-11']],
    ["Expr.dateTimeIsBefore(DAY, '20250310-12:00')", ['2025-03-10'], ['2025-03-11']],
  ]);
  examples('notes', [
    ["Expr.dateIsBefore(NOTES, '20250310')", ['20250309', '20250309-23:59', '0'], ['2025-03-10', '20250230', 'x', '']],
  ]);
  examples('large', [["Expr.dateIsEqual(LARGE, '19691231')", [-1, -86400000], [0, -86400001]]]);
  examples('nanos', [['Expr.dateTimeIsLessEqual(NANOS, 1)', [1999999], [2000000]]]);
  examples('timestamp', [['Expr.dateTimeIsAfter(TIMESTAMP, 1)', [2 * 2 ** 22], [2 * 2 ** 22 - 1]]]);
});

describe('the clock', () => {
  // In Auckland it is 04:30 on 13 March.
  const zone = 'Pacific/Auckland';
  examples(
    'moment',
    [['MOMENT.dateIsToday()', ['2025-03-12T11:00Z'], ['2025-03-12T10:59Z', '2025-03-13T11:00Z']]],
    zone,
  );
  examples('day', [['Expr.dateIsToday(DAY)', ['2025-03-13'], ['2025-03-12', '2025-03-14']]], zone);
  examples('notes', [['Expr.dateIsToday(NOTES)', ['20250312', '20250313-03:59'], ['20250313']]], 'America/New_York');

  test.each([
    ['DAY', 'Europe/London', '2025-03-30T00:00Z', '2025-03-30T23:00Z'],
    ['HOUR', 'Europe/London', '2025-10-26T00:30Z', '2025-10-26T01:00Z'],
    ['HOUR', 'Asia/Kolkata', '2025-03-12T15:30Z', '2025-03-12T16:30Z'],
    ['DAY', 'America/Havana', '2025-03-08T12:00Z', '2025-03-09T05:00Z'],
    ['DAY', 'America/Havana', '2025-11-01T12:00Z', '2025-11-02T04:00Z'],
    ['DAY', 'America/Havana', '2025-11-02T05:30Z', '2025-11-03T05:00Z'],
    ['WEEK', 'UTC', '2025-03-12T15:30Z', '2025-03-17T00:00Z'],
    ['MONTH', 'UTC', '2025-01-31T12:00Z', '2025-02-01T00:00Z'],
    ['YEAR', 'Asia/Tokyo', '2025-03-12T15:30Z', '2025-12-31T15:00Z'],
  ])('the %s in %s that holds %s ends at %s', (unit, timeZone, now, end) => {
    const text = `Expr.dateTimeIsInRange(MOMENT, '${unit}', 'CURRENT')`;
    const next = parsed(text, timeZone).nextChange(Date.parse(now));
    expect(new Date(next)).toEqual(new Date(end));
    expect([next - 1, next].map((time) => holds(text, 'moment', now, timeZone, time))).toEqual([true, false]);
  });

  test('the nearest change counts, and fixed dates have none', () => {
    const both = parsed("DAY.dateIsToday() || !Expr.dateTimeIsInRange(MOMENT, 'HOUR', 'PREVIOUS')");
    expect(both.nextChange(NOW)).toBe(Date.parse('2025-03-12T16:00Z'));
    expect(parsed("DAY > '20250101'").nextChange(NOW)).toBeUndefined();
  });
});
