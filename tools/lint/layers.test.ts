import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

// The project's real configuration, less the rules that need the file to exist.
const eslint = new ESLint({
  cwd: fileURLToPath(new URL('../..', import.meta.url)),
  overrideConfig: tseslint.configs.disableTypeChecked,
});

async function complaints(filePath: string, target: string) {
  const [{ messages }] = await eslint.lintText(`export { thing } from '${target}';`, { filePath });
  return messages.map(({ message }) => message);
}

test.each([
  ['libs/model/src/a.ts', '@tidewire/db', 'A lib imports only earlier layers'],
  ['libs/model/src/a.ts', '@tidewire/embedded', 'A lib imports only earlier layers'],
  ['libs/service/src/a.ts', '@tidewire/gateway', 'A lib imports only earlier layers'],
  ['libs/db/src/a.ts', 'tidewire', 'A lib imports only earlier layers'],
  ['libs/unlisted/src/a.ts', '@tidewire/model', 'Give this lib a layer'],
  ['apps/gateway/src/a.ts', '@tidewire/relay', 'Apps import libs, and never each other'],
  ['libs/db/src/a.ts', '@nestjs/common', 'Only apps and the service lib use Nest'],
  ['libs/db/src/a.ts', '../../model/src/index.js', 'Import another package by its name'],
  ['apps/gateway/src/a.ts', '../../relay/dist/main.js', 'Import another package by its name'],
  ['apps/gateway/src/a.ts', '../../../libs/db/src/index.js', 'Import another package by its name'],
  ['examples/alpha/src/a.ts', '@tidewire/model', "Examples use only what 'tidewire' exports"],
])('%s may not import %s', async (file, target, message) => {
  expect(await complaints(file, target)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['libs/db/src/a.ts', '@tidewire/model'],
  ['libs/db/src/deep/a.ts', '../b.js'],
  ['libs/service/src/a.ts', '@nestjs/common'],
  ['apps/gateway/src/a.ts', '@tidewire/service'],
  ['examples/alpha/src/a.ts', 'tidewire'],
])('%s may import %s', async (file, target) => {
  expect(await complaints(file, target)).toEqual([]);
});
