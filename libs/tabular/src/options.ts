import type { Notice } from './place.js';

export type DecimalMark = 'point' | 'comma';
export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export type DateNumbers = 'excel' | 'compact' | 'seconds' | 'milliseconds';

/** Each option settles something that a file may leave open. Messages name it as its flag: `--date-order`. */
export interface ReadOptions {
  /** For text with no byte-order mark. */
  readonly encoding?: string;
  /** One character, or `tab`. */
  readonly delimiter?: string;
  /** One character. The default is `"`. */
  readonly quote?: string;
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** What a bare number in a date column counts. */
  readonly dateNumbers?: DateNumbers;
  /** For times with no offset: an IANA name, `UTC`, or an offset such as `+01:00`. */
  readonly timeZone?: string;
  /** Unquoted texts that stand for an empty cell. */
  readonly null?: readonly string[];
  /** What `""` is in a text column. */
  readonly quotedEmpty?: 'text' | 'null';
  /** The only sheet of a workbook to read. */
  readonly sheet?: string;
  /** Field names, by the heading that the file uses. */
  readonly rename?: Readonly<Record<string, string>>;
  /** Headings of columns to leave out. */
  readonly ignore?: readonly string[];
  /** What to do with a row that looks like a row of totals. */
  readonly totals?: 'skip' | 'keep';
  /** Takes a row with too few cells as ending in empty ones. */
  readonly padRows?: boolean;
  /** Gives a row that has the wrong width or a bad value with its `fault`, and goes on. */
  readonly keepsBadRows?: boolean;
  readonly onNotice?: (notice: Notice) => void;
  /** The share of the file that has been read, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}
