import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

interface Declaration {
  readonly node: { readonly source?: { value: string } | null };
}

function shorten({ node: { source } }: Declaration, { filename }: { filename?: string }): void {
  const stem = /^(\.\.?\/.*)\.js$/.exec(source?.value ?? '')?.[1];
  if (!source || !stem || !filename) return;
  const has = (ending: string): boolean => existsSync(resolve(dirname(filename), stem + ending));
  if (has('.ts') && !['', '.js', '.mjs', '.cjs'].some(has)) source.value = stem;
}

/**
 * A Babel plugin that turns `./tables.js` into `./tables` where the file is `tables.ts`. jiti tries some 150 other paths for
 * the first, which takes 8 ms an import, and four for the second. Unlike `./tables.ts`, that survives a rename in its cache.
 */
export const shortImports: object = {
  visitor: { ImportDeclaration: shorten, ExportNamedDeclaration: shorten, ExportAllDeclaration: shorten },
};
