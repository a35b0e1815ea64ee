/** Spreadsheets run a cell that starts with one of these, or its full-width form. */
const AT_START = "^(?='*[^\\S\\t\\r\\n]*[\\t\\r\\n=+\\-@＝＋－＠])";
/**
 * A spreadsheet that expects semicolons or tabs also starts a cell after each of them, and after a line break, quotes
 * or no quotes. There a sign is guarded only before a call or a link, which leaves lists with dashes alone.
 */
const INSIDE = `(?<=[;\\t\\r\\n])(?='*[ "]*(?:=|[+\\-@][^;\\t\\r\\n(|!]*[(|!]))`;

const NEEDS_GUARD = new RegExp(`${AT_START}|${INSIDE}`, 'g');
const GUARD = new RegExp(`(?:${AT_START}|${INSIDE})'`, 'g');

/** Puts an apostrophe before what could run as a formula, and before apostrophes that would pass for that guard. */
export function addGuard(text: string): string {
  return text.replace(NEEDS_GUARD, "'");
}

export function removeGuard(text: string): string {
  return text.includes("'") ? text.replace(GUARD, '') : text;
}
