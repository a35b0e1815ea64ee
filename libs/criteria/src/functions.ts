import { matchedWith } from './compare.js';
import { asFixedText, asText, refuseType } from './literals.js';
import { call, comparison, isNull, junction, not } from './logic.js';
import { asWholeDecimal } from './numbers.js';
import type { Operation } from './operations.js';
import type { Patterns } from './patterns.js';
import { refuse } from './refusal.js';
import * as text from './text-operations.js';
import { asTime, compareDays, compareInstants } from './times.js';
import { literal, type CalendarUnit, type Comparator, type Node, type Placed } from './tree.js';

/** What the functions of one text share. */
export interface Context {
  readonly zone: string;
  readonly patterns: Patterns;
}

/** Only `least` of them are sure to be there. A method's receiver is the first. */
export type Arguments = readonly [Placed, Placed, Placed];

export interface Signature {
  readonly least: number;
  readonly most: number;
  readonly build: (args: Arguments, context: Context) => Node;
}

const UNITS: readonly CalendarUnit[] = ['hour', 'day', 'week', 'month', 'year'];

function takes(least: number, build: Signature['build'], most: number = least): Signature {
  return { least, most, build };
}

function search(how: Operation, within: Node, ...sought: Node[]): Node {
  return call(how, [matchedWith(within, sought), ...sought]);
}

const foldedText = (operand: Placed): Node => call(text.FOLD_CASE, [asText(operand)]);
const searching = (how: Operation): Signature =>
  takes(2, ([within, part]) => search(how, asText(within), asText(part)));
const ofText = (how: Operation): Signature => takes(1, ([operand]) => call(how, [asText(operand)]));

function words([within, part, delimiter]: Arguments): Node {
  if (delimiter && asFixedText(delimiter) === '') refuse(delimiter.at, 'the delimiter must not be empty');
  const between = delimiter ? foldedText(delimiter) : literal('STRING', ' ');
  return search(text.WORD_STARTS_WITH, foldedText(within), foldedText(part), between);
}

function substring([whole, start, end]: Arguments): Node {
  const place = (operand: Placed): Node => call(text.TO_PLACE, [asWholeDecimal(operand)]);
  return call(text.SUBSTRING, [asText(whole), place(start), end ? place(end) : literal('INT', text.END_OF_TEXT)]);
}

function notNullOrBlank([{ node }]: Arguments): Node {
  return node.type === 'STRING' ? comparison('>', call(text.TRIM, [node]), literal('STRING', '')) : not(isNull(node));
}

function matches([subject, pattern]: Arguments, { patterns }: Context): Node {
  const source = asFixedText(pattern);
  return call(patterns.compile(source, pattern.at), [asText(subject), literal('STRING', source)]);
}

function days(comparator: Comparator): Signature {
  return takes(2, ([time, day]) => compareDays(comparator, asTime(time, 'DATE'), asTime(day, 'DATE')));
}

function instants(comparator: Comparator, left: Placed, right: Placed): Node {
  return compareInstants(comparator, asTime(left, 'DATETIME'), asTime(right, 'DATETIME'));
}

function period(time: Placed, unit: CalendarUnit, isPrevious: boolean, { zone }: Context): Node {
  if (unit === 'hour' && time.node.type === 'DATE') refuseType(time, 'a date with a time, for HOUR');
  // Text stays text, because only that shows whether it has a time of day.
  const isText = time.node.kind === 'literal' && time.node.type === 'STRING';
  const operand = asTime(time, 'DATETIME');
  return { kind: 'period', type: 'BOOLEAN', operands: [isText ? time.node : operand], unit, isPrevious, zone };
}

function inRange([time, from, to]: Arguments, context: Context): Node {
  const [word, which] = [from, to].map(({ node }) =>
    node.kind === 'literal' && node.type === 'STRING' ? (node.value as string).toLowerCase() : '',
  );
  if (!/^[a-z]+$/.test(word!)) return junction('and', [instants('>=', time, from), instants('<=', time, to)]);
  const unit = UNITS.find((each) => each === word) ?? refuseType(from, 'HOUR, DAY, WEEK, MONTH, YEAR or a date');
  if (which !== 'current' && which !== 'previous') refuseType(to, 'CURRENT or PREVIOUS');
  return period(time, unit, which === 'previous', context);
}

const BOTH = {
  containsIgnoreCase: takes(2, ([within, part]) => search(text.CONTAINS, foldedText(within), foldedText(part))),
  containsWordsStartingWithIgnoreCase: takes(2, words, 3),
  dateIsToday: takes(1, ([time], context) => period(time, 'day', false, context)),
};

/** What may follow `Expr.` */
export const FUNCTIONS: ReadonlyMap<string, Signature> = new Map(
  Object.entries({
    ...BOTH,
    isNullOrBlank: takes(1, (args) => not(notNullOrBlank(args))),
    notNullOrBlank: takes(1, notNullOrBlank),
    dateIsBefore: days('<'),
    dateIsAfter: days('>'),
    dateIsEqual: days('=='),
    dateIsGreaterEqual: days('>='),
    dateIsLessEqual: days('<='),
    dateTimeIsBefore: takes(2, ([left, right]) => instants('<', left, right)),
    dateTimeIsAfter: takes(2, ([left, right]) => instants('>', left, right)),
    dateTimeIsGreaterEqual: takes(2, ([left, right]) => instants('>=', left, right)),
    dateTimeIsLessEqual: takes(2, ([left, right]) => instants('<=', left, right)),
    dateTimeIsInRange: takes(3, inRange),
  }),
);

export const METHODS: ReadonlyMap<string, Signature> = new Map(
  Object.entries({
    ...BOTH,
    contains: searching(text.CONTAINS),
    startsWith: searching(text.STARTS_WITH),
    endsWith: searching(text.ENDS_WITH),
    indexOf: searching(text.INDEX_OF),
    substring: takes(2, substring, 3),
    toLowerCase: ofText(text.TO_LOWER_CASE),
    toUpperCase: ofText(text.TO_UPPER_CASE),
    trim: ofText(text.TRIM),
    length: ofText(text.LENGTH),
    matches: takes(2, matches),
  }),
);
