import { createInterface } from 'node:readline';
import { PlainError } from '@tidewire/supervisor';

const MAX_INPUT_BYTES = 65_536;

/** From the environment, the terminal or standard input. Never from an argument, which other users can see. */
export async function readPassword(): Promise<string> {
  const password = process.env.TIDEWIRE_USER_PASSWORD || (await (process.stdin.isTTY ? askTwice() : firstLine()));
  if (!password)
    throw new PlainError('No password was given. Send it on standard input, or set TIDEWIRE_USER_PASSWORD.');
  return password;
}

async function firstLine(): Promise<string> {
  let text = '';
  for await (const chunk of process.stdin.setEncoding('utf8')) {
    text += chunk as string;
    if (text.includes('\n') || text.length > MAX_INPUT_BYTES) break;
  }
  return text.split(/\r?\n/)[0]!;
}

async function askTwice(): Promise<string> {
  // With no output, what is typed is not shown.
  const terminal = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    const line = await lines.next();
    process.stderr.write('\n');
    return line.done ? '' : line.value;
  };
  try {
    const password = await ask('Password: ');
    if (password && password !== (await ask('Again: '))) throw new PlainError('The two passwords differ.');
    return password;
  } finally {
    terminal.close();
  }
}
