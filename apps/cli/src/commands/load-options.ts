import type { ReadOptions } from '@tidewire/tabular';
import { InvalidArgumentError, Option, type Command } from 'commander';

export type SpellingOptions = Pick<ReadOptions, 'decimal' | 'dateOrder' | 'dateNumbers' | 'timeZone'>;

export function commaList(text: string): string[] {
  return text.split(',').flatMap((name) => name.trim() || []);
}

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function renaming(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as HEADING=FIELD.');
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

/** The options that settle how a value is read. */
export function addSpellingOptions(command: Command): Command {
  const counts = ['excel', 'compact', 'seconds', 'milliseconds'];
  return command
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2025').choices(['dmy', 'mdy', 'ymd']))
    .addOption(new Option('--date-numbers <kind>', 'what a bare number in a date field counts').choices(counts))
    .option('--time-zone <zone>', 'the zone of times with no offset, such as UTC or Europe/London');
}

/** The options that settle how a file is read. */
export function addReadOptions(command: Command): Command {
  return addSpellingOptions(command.optionsGroup('Where a file leaves something open:'))
    .option('--encoding <name>', 'the code page, such as windows-1252')
    .option('--delimiter <character>', 'what parts the cells, or "tab"')
    .option('--sheet <name>', 'read only this sheet of a workbook')
    .option('--null <text>', 'read this text as an empty cell (repeatable)', repeated)
    .addOption(new Option('--quoted-empty <meaning>', 'what "" is in a text field').choices(['text', 'null']))
    .option('--rename <heading=field>', 'read a column into a field of another name (repeatable)', renaming)
    .option('--ignore <heading>', 'leave a column out (repeatable)', repeated)
    .addOption(new Option('--totals <action>', 'what to do with a row of totals').choices(['skip', 'keep']))
    .option('--pad-rows', 'take a short row as ending in empty cells');
}
