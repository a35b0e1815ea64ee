import { Decimal } from '@tidewire/model';
import * as fc from 'fast-check';
import { criteria } from '../src/index.js';
import { NOW } from './harness.js';

const pick = fc.constantFrom;
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const quoted = (value) => criteria`${value}`;

const character = fc.oneof(pick(...'aAbi ,'), pick(...'éÉßẞσςΣİıIkK\u212aǅ𐐀𐐨😀\uffff\u00a0\u0085\ufeff\t\v\n%_\\\'"1'));
const string = (maxLength) => fc.string({ unit: character, maxLength, size: 'max' });
const DAYS = ['2025-03-12', '2025-03-11', '2025-03-13', '2025-03-09', '2025-02-28', '2024-12-31', '1969-12-31'];
const epoch = fc
  .tuple(pick(NOW, ...DAYS.map(Date.parse)), pick(0, 1, -1, -3_600_000, 43_200_000))
  .map(([start, shift]) => start + shift);
const whole = fc.integer({ min: -2, max: 5 });

const VALUES = {
  name: string(4),
  notes: fc.oneof(string(9), string(9), pick(...DAYS, '20250312', '20250312-15:00', '20250230')),
  side: pick('BUY', 'Sell'),
  flag: fc.boolean(),
  small: whole,
  medium: whole,
  large: fc.oneof(whole, epoch).map(BigInt),
  ratio: fc.oneof(whole, pick(0.1, 1.5, 2 ** 53, 1e23, 1e-300)),
  amount: fc.oneof(whole, pick('0.1', '1.5', '-0.0000000003', '9007199254740993')).map((value) => new Decimal(value)),
  day: pick(...DAYS),
  moment: epoch.map((value) => new Date(value)),
  nanos: fc.tuple(epoch, pick(0n, 1n, -1n, 999_999n)).map(([ms, nanos]) => BigInt(ms) * 1_000_000n + nanos),
  bytes: pick('', 'a', 'ab', 'é').map((text) => Buffer.from(text)),
};

export const row = fc.record(
  Object.fromEntries(Object.entries(VALUES).map(([name, value]) => [name, fc.option(value, { freq: 6 })])),
);

const AWKWARD_NUMBERS = `0.1 1.5 -1.5 '2' 1.234 32768 2147483647.5 -2147483649 9007199254740992 9007199254740993
  9223372036854775807 9223372036854775808 -9223372036854775808.5 0.30000000000000004 1e-10 1e23 1e30`.split(/\s+/);
const timeLiteral = fc.oneof(
  epoch.map(String),
  epoch.map((value) => quoted(new Date(value))),
  pick(...DAYS, '20250312', '20250312-15:30', '0001-01-01', '9999-12-31', '99991231-23:59:59.999').map(quoted),
);
const comparator = pick(' == ', ' != ', ' < ', ' <= ', ' > ', ' >= ');
const compared = (left, right = left) =>
  fc.oneof(joined(left, comparator, right), joined(left, comparator, right), joined(right, comparator, left));
const nested = (leaf, ...deeper) => fc.oneof({ maxDepth: 3, depthSize: 'medium' }, leaf, ...deeper);

/** Well-typed criteria on EVERY_TYPE, and their parts. */
export const texts = fc.letrec((tie) => {
  const [text, exact, number, test, place] = ['text', 'exact', 'number', 'test', 'place'].map(tie);
  const textLiteral = fc.oneof(string(1), string(2), pick('BUY', 'sell')).map(quoted);
  const sought = fc.oneof(textLiteral, textLiteral, text);
  const numberLiteral = fc.oneof(whole.map(String), pick(...AWKWARD_NUMBERS));
  const operator = pick(' + ', ' - ', ' * ', ' / ');
  const date = pick('DAY', 'MOMENT');
  const instant = pick('MOMENT', 'MOMENT', 'LARGE', 'NANOS', 'NOTES', 'TIMESTAMP');
  const time = fc.oneof(date, instant);
  const bound = fc.oneof(timeLiteral, timeLiteral, time);
  const which = pick(", 'CURRENT')", ", 'PREVIOUS')");
  const simple = fc.oneof(
    compared(text, sought),
    compared(exact, fc.oneof(numberLiteral, exact)),
    compared(pick('SMALL', 'MEDIUM', 'LARGE', 'AMOUNT', 'RATIO', 'ID'), numberLiteral),
    compared(number),
    compared(date, fc.oneof(timeLiteral, date)),
    compared(pick('BYTES'), pick("''", "'YQ=='", 'BYTES')),
    compared(fc.oneof(text, number, date, pick('FLAG', 'BYTES')), pick('null')),
    fc.oneof(pick('FLAG', 'FLAG', 'true', 'false'), compared(pick('FLAG'), pick('true', "'false'", 'FLAG'))),
    joined(text, pick('.contains(', '.startsWith(', '.endsWith(', '.containsIgnoreCase('), sought, ')'),
    joined('Expr.containsWordsStartingWithIgnoreCase(', text, ', ', sought, pick(')', ", ',')", ", 'éA')")),
    joined(pick('Expr.isNullOrBlank(', 'Expr.notNullOrBlank('), fc.oneof(text, pick('AMOUNT')), ')'),
    joined(text, pick(".matches('.*a.*')", ".matches('..')")),
    joined('Expr.dateIs', pick('Before', 'After', 'Equal', 'GreaterEqual', 'LessEqual'), '(', time, ', ', bound, ')'),
    joined('Expr.dateTimeIs', pick('Before', 'After', 'GreaterEqual', 'LessEqual'), '(', time, ', ', bound, ')'),
    fc.oneof(
      joined(time, '.dateIsToday()'),
      joined('Expr.dateTimeIsInRange(', time, pick(", 'DAY'", ", 'WEEK'", ", 'MONTH'", ", 'YEAR'"), which),
      joined('Expr.dateTimeIsInRange(', instant, ", 'HOUR'", which),
      joined('Expr.dateTimeIsInRange(', time, ', ', bound, ', ', bound, ')'),
    ),
    fc
      .tuple(pick('MEDIUM', 'AMOUNT', 'NAME', 'LARGE', 'MOMENT'), fc.array(whole, { minLength: 2 }), fc.boolean())
      .map(([name, values, isIn]) => values.map((v) => `${name} ${isIn ? '==' : '!='} ${v}`).join(isIn ? '||' : '&&')),
  );
  return {
    text: nested(
      pick('NAME', 'NOTES', 'NOTES', 'SIDE'),
      joined(text, pick('.trim()', '.toLowerCase()', '.toUpperCase()')),
      joined(fc.oneof(text, textLiteral), '.substring(', place, fc.oneof(pick(''), joined(', ', place)), ')'),
    ),
    place: fc.oneof(whole.map(String), pick('SMALL', 'MEDIUM', 'LARGE', 'NAME.length() - 1', '1e30')),
    exact: nested(
      pick('SMALL', 'MEDIUM', 'LARGE', 'AMOUNT', 'NANOS', 'ID'),
      joined('(', exact, operator, fc.oneof(exact, numberLiteral), ')'),
      fc.oneof(joined('-', exact), joined(text, '.length()'), joined(text, '.indexOf(', sought, ')')),
    ),
    number: nested(pick('RATIO', '-RATIO'), exact, joined('(', number, operator, number, ')')),
    test: nested(
      simple,
      joined('!(', test, ')'),
      joined('(', test, pick(') && (', ') || ('), test, ')'),
      joined('(', test, ')', comparator, '(', test, ')'),
    ),
  };
});
