import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// Each file marks what must not compile with @ts-expect-error, which is itself an error where the code compiles.
test.each(['typescript', 'ts7'])('the type tests hold under %s', (compiler) => {
  const { stdout, status } = spawnSync(
    process.execPath,
    [path(`../../../node_modules/${compiler}/bin/tsc`), '-p', path('../test/types')],
    { encoding: 'utf8' },
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
