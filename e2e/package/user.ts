import { delimiter } from 'node:path';
import { until } from '@tidewire/fixtures';
import { ROOT } from '../../tools/bootstrap/paths.js';
import { launch } from '../../tools/test/processes.js';

/** A shell as a user has it: with the machine's own Node and npm, and nothing of the checkout. */
const USER_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_|INIT_CWD)/i.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  TIDEWIRE_DEMO_PASSWORD: 'a demo password',
  SCARF_ANALYTICS: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

export const start = (cwd: string, command: string[], env = {}) =>
  launch(command, { cwd, env: { ...USER_ENV, ...env } });

export async function run(cwd: string, ...command: string[]) {
  const child = start(cwd, command);
  if ((await child.closed) !== 0) throw new Error(`${command.join(' ')} failed:\n${child.output}`);
  return child.output;
}

/** Runs `tidewire dev`, and logs in as admin. */
export async function dev(cwd: string, tidewire: string) {
  const child = start(cwd, [tidewire, 'dev', '--port', '0']);
  const url = await Promise.race([
    until(() => /is ready at (\S+)/.exec(child.output)[1], 180_000),
    child.closed.then(() => Promise.reject(new Error(child.output))),
  ]);
  const body = JSON.stringify({ DETAILS: { USER_NAME: 'admin', PASSWORD: USER_ENV.TIDEWIRE_DEMO_PASSWORD } });
  const login = await (await fetch(`${url}/event-login-auth`, { method: 'POST', body })).json();
  return { url, token: login.SESSION_AUTH_TOKEN, child };
}
