import type { Readable } from 'node:stream';

export const LONGEST_LINE = 2 ** 20;

/** Calls `onLine` for each line that is not empty. Splits one over the limit, so that memory stays bounded. */
export async function readLines(stream: Readable, onLine: (line: string) => void): Promise<void> {
  let rest = '';
  for await (const chunk of stream.setEncoding('utf8') as AsyncIterable<string>) {
    const lines = (rest + chunk).split('\n');
    rest = lines.at(-1)!.length < LONGEST_LINE ? lines.pop()! : '';
    for (const line of lines) if (line) onLine(line);
  }
  if (rest) onLine(rest);
}
