const ASCII = /^\p{ASCII}*$/u;
const LAST_CASED_CODE_POINT = 0x1ffff;

/**
 * A change of case that maps each code point to one code point, whatever stands around it. That is what SQL's
 * `translate` can repeat: under COLLATE "C", `lower` and `upper` change only ASCII.
 */
export class LetterCase {
  private table: ReadonlyMap<string, string> | undefined;
  /** The characters that change into each character. */
  private sources: ReadonlyMap<string, readonly string[]> | undefined;

  constructor(
    readonly asciiFunction: 'lower' | 'upper',
    private readonly change: (character: string) => string,
  ) {}

  apply(text: string): string {
    if (ASCII.test(text)) return this.asciiFunction === 'lower' ? text.toLowerCase() : text.toUpperCase();
    let changed = '';
    for (const character of text) changed += this.changes.get(character) ?? character;
    return changed;
  }

  /** The arguments of `translate`, cut down to the changes that can make or spoil a match with `sought`. */
  translation(sought: string): [from: string, to: string] {
    this.sources ??= Map.groupBy(this.changes.keys(), (from) => this.changes.get(from)!);
    const involved = [...new Set(sought)].flatMap((each) => [each, ...(this.sources!.get(each) ?? [])]);
    const from = [...new Set(involved)].filter((each) => !ASCII.test(each) && this.changes.has(each)).join('');
    return [from, this.apply(from)];
  }

  private get changes(): ReadonlyMap<string, string> {
    if (this.table) return this.table;
    const table = new Map<string, string>();
    for (let code = 0; code <= LAST_CASED_CODE_POINT; code++) {
      const character = String.fromCodePoint(code);
      if (!/\p{Changes_When_Casemapped}/u.test(character)) continue;
      if (this.change(character) !== character) table.set(character, this.change(character));
    }
    return (this.table = table);
  }
}

/** Only İ has a longer lower case: an i, and a dot. */
function lower(character: string): string {
  return [...character.toLowerCase()][0]!;
}

function upper(character: string): string {
  const changed = character.toUpperCase();
  return [...changed].length === 1 ? changed : character;
}

export const LOWER: LetterCase = new LetterCase('lower', lower);
export const UPPER: LetterCase = new LetterCase('upper', upper);
/** Going through upper case brings σ and ς together. */
export const FOLDED: LetterCase = new LetterCase('lower', (character) => lower(upper(character)));
