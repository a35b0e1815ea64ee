import { TidewireError } from '@tidewire/model';
import { Info, type Zone } from 'luxon';
import type { Cell } from '../grid.js';
import type { DateOrder, DecimalMark, ReadOptions } from '../options.js';
import { Convention } from './convention.js';

/** What is known about how one file spells its values. */
export class FileHabits {
  readonly decimal: Convention<DecimalMark>;
  readonly dateOrder: Convention<DateOrder>;
  readonly zone: Zone | undefined;

  constructor(readonly options: ReadOptions) {
    const marks = { point: 'a number with a decimal point', comma: 'a number with a decimal comma' };
    const orders = {
      dmy: 'a date with the day first',
      mdy: 'a date with the month first',
      ymd: 'a date with the year first',
    };
    this.decimal = new Convention(marks, '--decimal', options.decimal);
    this.dateOrder = new Convention(orders, '--date-order', options.dateOrder);
    const { timeZone } = options;
    this.zone = timeZone === undefined ? undefined : Info.normalizeZone(timeZone.replace(/^(?=[+-])/, 'UTC'));
    if (this.zone?.isValid === false) {
      const message = `There is no time zone ${timeZone}. Give a name such as Europe/London or UTC, or an offset such as +01:00`;
      throw new TidewireError('INVALID_PARAMETER', message);
    }
  }
}

/** The cell that is being read. */
export interface CellContext {
  readonly habits: FileHabits;
  readonly delimiter: string | undefined;
  readonly line: number;
  /** Gives a notice, once for the column. */
  note(text: string): void;
}

/** Turns people's spelling of a value into the text that its codec reads. Unknown spellings pass, for it to refuse. */
export type Respell = (cell: Cell, context: CellContext) => string;

/** Full-width forms and typographic spaces and minus signs, as ASCII. Not NFKC, which would turn 10² into 102. */
export function plainForm(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/[\u200b\u200e\u200f]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
