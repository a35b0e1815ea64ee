import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildInputs, buildOutputs, installInputs, installOutputs } from './fingerprints.js';
import { withLock } from './lock.js';
import { PNPM, PNPM_HOME, ROOT, STATE, toolEnv } from './paths.js';
import { runStep } from './run.js';

/** CI keeps pnpm from asking questions, and NODE_ENV from leaving out the compiler. */
export const INSTALL_ENV = { CI: 'true', NODE_ENV: 'development' };

export const INSTALL = {
  name: 'install',
  title: 'Installing Node and the dependencies',
  inputs: installInputs,
  outputs: installOutputs,
  async run() {
    if (!existsSync(PNPM_HOME)) await installPnpm();
    await mustRun(['pnpm', 'install', '--frozen-lockfile'], INSTALL_ENV);
  },
};

export const BUILD = {
  name: 'build',
  title: 'Building',
  inputs: buildInputs,
  outputs: buildOutputs,
  run: () => mustRun(['nx', 'run-many', '-t', 'build']),
};

/** Runs each step whose inputs or outputs differ from what they were at its last success. */
export async function setUp(steps) {
  if (steps.every(isCurrent)) return;
  const onWait = (pid) => console.error(`Waiting for another set-up of this checkout (pid ${pid})`);
  await withLock(join(STATE, 'lock'), onWait, async () => {
    for (const step of steps) if (!isCurrent(step)) await perform(step);
  });
}

const stampOf = (step) => join(STATE, `${step.name}.stamp`);

function isCurrent(step) {
  try {
    return readFileSync(stampOf(step), 'utf8') === step.inputs() + step.outputs();
  } catch {
    return false;
  }
}

async function perform(step) {
  console.error(`${step.title}...`);
  rmSync(stampOf(step), { force: true });
  // Read first, so that an edit made during the step counts as a change next time.
  const inputs = step.inputs();
  await step.run();
  writeFileSync(stampOf(step), inputs + step.outputs());
}

async function installPnpm() {
  const draft = `${PNPM_HOME}.new`;
  rmSync(draft, { recursive: true, force: true });
  // An "npm install -g" or "npm pack --dry-run" that is preparing us passes its flags on in the environment.
  await mustRun([
    'npm',
    'install',
    '--prefix',
    draft,
    '--no-global',
    '--no-dry-run',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    PNPM,
  ]);
  renameSync(draft, PNPM_HOME);
}

export async function mustRun(command, env) {
  if (!(await runStep(command, { cwd: ROOT, env: { ...toolEnv(), ...env } }))) {
    throw new Error(`"${command.join(' ')}" failed: see above.`);
  }
}
