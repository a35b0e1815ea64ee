import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { builtFiles, isOrphan, readJson, shippedPackages } from './workspace.js';

const WORKSPACE_NAME = /(['"])(@tidewire\/[\w-]+)(\/[^'"]*)?\1/g;
/** The maps stay behind, with the source that they point to. */
const MAP_COMMENT = /^\/\/# sourceMappingURL=.*$/m;

/**
 * Makes the built files name each other by relative paths, as one package has no workspace to find them through.
 * The checkout runs them just as well, and its next build puts them back.
 */
export function linkBuiltFiles(root) {
  const packages = shippedPackages(root);
  const byName = new Map(packages.map((each) => [each.manifest.name, each]));
  for (const file of packages.flatMap(builtFiles)) {
    if (isOrphan(file)) {
      rmSync(file);
      continue;
    }
    const pathOf = (_, quote, name, subpath = '') => {
      const target = entryOf(byName.get(name), `.${subpath}`);
      if (!target) throw new Error(`${relative(root, file)} names ${name}${subpath}, which the package does not have.`);
      return quote + relative(dirname(file), target).replace(/^(?!\.\.\/)/, './') + quote;
    };
    const text = readFileSync(file, 'utf8');
    const linked = text.replace(WORKSPACE_NAME, pathOf).replace(MAP_COMMENT, '');
    if (linked === text) continue;
    // An app may be running from these files.
    writeFileSync(`${file}.new`, linked);
    renameSync(`${file}.new`, file);
  }
  const missing = Object.values(readJson(join(root, 'package.json')).exports).find(
    (path) => !existsSync(join(root, path)),
  );
  if (missing) throw new Error(`package.json exports ${missing}, which the build did not make.`);
}

function entryOf(owner, subpath) {
  const exports = owner?.manifest.exports;
  const path = typeof exports === 'string' ? subpath === '.' && exports : exports?.[subpath];
  return typeof path === 'string' ? join(owner.folder, path) : undefined;
}
