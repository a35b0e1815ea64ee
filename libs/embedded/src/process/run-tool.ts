import { text } from 'node:stream/consumers';
import { PlainError } from '../plain-error.js';
import { TetheredProcess } from './tethered-process.js';

const TIME_LIMIT_MS = 300_000;

/** Runs a command to its end and gives what it printed. A failure names the command and quotes its complaint. */
export async function runTool(command: readonly string[], env: NodeJS.ProcessEnv, cwd?: string): Promise<string> {
  const { child, ended } = new TetheredProcess(command, { env, cwd, output: 'pipe' });
  const timer = setTimeout(() => child.kill('SIGKILL'), TIME_LIMIT_MS);
  const [how, output, errors] = await Promise.all([ended, text(child.stdout!), text(child.stderr!)]);
  clearTimeout(timer);
  if (child.exitCode !== 0) throw new PlainError(`${command.join(' ')} ${how}: ${lastLines(errors || output)}`);
  return output;
}

export function lastLines(output: string): string {
  return output.trim().split('\n').slice(-6).join('\n');
}
