import { removeGuard } from '@tidewire/text';
import type { Column } from '@tidewire/model';
import type { Cell } from '../grid.js';
import { plainForm, type CellContext, type Respell } from './context.js';
import { workbookNumber } from './numbers.js';

const TRUE_WORDS = 'true t yes y 1 on wahr vrai verdadero vero waar ja oui'.split(' ');
const FALSE_WORDS = 'false f no n 0 off falsch faux falso onwaar nein nee non'.split(' ');
const BOOLEANS = new Map([
  ...TRUE_WORDS.map((word) => [word, 'true'] as const),
  ...FALSE_WORDS.map((word) => [word, 'false'] as const),
]);
const ACCENTED = /\P{M}\p{M}+/gu;

export const booleanSpelling: Respell = ({ text }) => BOOLEANS.get(plainForm(text).toLowerCase()) ?? text;

/** Signs stay, as they part AA+ from AA-, and so does a hyphen that is not between words. */
function foldWord(text: string): string {
  return plainForm(text.normalize('NFC'))
    .toUpperCase()
    .replace(/[ _]|(?<=\p{L})-(?=\p{L})/gu, '');
}

/** A value or its label, in any case, with spaces or hyphens for underscores, as long as only one fits. */
export function enumSpelling({ spec: { values = [], labels = {} } }: Column): Respell {
  const spellings = values.flatMap((value) => [value, labels[value] ?? value].map((word) => ({ word, value })));
  const byFold = Map.groupBy(spellings, ({ word }) => foldWord(word));
  return (cell) => {
    const text = removeGuard(cell.text);
    if (values.includes(text)) return text;
    const [first, ...others] = byFold.get(foldWord(text)) ?? [];
    return first && others.every(({ value }) => value === first.value) ? first.value : text;
  };
}

/** Quoted text is taken exactly, but for the guard against formulas. */
export function textSpelling(cell: Cell, context: CellContext): string {
  if (cell.kind === 'number') return cell.shown ?? workbookNumber(cell.text, context);
  if (cell.kind === 'padded') context.note('spaces around unquoted text are dropped');
  const text = removeGuard(cell.text);
  if (text !== cell.text) context.note('the apostrophe that keeps text from running as a formula is dropped');
  if (cell.kind === 'quoted') return text;
  if (text === 'NULL') context.note('NULL is read as text. --null NULL makes it an empty cell');
  const composed = composeAccents(text);
  if (composed !== text) context.note('accents stored apart from their letters are joined to them');
  return composed;
}

/** Only letters with accents are normalised: on all text, NFC would also swap some Chinese characters for others. */
export function composeAccents(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.replace(ACCENTED, (letter) => letter.normalize('NFC')) : text;
}

export const bytesSpelling: Respell = ({ text }) => removeGuard(text).replace(/\s/g, '');
