import { inspect } from 'node:util';
import { TidewireError } from '@tidewire/model';

// By name, so that no command loads a lib just for its error.
const PLAIN_ERRORS = ['PlainError', 'DefinitionError', 'ScheduleError'];

/** An error that was meant for people is its message alone. Any other comes with its stack. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error) || !(error instanceof TidewireError || PLAIN_ERRORS.includes(error.name)))
    return inspect(error);
  return typeof error.cause === 'string' ? `${error.message}: ${error.cause}` : error.message;
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, undefined, 2));
}

/** Prints columns that line up. The first row is the heading. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0]!.map((_, at) => rows.reduce((widest, row) => Math.max(widest, row[at]!.length), 0));
  for (const row of rows)
    console.log(
      row
        .map((cell, at) => cell.padEnd(widths[at]!))
        .join('  ')
        .trimEnd(),
    );
}

export function shellQuote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
