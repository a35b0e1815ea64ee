import { PlainError } from '@tidewire/supervisor';

export interface Word {
  readonly text: string;
  readonly isQuoted: boolean;
}

/** Splits a line at spaces. Text in double quotes is one word, with the escapes of JSON. */
export function wordsOf(line: string): Word[] {
  return (line.match(/"(?:[^"\\]|\\.)*"(?!\S)|\S+/g) ?? []).map((text) => {
    if (!text.startsWith('"')) return { text, isQuoted: false };
    try {
      return { text: JSON.parse(text) as string, isQuoted: true };
    } catch {
      throw new PlainError(
        'Quoted text must end in a quote. Inside it, write \\" for a quote and \\\\ for a backslash.',
      );
    }
  });
}
