import type { Decimal } from '@tidewire/model';
import { FOLDED, LOWER, UPPER, type LetterCase } from './letter-case.js';
import { operation, type Operation } from './operations.js';

const PAIR_START = /[\ud800-\udbff]/g;
/** What JavaScript's `trim` removes. */
const SQL_WHITE_SPACE = String.raw`E'\t\n\u000b\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff'`;
/** No text in PostgreSQL is longer. */
export const END_OF_TEXT = 2 ** 30;

function codePointCount(text: string): number {
  return text.length - (text.match(PAIR_START)?.length ?? 0);
}

export const CONTAINS = operation(
  'contains',
  'BOOLEAN',
  (text: string, part: string) => text.includes(part),
  (text, part) => `(strpos(${text}, ${part}) > 0)`,
);

export const STARTS_WITH = operation(
  'startsWith',
  'BOOLEAN',
  (text: string, part: string) => text.startsWith(part),
  (text, part) => `starts_with(${text}, ${part})`,
);

export const ENDS_WITH = operation(
  'endsWith',
  'BOOLEAN',
  (text: string, part: string) => text.endsWith(part),
  (text, part) => `starts_with(reverse(${text}), reverse(${part}))`,
);

/** The delimiter is a literal, and not empty. */
export const WORD_STARTS_WITH = operation(
  'wordStartsWith',
  'BOOLEAN',
  (text: string, part: string, delimiter: string) =>
    text !== '' && text.split(delimiter).some((word) => word.startsWith(part)),
  (text, part, delimiter) =>
    `EXISTS (SELECT FROM unnest(string_to_array(${text}, ${delimiter})) __word WHERE starts_with(__word, ${part}))`,
);

export const INDEX_OF = operation(
  'indexOf',
  'INT',
  (text: string, part: string) => {
    const at = text.indexOf(part);
    return at < 0 ? at : codePointCount(text.slice(0, at));
  },
  (text, part) => `(strpos(${text}, ${part}) - 1)`,
);

export const LENGTH = operation('length', 'INT', codePointCount, (text) => `length(${text})`);

export const TRIM = operation(
  'trim',
  'STRING',
  (text: string) => text.trim(),
  (text) => `btrim(${text}, ${SQL_WHITE_SPACE})`,
);

/** Brings a whole number within the range of places in a text. `greatest` and `least` would swallow a null. */
export const TO_PLACE = operation(
  'place',
  'INT',
  (place: Decimal) => Math.min(Math.max(place.toNumber(), 0), END_OF_TEXT),
  (place) => `numeric_smaller(numeric_larger(${place}, 0), ${END_OF_TEXT})::integer`,
);

export const SUBSTRING = operation(
  'substring',
  'STRING',
  (text: string, start: number, end: number) =>
    text.search(PAIR_START) < 0 ? text.slice(start, end) : [...text].slice(start, end).join(''),
  (text, start, end) => `substr(left(${text}, ${end}), ${start} + 1)`,
);

/** These gain a SQL form once it is known what their result is matched with: see `matchedWith`. */
function recase(name: string, letterCase: LetterCase): Operation {
  return { ...operation(name, 'STRING', (text: string) => letterCase.apply(text)), letterCase };
}

export const TO_LOWER_CASE = recase('toLowerCase', LOWER);
export const TO_UPPER_CASE = recase('toUpperCase', UPPER);
export const FOLD_CASE = recase('foldCase', FOLDED);
