import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { messageOf } from '@tidewire/model';
import { Window, Zone } from '@tidewire/windows';

function windowOf(line: string): { dstart: string; dend: string } {
  const given: unknown = JSON.parse(line);
  if (typeof given !== 'object' || given === null) throw new Error('A line must be a JSON object');
  const textOf = (name: string): string => {
    const value = (given as Record<string, unknown>)[name] ?? '';
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    throw new Error(`${name} must be text`);
  };
  const window = new Window({
    version: Number(textOf('version') || 3),
    size: textOf('size'),
    shiftBy: textOf('shift_by'),
    truncateTo: textOf('truncate_to'),
    location: textOf('location'),
    offset: textOf('offset'),
  });
  if (!textOf('at')) throw new Error('at, the scheduled time, is required');
  const { start, end } = window.at(Zone.UTC.parse(textOf('at')));
  return { dstart: window.zone.format(start), dend: window.zone.format(end) };
}

/** One line out for each line in that is not blank, whatever is wrong with it. */
export async function answerLines(): Promise<void> {
  process.stdout.on('error', () => process.exit());
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    if (!line.trim()) continue;
    let answer: object;
    try {
      answer = windowOf(line.trim());
    } catch (error) {
      answer = { error: messageOf(error) };
    }
    if (!process.stdout.write(`${JSON.stringify(answer)}\n`)) await once(process.stdout, 'drain');
  }
}
