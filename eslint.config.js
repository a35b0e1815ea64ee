import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layerRules } from './tools/lint/layers.js';

const TESTS = ['**/*.test.ts', '**/test/**', 'e2e/**'];
const FOR_BROWSERS = ['apps/console/**', 'libs/{client,elements,react}/**'];

export default defineConfig(
  { ignores: ['**/dist', '**/.tidewire', '.nx'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // One program for all the servers' code. With one for each package, ESLint runs out of memory.
    files: ['{apps,libs}/*/src/**/*.ts'],
    ignores: FOR_BROWSERS,
    languageOptions: { parserOptions: { projectService: false, project: 'tools/lint/tsconfig.json' } },
  },
  {
    files: TESTS,
    extends: [tseslint.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  { files: ['examples/*/page/**'], languageOptions: { globals: globals.browser } },
  layerRules,
);
