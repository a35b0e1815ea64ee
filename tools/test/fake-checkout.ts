import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { PNPM_HOME, ROOT } from '../bootstrap/paths.js';
import { launch, tempFolder } from './processes.js';

// The real scripts around a tiny CLI. pnpm and nx are shell scripts that note each call and need no network.

const PNPM = `#!/bin/sh
echo install >> calls
mkdir -p node_modules/node/bin node_modules/.bin
ln -sf '${process.execPath}' node_modules/node/bin/node
cp nx node_modules/.bin/`;

const NX = `#!/bin/sh
echo build >> calls
[ -e fail ] && exit 1
while [ -e hold ]; do sleep 0.05; done
mkdir -p apps/cli/dist
cp apps/cli/src/main.js apps/cli/dist/`;

const CLI = `export function main(argv) {
  console.log(JSON.stringify({ args: argv.slice(2), cwd: process.cwd() }));
  if (!argv.includes('--stay')) process.exit(7);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => { console.log('stopped'); process.exit(0); });
  setInterval(() => {}, 1000);
  console.log('staying');
}`;

export function fakeCheckout() {
  const root = join(tempFolder(), 'my checkout');
  const path = (name: string) => join(root, name);
  function write(name: string, text = '') {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text, { mode: 0o755 });
  }

  for (const name of ['package.json', 'bin', 'tools/bootstrap'])
    cpSync(join(ROOT, name), path(name), { recursive: true });
  write(join(relative(ROOT, PNPM_HOME), 'node_modules/.bin/pnpm'), PNPM);
  write('nx', NX);
  write('apps/cli/src/main.js', CLI);

  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
  const run = (command: string[], cwd = root) => launch(command, { cwd, env });
  return {
    path,
    write,
    run,
    start: (args: string[] = [], cwd = root) =>
      run(['npm', '--silent', '--no-update-notifier', 'start', '--', ...args], cwd),
    calls: () => (existsSync(path('calls')) ? readFileSync(path('calls'), 'utf8').trim().split('\n') : []),
  };
}
