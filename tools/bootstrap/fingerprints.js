import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { NODE, PNPM, PNPM_HOME, ROOT } from './paths.js';

const PACKAGE_FOLDERS = ['apps', 'libs', 'examples'];
const INSTALL_SETTINGS = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml'];
const BUILD_SETTINGS = ['nx.json', 'tsconfig.base.json'];
const SOURCE = /(?<!\.test)\.([cm]?[jt]sx?|json|css|html|svg)$/;

function filesBelow(folder) {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  return entries
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(join(folder, entry.name)) : [join(folder, entry.name)]))
    .sort();
}

const packageFiles = () => PACKAGE_FOLDERS.flatMap((folder) => filesBelow(join(ROOT, folder)));
const manifests = () => packageFiles().filter((file) => basename(file) === 'package.json' && !isOutput(file));
const isOutput = (file) => file.slice(ROOT.length).split(sep).includes('dist');
const inRoot = (names) => names.map((name) => join(ROOT, name));
const contents = (files) => files.filter(existsSync).flatMap((file) => [file, readFileSync(file)]);

function digest(parts) {
  return parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256')).digest('hex');
}

export function installInputs() {
  return digest([PNPM, process.platform, process.arch, ...contents([...inRoot(INSTALL_SETTINGS), ...manifests()])]);
}

export function installOutputs() {
  const modules = manifests().map((file) => join(dirname(file), 'node_modules'));
  return digest([NODE, PNPM_HOME, ...modules].filter(existsSync));
}

export function buildInputs() {
  const sources = packageFiles().filter((file) => SOURCE.test(file) && !isOutput(file));
  return digest(contents([...inRoot([...INSTALL_SETTINGS, ...BUILD_SETTINGS]), ...sources]));
}

export function buildOutputs() {
  return digest(
    packageFiles()
      .filter(isOutput)
      .map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`),
  );
}
