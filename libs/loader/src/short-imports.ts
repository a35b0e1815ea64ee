import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { createJiti, type TransformOptions, type TransformResult } from 'jiti';

interface Declaration {
  readonly node: { readonly source?: { value: string } | null };
}

/**
 * jiti's own transform, which also turns `./tables.js` into `./tables` where the file is `tables.ts`. jiti tries some 150
 * other paths for the first and four for the second. Unlike `./tables.ts`, that stays right in its cache after a rename.
 */
export function transformWithShortImports(options: TransformOptions): TransformResult {
  const shorten = ({ node: { source } }: Declaration): void => {
    const stem = /^(\.\.?\/.*)\.js$/.exec(source?.value ?? '')?.[1];
    if (!source || !stem) return;
    const has = (ending: string): boolean => existsSync(resolve(dirname(options.filename!), stem + ending));
    if (has('.ts') && !['', '.js', '.mjs', '.cjs'].some(has)) source.value = stem;
  };
  const visitor = { ImportDeclaration: shorten, ExportNamedDeclaration: shorten, ExportAllDeclaration: shorten };
  const { transform } = createJiti(import.meta.url, { fsCache: false }).options;
  return transform!({ ...options, babel: { ...options.babel, plugins: [{ visitor }] } });
}
