import { messageOf, parseExactJson, showValue } from '@tidewire/model';
import { malformed, MAX_DEPTH, tooDeep } from './reading.js';

export function readJson(name: string, text: string): unknown {
  try {
    // Checked first, as the exact parser recurses.
    checkStructure(name, text);
    return parseExactJson(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // V8 quotes the text around the fault, which may be a secret.
    const cause = messageOf(error).replace(/, (\.\.\.)?".*$|^".*$/s, '');
    throw malformed(name, `is not valid JSON${cause && `: ${cause}`}`);
  }
}

/** Finds deep nesting, and a repeated key, of which `JSON.parse` would silently keep the last. */
function checkStructure(name: string, text: string): void {
  const open: Set<string>[] = [];
  let [start, end] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (start = at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      end = at + 1;
    } else if (character === '{' || character === '[') {
      if (open.push(new Set()) > MAX_DEPTH) throw tooDeep(name);
    } else if (character === '}' || character === ']') {
      open.pop();
    } else if (character === ':' && end > start) {
      const quoted = text.slice(start, end);
      const key = quoted.includes('\\') ? (JSON.parse(quoted) as string) : quoted.slice(1, -1);
      if (open.at(-1)?.has(key)) throw malformed(name, `has ${showValue(key)} twice in one object`);
      open.at(-1)?.add(key);
      start = end;
    }
  }
}
