import { createInterface, type Interface } from 'node:readline';
import { createPool, Transactions } from '@tidewire/db';
import { didYouMean, showValue, TidewireError, type DataModel } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { systemUser } from '@tidewire/transfer';
import type { SpellingOptions } from '../commands/load-options.js';
import { describeError } from '../output.js';
import { printable } from '../printable.js';
import { CRITERIA_COMMANDS } from './criteria-commands.js';
import { MODEL_COMMANDS } from './model-commands.js';
import { READ_COMMANDS } from './read-commands.js';
import { listing, printResult, type Result } from './result.js';
import { ShellState, type ShellCommand } from './shell-state.js';
import { wordsOf } from './words.js';
import { WRITE_COMMANDS } from './write-commands.js';

export interface ShellOptions extends SpellingOptions {
  readonly model: DataModel;
  readonly databaseUrl: string;
  readonly timeZone: string;
  /** With none, commands come from standard input. */
  readonly commands: readonly string[];
  readonly user?: string;
  readonly json?: boolean;
}

const COMMANDS: ShellCommand[] = [
  ...MODEL_COMMANDS,
  ...READ_COMMANDS,
  ...WRITE_COMMANDS,
  ...CRITERIA_COMMANDS,
  {
    usage: 'help',
    help: 'list the commands; quit leaves the shell',
    run: () => listing(COMMANDS.map(({ usage, help }) => ({ command: usage, does: help }))),
  },
];
const BY_NAME = new Map(
  COMMANDS.flatMap((command) =>
    [command.usage.split(' ')[0]!, ...(command.aliases ?? [])].map((name) => [name, command]),
  ),
);

/** Returns whether all went well. A script stops at its first failure; a person carries on. */
export async function runShell(options: ShellOptions): Promise<boolean> {
  const { model, databaseUrl, commands, user = systemUser(), json = false } = options;
  const pool = createPool({ url: databaseUrl, schema: model.name, applicationName: 'tidewire db' }, 1);
  const shell = new ShellState(new Transactions(model, pool), user, options.timeZone, options);
  const isInteractive = commands.length === 0 && process.stdin.isTTY;
  const input = commands.length > 0 ? undefined : openInput(isInteractive);
  const prompt = (): void => {
    input?.setPrompt(`${shell.selection?.source.name ?? model.name}${shell.mayWrite ? ' (write)' : ''}> `);
    if (isInteractive && !process.stdin.readableEnded && !process.stdin.isPaused()) input?.prompt();
  };
  try {
    prompt();
    for await (const line of input ?? commands) {
      if (/^\s*(quit|exit)\s*$/i.test(line)) break;
      try {
        const result = await execute(shell, line);
        if (result) printResult(result, json);
      } catch (error) {
        if (!(error instanceof PlainError || error instanceof TidewireError)) throw error;
        console.error(printable(describeError(error)));
        if (!isInteractive) return false;
      }
      prompt();
    }
    return true;
  } finally {
    input?.close();
    await pool.end();
  }
}

function openInput(isInteractive: boolean): Interface {
  if (!isInteractive) return createInterface({ input: process.stdin, crlfDelay: Infinity });
  console.error('Type help for the commands, and quit to leave.');
  const completer = (start: string): [string[], string] => [
    [...BY_NAME.keys()].filter((name) => name.startsWith(start)),
    start,
  ];
  return createInterface({ input: process.stdin, output: process.stderr, completer });
}

async function execute(shell: ShellState, line: string): Promise<Result | void> {
  if (/^\s*(#|$)/.test(line)) return;
  const name = /\S+/.exec(line)![0];
  const text = line.trim().slice(name.length).trim();
  const command = [...BY_NAME].find(([each]) => each.toLowerCase() === name.toLowerCase())?.[1];
  if (!command) {
    throw new PlainError(`There is no command ${showValue(name)}${didYouMean(name, BY_NAME.keys()) || '. Try help.'}`);
  }
  const words = command.takesLine && text ? [{ text, isQuoted: false }] : wordsOf(text);
  const parameters = command.usage.match(/(?<= )(\[.*?\]|\S+)/g) ?? [];
  const least = parameters.filter((parameter) => !parameter.startsWith('[')).length;
  const most = command.usage.includes('...') ? Infinity : parameters.length;
  if (words.length < least || words.length > most) throw new PlainError(`Write: ${command.usage}`);
  return command.run(shell, words);
}
