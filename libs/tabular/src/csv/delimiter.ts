import { LIMITS } from '../limits.js';

/** In order of preference. */
const DELIMITERS = [',', ';', '\t', '|'];

export interface Dialect {
  readonly delimiter: string;
  readonly quote: string;
}

export const isDelimiter = (text: string): boolean => /^[\t !#-~]$/.test(text);
export const isQuote = (text: string): boolean => /^[!-/:-@[-`{-~]$/.test(text);

/** Excel's hint, on a file's first line. */
export const SEP_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?:[\r\n]|$)/i;

/** The delimiter under which some line has the most known headings or, with none to go by, that is on most lines. */
export function detectDelimiter(start: string, quote: string, isHeading?: (text: string) => boolean): string {
  const lines = (quote === '"' ? start : start.replaceAll('"', '').replaceAll(quote, '"'))
    .replace(/"[^"]*("|$)/g, (quoted) => quoted.replace(/[",;\t|\r\n]/g, ''))
    .split(/[\r\n]+/)
    .filter((line) => /[^\s,;|]/.test(line))
    .slice(0, LIMITS.rowsToHeader);
  const scores = DELIMITERS.map((delimiter) =>
    isHeading
      ? Math.max(0, ...lines.map((line) => line.split(delimiter).filter(isHeading).length))
      : lines.filter((line) => line.includes(delimiter)).length,
  );
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!;
}
