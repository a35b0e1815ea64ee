/** Control codes, and the marks that break lines or turn text around. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text from files or rows, made safe for a terminal. The escapes are those of JSON, so JSON stays valid. */
export function printable(text: string, { keepsLines = false } = {}): string {
  return text.replace(UNSAFE, (code) =>
    keepsLines && code === '\n' ? code : `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
