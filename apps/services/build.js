// Links each service into dist/SERVICE.js. Finding and reading some 1,400 modules would otherwise be much of its start.
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const SERVICES = [
  ...['consolidator', 'data-server', 'event-handler', 'gateway', 'notify', 'pipelines', 'relay', 'request-server'],
  'scheduler',
];
/** Any other package stays outside, as an app may share its classes with the platform. Copies of zod work together. */
const LINKED = /^(@tidewire\/|@nestjs\/|@nats-io\/|(rxjs|prom-client|fastify|zod)(\/|$))/;
/** What a linked package imports is linked too, but for these, which the platform loads as well. */
const SHARED = /^(ioredis|kafkajs|pino|reflect-metadata)$/;
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const OUT = resolve('dist');

const linking = {
  name: 'linking',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^[^./#]/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      if (/^(node:)?http$/.test(path)) return { path: 'node:http', namespace: 'builtin' };
      if (PACKAGE_FOLDER.test(relative(OUT, importer)) ? SHARED.test(path) : !LINKED.test(path))
        return { external: true };
      if (kind !== 'dynamic-import') return undefined;
      const { errors } = await esbuild.resolve(path, { kind, resolveDir, pluginData: true });
      return errors.length > 0 ? { path, namespace: 'optional' } : undefined;
    });
    // An import of it would read every export, and so load the whole of Node's HTTP client.
    esbuild.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}')`,
    }));
    // Nest tries for packages that are not installed, and does without them.
    esbuild.onLoad({ filter: /./, namespace: 'optional' }, ({ path }) => ({
      contents: `throw new Error('${path} is not installed')`,
    }));
    // A module finds its files from the place where it was built.
    esbuild.onLoad({ filter: /\/(apps|libs)\/[^/]+\/dist\/.*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll(/import\.meta\.(\w+)/g, (found, key) => {
        if (key !== 'url') throw new Error(`A service cannot use ${found}. Use import.meta.url.`);
        return `new URL('${relative(OUT, path)}', import.meta.url).href`;
      }),
    }));
  },
};

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return `# ${name}\n\n${file ? readFileSync(join(folder, file), 'utf8') : license}\n`;
}

rmSync(OUT, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    ...Object.fromEntries(SERVICES.map((service) => [service, `../${service}/dist/main.js`])),
    tidewire: '../../libs/sdk/dist/index.js',
  },
  outdir: OUT,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node24',
  inject: ['./src/one-sdk.js'],
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  plugins: [linking],
  metafile: true,
  logLevel: 'warning',
});

const folders = new Set(Object.keys(metafile.inputs).flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
writeFileSync(join(OUT, 'LICENSES.md'), [...new Set([...folders].map(licenceOf))].sort().join('\n'));
