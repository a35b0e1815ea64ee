import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PNPM = 'pnpm@12.29.0';

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
/** Outside node_modules, which pnpm may empty. */
export const STATE = join(ROOT, '.tidewire', 'setup');
export const PNPM_HOME = join(STATE, PNPM);
/** The Node that package.json pins. */
export const NODE = join(ROOT, 'node_modules', 'node', 'bin', 'node');

/** An environment in which `node`, `pnpm` and the workspace's tools are the pinned ones. */
export function toolEnv() {
  const bins = [ROOT, PNPM_HOME].map((folder) => join(folder, 'node_modules', '.bin'));
  return { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter), NX_DAEMON: 'false', NX_TUI: 'false' };
}
