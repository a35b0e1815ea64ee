import { once } from 'node:events';
import { relative } from 'node:path';
import { watch } from 'chokidar';

/** An editor's save, or a checkout, comes as several events. */
const QUIET_MS = 150;
const NOT_SOURCE = /(^|[\\/])(\.[^\\/]+|node_modules|dist)([\\/]|$)|\.(test|spec|d)\.[cm]?[jt]s$/;
const SOURCE_FILE = /\.([cm]?[jt]s|json|ya?ml|sql)$/;

/** Calls `reload` after a source file changes, one call at a time. */
export async function watchApp(appDir: string, dataDir: string, reload: () => Promise<void>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  let last = Promise.resolve();
  let isQueued = false;
  const queue = (): void => {
    if (isQueued) return;
    isQueued = true;
    last = last.then(() => {
      isQueued = false;
      return reload();
    });
  };
  const watcher = watch(appDir, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) =>
      path === dataDir || NOT_SOURCE.test(relative(appDir, path)) || (!!stats?.isFile() && !SOURCE_FILE.test(path)),
  });
  watcher.on('all', (event) => {
    if (event.endsWith('Dir')) return;
    clearTimeout(timer);
    timer = setTimeout(queue, QUIET_MS);
  });
  await once(watcher, 'ready');
}
