#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { NODE, ROOT } from '../tools/bootstrap/paths.js';
import { handOver } from '../tools/bootstrap/run.js';

const nodeIsOld = Number.parseInt(process.versions.node) < 24;

if (!existsSync(new URL('../apps/cli/dist/main.js', import.meta.url)) || (nodeIsOld && !existsSync(NODE))) {
  console.error(`Tidewire is not built yet. Run "npm start" or "npm run build" in ${ROOT} first.`);
  process.exitCode = 1;
} else if (nodeIsOld) {
  await handOver([NODE, ...process.execArgv, ...process.argv.slice(1)]);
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
