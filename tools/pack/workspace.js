import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** Every app and lib that the root's `files` does not leave out. */
export function shippedPackages(root) {
  const { files } = readJson(join(root, 'package.json'));
  return globSync('{apps,libs}/*/package.json', { cwd: root })
    .sort()
    .map(dirname)
    .filter((path) => !files.includes(`!${path}`))
    .map((path) => ({ path, folder: join(root, path), manifest: readJson(join(root, path, 'package.json')) }));
}

/** A package's built code and types. */
export function builtFiles({ folder }) {
  return globSync('dist/**/*.{js,d.ts}', { cwd: folder }).map((path) => join(folder, path));
}

/** The compiler leaves the output of a source file that has gone. */
export function isOrphan(file) {
  const map = file.replace(/\.(js|d\.ts)$/, '.js.map');
  if (!existsSync(map)) return false;
  const { sources } = readJson(map);
  return sources.length === 1 && !existsSync(join(dirname(map), sources[0]));
}
