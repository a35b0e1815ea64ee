import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PNPM = 'pnpm@12.29.0';

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
/** Outside node_modules, which pnpm may empty. */
export const STATE = join(ROOT, '.tidewire', 'setup');
export const PNPM_HOME = join(STATE, PNPM);
/** The Node that package.json pins. */
export const NODE = join(ROOT, 'node_modules', 'node', 'bin', 'node');

/** False in the package, once it is installed. */
export const IS_CHECKOUT = existsSync(join(ROOT, 'apps', 'cli', 'src'));

/** The pinned Node of a checkout or of the package, if it is installed. */
export function pinnedNode() {
  if (existsSync(NODE)) return NODE;
  try {
    return createRequire(import.meta.url).resolve(`node-${process.platform}-${process.arch}/bin/node`);
  } catch {
    return undefined;
  }
}

/** An environment in which `node`, `pnpm` and the workspace's tools are the pinned ones. */
export function toolEnv() {
  const bins = [ROOT, PNPM_HOME].map((folder) => join(folder, 'node_modules', '.bin'));
  return { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter), NX_DAEMON: 'false', NX_TUI: 'false' };
}
