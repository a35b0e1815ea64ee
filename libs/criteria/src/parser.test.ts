import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { texts } from '../test/arbitraries.js';
import { compiled, NOW, parsed } from '../test/harness.js';

function refusal(text) {
  try {
    parsed(text);
  } catch (error) {
    expect(error).toMatchObject({ name: 'TidewireError', code: 'INVALID_CRITERIA' });
    return error;
  }
}

test.each([
  ['ID > 1 && AMONT > 5', 11, 'there is no field AMONT. Did you mean AMOUNT?'],
  ['amount > 5', 1, 'there is no field amount. Did you mean AMOUNT?'],
  ['dateIsToday(DAY)', 1, 'Did you mean Expr.dateIsToday?'],
  ['Expr.dateIsBefor(DAY, 1)', 6, 'there is no function dateIsBefor. Did you mean dateIsBefore?'],
  ['NAME.constructor()', 6, 'there is no method constructor'],
  ['ID = 1', 4, 'unexpected "=". Did you mean ==?'],
  ["NAME == 'a", 9, 'this quote is never closed'],
  ["NAME == '\\u0000'", 9, 'no NUL character'],
  ['(ID == 1', 9, 'expected ")", but the text ends'],
  ['1 < ID < 3', 8, 'expected an operator such as && or ||, or the end, not "<"'],
  ['ID == 1 && NAME', 12, 'expected a condition, not NAME (STRING)'],
  ["AMOUNT == 'five'", 11, 'expected a number, not "five"'],
  ['RATIO > 1e400', 9, 'expected a number in the range of DOUBLE'],
  ["DAY > '20250230'", 7, 'expected a date as yyyyMMdd'],
  ['NAME == DAY', 9, 'NAME (STRING) cannot be compared with DAY (DATE)'],
  ["ID.contains('1')", 1, 'expected text, not ID (INT)'],
  ['NAME.substring()', 6, 'substring takes 1 or 2 arguments'],
  ["NAME.substring(0.5) == ''", 16, 'expected a whole number, not 0.5'],
  ['NAME.matches(NOTES)', 14, 'expected text in quotes'],
  ["NAME.matches('(?=a)')", 14, 'not valid RE2'],
  ["Expr.dateTimeIsInRange(DAY, 'DAYS', 'CURRENT')", 29, 'expected HOUR, DAY, WEEK, MONTH, YEAR or a date'],
  ["Expr.dateTimeIsInRange(DAY, 'DAY', 'NEXT')", 36, 'expected CURRENT or PREVIOUS'],
  ["Expr.dateTimeIsInRange(DAY, 'HOUR', 'CURRENT')", 24, 'expected a date with a time'],
])('%s is refused', (text, position, problem) => {
  const { message } = refusal(text);
  expect(message).toContain(`at position ${position}: `);
  expect(message).toContain(problem);
});

test.each([
  ['500000 characters', ' '.repeat(500_001)],
  ['more than 50000', 'FLAG||'.repeat(25_001)],
  ['deeper than', '('.repeat(20_000)],
  ['deeper than', `${'!'.repeat(20_000)}FLAG`],
  ['deeper than', `ID${'+1'.repeat(20_000)} > 0`],
  ['deeper than', `NAME${'.trim()'.repeat(5000)} == ''`],
  ['at most 1000 digits', 'AMOUNT > 1e999999999'],
  ['more than 1000 digits', 'AMOUNT > 1e999 * 1e999'],
  ['may have 1000 characters', `NAME.matches('${'a'.repeat(1001)}')`],
  ['more than 10000 steps', Array(20).fill("NAME.matches('a{999}')").join('||')],
  ['more than 10000 steps', `NAME.matches('(?i)${'[B-\\x{1e942}][B-𞥂]'.repeat(5)}')`],
])('a limit says: %s', (problem, text) => {
  expect(refusal(text).message).toContain(problem);
});

test('any text gives criteria that can be run and compiled, or INVALID_CRITERIA', async () => {
  const WORDS = `( ) , . ! - + / == < || && ' " \\ null true 0 1.5 1e400 '' 'x' 'DAY' '20250310' (1/0) new DateTime Expr
    NAME ID RATIO DAY MOMENT FLAG BYTES trim matches substring dateIsToday __proto__`.split(/\s+/);
  const word = fc.constantFrom('', ...WORDS);
  const edits = fc.array(fc.tuple(fc.nat(), word), { minLength: 1, maxLength: 2 });
  const damaged = fc.tuple(texts.test, edits).map(([text, changes]) => {
    const parts = text.match(/'[^']*'|\w+|[=!<>|&]+|\S/g);
    for (const [at, replacement] of changes) parts[at % parts.length] = replacement;
    return parts.join(' ');
  });
  const soup = fc.array(word).map((words) => words.join(' '));
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(fc.oneof(damaged, damaged, damaged, soup, fc.string({ unit: 'binary' })), async (text) => {
      const filter = refusal(text) ? undefined : parsed(text);
      if (!filter) return;
      accepted++;
      expect(typeof filter.predicate(NOW)({})).toBe('boolean');
      expect(compiled(filter).conditions.join()).not.toMatch(/undefined/);
    }),
    { seed: Number(process.env.SEED ?? 6), numRuns: 8 * Number(process.env.RUNS ?? 400) },
  );
  expect(accepted).toBeGreaterThan(50);
});
