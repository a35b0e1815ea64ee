import { ValueError, type Column, type FieldType } from '@tidewire/model';
import type { DecimalMark } from '../options.js';
import { plainForm, type CellContext, type Respell } from './context.js';
import { AmbiguousValue, type Readings } from './convention.js';

const WHOLE_TYPES: readonly FieldType[] = ['SHORT', 'INT', 'LONG', 'NANO_TIMESTAMP'];
const MAX_SPELLED_LENGTH = 1500;
/** Spreadsheets keep this many digits. */
const SPREADSHEET_DIGITS = 15;
const PLAIN_WHOLE = /^-?\d+$/;
const PLAIN_DECIMAL = /^-?\d+\.\d+$/;
const CURRENCY = /[$€£¥₹]/;

/** Groups of three, or Indian groups of two before the last, all with the same separator. */
function numberPattern(mark: string, separators: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<gap>[${separators}])(?:(?:\\d{3}\\k<gap>)*|(?:\\d{2}\\k<gap>)+)\\d{3}`;
  return new RegExp(`^(?<whole>\\d*|${grouped})(?:[${mark}](?<fraction>\\d*))?(?<exponent>[eE][+-]?\\d+)?$`);
}
const PATTERNS = { point: numberPattern('.', ", '’"), comma: numberPattern(',', ". '’") };

export function isNumeric({ spec: { type } }: Column): boolean {
  return WHOLE_TYPES.includes(type) || type === 'DOUBLE' || type === 'BIGDECIMAL';
}

export function numberReadings(spelled: string): Readings<DecimalMark> {
  const readings: Readings<DecimalMark> = {};
  if (spelled.length > MAX_SPELLED_LENGTH) return readings;
  const text = plainForm(spelled).replace(CURRENCY, '').trim();
  const negated = /^(?:\((.*)\)|-(.*)|(.*)-)$/.exec(text);
  const digits = (negated ? (negated[1] ?? negated[2] ?? negated[3]!) : text.replace(/^\+/, '')).trim();
  for (const mark of ['point', 'comma'] as const) {
    const { whole = '', fraction = '', exponent = '' } = PATTERNS[mark].exec(digits)?.groups ?? {};
    if (whole + fraction === '') continue;
    readings[mark] = `${negated ? '-' : ''}${whole.replace(/\D/g, '') || '0'}${fraction && `.${fraction}`}${exponent}`;
  }
  return readings;
}

export function numberSpelling({ spec: { type } }: Column): Respell {
  const isWhole = WHOLE_TYPES.includes(type);
  return ({ text, kind }, context) => {
    if (kind === 'number') return type === 'DOUBLE' ? text : workbookNumber(text, context);
    if (PLAIN_WHOLE.test(text)) return text;
    if (context.habits.decimal.settled === 'point' && PLAIN_DECIMAL.test(text)) return text;
    const readings = numberReadings(text);
    if ((readings.point ?? readings.comma) === undefined) return text;
    const number = context.habits.decimal.choose(readings, context.line) ?? unsettled(text, readings, isWhole, context);
    const currency = CURRENCY.exec(text)?.[0];
    if (currency) context.note(`the sign ${currency} is dropped`);
    if (isWhole && isRoundedForDisplay(number)) {
      throw new ValueError('all the digits of a whole number (a spreadsheet has rounded this one)');
    }
    return number;
  };
}

/** For 1.234 or 1,234, in a file where nothing else shows the decimal mark. */
function unsettled(text: string, { point }: Readings<DecimalMark>, isWhole: boolean, context: CellContext): string {
  if (context.delimiter === ',' && (!text.includes(',') || (isWhole && !text.endsWith(',000')))) {
    context.note('read with a decimal point, as usual where commas part the cells. --decimal comma says otherwise');
    return point!;
  }
  throw new AmbiguousValue('may have decimals or thousands. Say which with --decimal point or --decimal comma');
}

/** Such as 1.23457E+15, which is how a spreadsheet saves a long id. */
function isRoundedForDisplay(number: string): boolean {
  const [, fraction = '', exponent] = /(?:\.(\d*))?[eE]\+?(\d+)$/.exec(number) ?? [];
  return Number(exponent) >= 11 && Number(exponent) > fraction.length;
}

/** A workbook's number for a field that is exact, without the noise of binary arithmetic. */
export function workbookNumber(text: string, context: CellContext): string {
  const value = Number(text);
  const hasAllDigits = PLAIN_WHOLE.test(text) && text.replace(/^-|0+$/g, '').length > SPREADSHEET_DIGITS;
  if (hasAllDigits) return text;
  if (Math.abs(value) >= 10 ** SPREADSHEET_DIGITS) {
    throw new ValueError(`a text cell, as a workbook's numbers keep only ${SPREADSHEET_DIGITS} digits`);
  }
  const shown = Number(value.toPrecision(SPREADSHEET_DIGITS));
  if (shown !== value) context.note(`rounded to the ${SPREADSHEET_DIGITS} digits that a spreadsheet shows`);
  return String(shown);
}
