import { showValue } from '@tidewire/model';
import { MAX_LENGTH, MAX_TOKENS } from './limits.js';
import { refuse } from './refusal.js';

export interface Token {
  readonly kind: 'name' | 'number' | 'text' | 'symbol' | 'end';
  /** For text, its value. */
  readonly text: string;
  readonly at: number;
}

const SPACE = /\s*/y;
const TOKEN = /([A-Za-z_]\w*)|(\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)L?|\|\||&&|[=!<>]=|[-+*/<>!().,]/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const MEANT: Record<string, string> = { '=': '==', '&': '&&', '|': '||' };

export function tokenize(source: string): Token[] {
  if (source.length > MAX_LENGTH) refuse(MAX_LENGTH, `the text is longer than the limit of ${MAX_LENGTH} characters`);
  const tokens: Token[] = [];
  for (let at = skipSpace(source, 0); at < source.length; at = skipSpace(source, at)) {
    if (tokens.length === MAX_TOKENS) refuse(at, `there are more than ${MAX_TOKENS} names, values and operators`);
    if (source[at] === "'" || source[at] === '"') {
      const end = closingQuote(source, at);
      tokens.push({ kind: 'text', text: textValue(source.slice(at + 1, end), at), at });
      at = end + 1;
      continue;
    }
    TOKEN.lastIndex = at;
    const [whole, name, number] = TOKEN.exec(source) ?? refuseCharacter(source, at);
    tokens.push({ kind: name ? 'name' : number ? 'number' : 'symbol', text: number ?? whole, at });
    at += whole.length;
  }
  tokens.push({ kind: 'end', text: '', at: source.length });
  return tokens;
}

function skipSpace(source: string, at: number): number {
  SPACE.lastIndex = at;
  SPACE.test(source);
  return SPACE.lastIndex;
}

function closingQuote(source: string, start: number): number {
  for (let at = start + 1; at < source.length; at += source[at] === '\\' ? 2 : 1) {
    if (source[at] === source[start]) return at;
  }
  return refuse(start, 'this quote is never closed');
}

/** An unknown escape keeps its backslash, so that a pattern may say `\d`. */
function textValue(quoted: string, at: number): string {
  const text = quoted.replace(/\\(?:u([\da-fA-F]{4})|([nrt'"\\]))/g, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
  );
  if (text.includes('\0') || !text.isWellFormed()) refuse(at, 'text must be well-formed Unicode with no NUL character');
  return text;
}

function refuseCharacter(source: string, at: number): never {
  const character = String.fromCodePoint(source.codePointAt(at)!);
  const meant = MEANT[character];
  refuse(at, `unexpected ${showValue(character)}${meant ? `. Did you mean ${meant}?` : ''}`);
}
