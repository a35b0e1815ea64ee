import { relative } from 'node:path';

/** A clean clone has no timings, and Jest's guess by size would leave the longest files to run alone at the end. */
const SLOWEST_FIRST = ['e2e/package.test', 'e2e/faults.test', 'libs/schema/', 'e2e/', 'examples/', ''];

export default class SlowestFirst {
  sort(tests) {
    const rank = ({ path, context }) =>
      SLOWEST_FIRST.findIndex((start) => relative(context.config.rootDir, path).startsWith(start));
    return tests.toSorted((left, right) => rank(left) - rank(right) || left.path.localeCompare(right.path));
  }

  cacheResults() {}
}
