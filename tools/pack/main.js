// `prepare` readies a built checkout for npm to pack. `dependencies` rewrites the lists in the root's package.json.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../bootstrap/paths.js';
import { assertDependenciesCurrent, dependencyFields } from './dependencies.js';
import { linkBuiltFiles } from './link.js';
import { readJson } from './workspace.js';

const TASKS = {
  prepare() {
    assertDependenciesCurrent(ROOT);
    linkBuiltFiles(ROOT);
  },
  dependencies() {
    const file = join(ROOT, 'package.json');
    writeFileSync(file, `${JSON.stringify({ ...readJson(file), ...dependencyFields(ROOT) }, undefined, 2)}\n`);
  },
};

try {
  TASKS[process.argv[2]]();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
