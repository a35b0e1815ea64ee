#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { IS_CHECKOUT, pinnedNode, ROOT } from '../tools/bootstrap/paths.js';
import { handOver } from '../tools/bootstrap/run.js';

const nodeIsOld = Number.parseInt(process.versions.node) < 24;
const node = nodeIsOld ? pinnedNode() : process.execPath;

if (!existsSync(new URL('../apps/cli/dist/main.js', import.meta.url)) || (!node && IS_CHECKOUT)) {
  console.error(
    IS_CHECKOUT
      ? `Tidewire is not built yet. Run "npm start" or "npm run build" in ${ROOT} first.`
      : 'Tidewire was installed without being built. From a git URL, install it with npm and with scripts on.',
  );
  process.exitCode = 1;
} else if (!node) {
  console.error(
    `Tidewire needs Node 24, and this is ${process.versions.node}. ` +
      'On Linux it brings its own as an optional dependency: run "npm install --include=optional". Or install Node 24.',
  );
  process.exitCode = 1;
} else if (nodeIsOld) {
  await handOver([node, ...process.execArgv, ...process.argv.slice(1)]);
} else {
  loadEnvFile(process.env.TIDEWIRE_ENV_FILE);
  const { main } = await import('../apps/cli/dist/main.js');
  await main(process.argv);
}

/** For secrets that are mounted as a file. A variable that is set already stays as it is. */
function loadEnvFile(file) {
  try {
    if (file) process.loadEnvFile(file);
  } catch (error) {
    console.error(`Could not read TIDEWIRE_ENV_FILE: ${error.message}`);
    process.exit(1);
  }
}
