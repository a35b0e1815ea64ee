import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '@tidewire/app';
import { cacheFolder } from '@tidewire/embedded';
import { DefinitionError, messageOf } from '@tidewire/model';
import * as tidewire from '@tidewire/sdk';
import { createJiti } from 'jiti';
import * as zod from 'zod';
import { transformWithShortImports } from './short-imports.js';

const CONFIG_FILE = 'tidewire.config.ts';

/** Runs an app's `tidewire.config.ts` afresh, with no build step. */
export async function loadApp(appDir: string): Promise<App> {
  const file = join(appDir, CONFIG_FILE);
  if (!existsSync(file))
    throw new DefinitionError(`There is no ${CONFIG_FILE} in ${appDir}. Name the app's folder with --app`);
  const jiti = createJiti(import.meta.url, {
    // The app must get the very modules that this process runs, whatever its own folder has installed.
    virtualModules: { tidewire, zod },
    moduleCache: false,
    fsCache: join(cacheFolder(), 'transformed'),
    transform: transformWithShortImports,
  });
  const app = await jiti.import<App | undefined>(file, { default: true }).catch((error: unknown) => {
    const isOwn = (line: string): boolean => line.includes(appDir) && !line.split(appDir)[1]!.includes('node_modules');
    const frame = (error as Error).stack?.split('\n').find((line) => /^\s+at /.test(line) && isOwn(line));
    const place = frame ? `\n  in ${/\(?([^()]+?:\d+):\d+\)?$/.exec(frame.replace(/^\s+at (async )?/, ''))?.[1]}` : '';
    throw new DefinitionError(`The app cannot be loaded: ${messageOf(error)}${place}`, { cause: error });
  });
  if (app?.kind !== 'app') throw new DefinitionError(`${file} must have "export default defineApp({ ... })"`);
  return app;
}
