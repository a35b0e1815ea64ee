// The console's page is dist/index.html, and dist/assets is served under /console/.
import { copyFile, mkdir, rm, writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const { outputFiles } = await build({
  entryPoints: {
    console: 'src/main.tsx',
    elements: 'src/elements.ts',
    base: 'src/base.css',
    layout: 'src/layout.css',
    icon: 'src/icon.svg',
  },
  outdir: 'dist/assets',
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  loader: { '.woff2': 'file', '.svg': 'copy' },
  write: false,
});

await rm('dist', { recursive: true, force: true });
await mkdir('dist/assets', { recursive: true });
await copyFile('src/index.html', 'dist/index.html');
for (const { path, contents } of outputFiles) {
  await writeFile(path, contents);
  if (path.endsWith('.js')) await writeFile(`${path}.gz`, gzipSync(contents));
}
