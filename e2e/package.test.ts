import {
  cpSync,
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { ROOT } from '../tools/bootstrap/paths.js';
import { assertDependenciesCurrent } from '../tools/pack/dependencies.js';
import { dev, run, start } from './package/user.js';
import { ALPHA, http } from './support.js';

// "npm run test:git-install" sets this. It installs the last commit, which npm must first build.
const FROM_GIT = process.env.INSTALL_FROM === 'git';
const MINUTES = 60_000;
const TSC = join(ROOT, 'node_modules/.bin/tsc');
const ESBUILD = join(ROOT, 'apps/console/node_modules/.bin/esbuild');

const home = mkdtempSync(join(tmpdir(), 'tidewire-test-'));
afterAll(() => rmSync(home, { recursive: true, force: true, maxRetries: 10 }), 2 * MINUTES);
const [host, app] = [join(home, 'empty folder'), join(home, 'empty folder', 'my-app')];
const installed = join(host, 'node_modules', 'tidewire');
const tidewire = join(host, 'node_modules', '.bin', 'tidewire');
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** Packs a copy, as `prepare` rewrites the built files that the other tests are running. */
async function pack() {
  const copy = join(home, 'checkout');
  const filter = (path) => !/^(\.git|\.nx|\.tidewire|node_modules)$/.test(basename(path)) || isPackagesOwn(path);
  const isPackagesOwn = (path) => /^(apps|libs)\/[^/]+\/node_modules$/.test(relative(ROOT, path));
  cpSync(ROOT, copy, { recursive: true, filter });
  await run(copy, process.execPath, 'tools/pack/main.js', 'prepare');
  // The copy is built already, and npm before 11 would run `prepare` even with --ignore-scripts.
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  await run(copy, 'npm', 'pack', '--pack-destination', home);
  rmSync(copy, { recursive: true });
  return join(home, `tidewire-${manifest.version}.tgz`);
}

test("package.json lists what the workspace's code needs", () => assertDependenciesCurrent(ROOT));

test("the packages of the benchmark's baseline are not the product's", () =>
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8').match(/feathersjs|knex|socket\.io/g)).toBeNull());

test(
  `it installs in an empty folder, from ${FROM_GIT ? 'a git URL' : 'its tarball, with scripts off'}`,
  async () => {
    const source = FROM_GIT ? [`git+${pathToFileURL(ROOT).href}`] : [await pack(), '--ignore-scripts'];
    mkdirSync(host);
    await run(host, 'npm', 'install', ...source);

    const files = globSync('**', { cwd: installed, exclude: ['node_modules/**'] });
    expect(files).toEqual(expect.arrayContaining(['LICENSE', 'README.md', 'docs/installing.md']));
    const unwanted = /^(e2e|examples|deploy|libs\/fixtures|\w+\/[^/]+\/(src|test|node_modules))$|\.map$/;
    expect(files.filter((path) => unwanted.test(path))).toEqual([]);
  },
  30 * MINUTES,
);

test(
  'init makes an app that passes its test and its type check, with every subpath',
  async () => {
    expect(await run(host, 'npx', '--no', 'tidewire', 'init', 'my-app')).toContain('Made the app my_app');
    const { dependencies } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    if (FROM_GIT) expect(dependencies.tidewire).toMatch(/^git\+file:/);
    else expect(existsSync(join(app, /^file:(vendor\/.*)/.exec(dependencies.tidewire)[1]))).toBe(true);
    expect(await run(app, 'npm', 'test')).toMatch(/pass 2\n.*fail 0\n/);

    // In place of the app's own "npm install", which would fetch all of Tidewire again.
    mkdirSync(join(app, 'node_modules/@types'), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules/@types/node'), join(app, 'node_modules/@types/node'));
    const reactTypes = join(host, 'node_modules/@types/react');
    if (!existsSync(reactTypes)) symlinkSync(join(ROOT, 'libs/react/node_modules/@types/react'), reactTypes);
    const subpaths = Object.keys(manifest.exports).map((path) => join('tidewire', path));
    writeFileSync(
      join(app, 'types.ts'),
      `${subpaths.map((name, at) => `export * as subpath${at} from '${name}';`).join('\n')}
      import { query } from 'tidewire';
      import { Parcel } from './src/tables.ts';
      // @ts-expect-error The types are real, and not "any".
      query('WRONG', Parcel, { fields: ['depto'] });`,
    );
    // With the package's own declarations checked too, so that none names what is not there.
    const check = start(app, [TSC, '--skipLibCheck', 'false']);
    await check.closed;
    expect(check.output.match(/^(?!\.\.\/node_modules\/(?!tidewire\/(?!node_modules)))\S.*/gm)).toBeNull();
    await run(app, TSC);
    rmSync(join(app, 'types.ts'));
  },
  10 * MINUTES,
);

test("the browser's subpaths bundle, with no code of Node's", async () => {
  const entry = ['client', 'react', 'elements'].map((name) => `export * as ${name} from 'tidewire/${name}';`);
  writeFileSync(join(host, 'page.js'), entry.join('\n'));
  const bundle = await run(host, ESBUILD, 'page.js', '--bundle', '--format=esm', '--platform=browser');
  expect(bundle).toContain('customElements.define');
});

test('it says its version', async () => {
  expect(await run(host, tidewire, '--version')).toContain(manifest.version);
});

test('init refuses a folder that has files, and a name that will not do', async () => {
  await expect(run(host, tidewire, 'init', 'my-app')).rejects.toThrow('is not empty');
  await expect(run(host, tidewire, 'init', 'other', '--name', 'My App')).rejects.toThrow('Choose another name');
  expect(existsSync(join(host, 'other'))).toBe(false);
});

test(
  'dev runs the new app on Node 24, whichever Node starts it, and deploy writes its files',
  async () => {
    const { url, token } = await dev(app, tidewire);
    await http(`${url}/event-parcel-insert`, { token, body: { DETAILS: { DEPOT: 'Porto', KILOS: '0.25' } } });
    await until(async () =>
      expect((await http(`${url}/req-load?REQUEST.DEPOT=Porto`, { token })).REPLY).toMatchObject([{ KILOS: '7.25' }]),
    );
    const [{ pid }] = JSON.parse(await run(app, tidewire, 'mon', '--json'));
    expect(Number.parseInt((await run(app, `/proc/${pid}/exe`, '--version')).slice(1))).toBeGreaterThanOrEqual(24);

    await run(app, tidewire, 'deploy');
    expect(readFileSync(join(app, 'Dockerfile'), 'utf8')).toContain('npm ci');
    expect(readFileSync(join(app, 'docker-compose.yml'), 'utf8')).toContain('MY_APP_CONSOLIDATOR');
  },
  5 * MINUTES,
);

test(
  'it runs every service of the example, and serves the console',
  async () => {
    const alpha = join(host, 'alpha');
    cpSync(ALPHA, alpha, { recursive: true, filter: (path) => !/^(node_modules|\.tidewire)$/.test(basename(path)) });
    const { url, token } = await dev(alpha, tidewire);
    expect((await http(`${url}/health`)).status).toBe(200);
    const yaml = await fetch(`${url}/alpha/all-trades`, {
      headers: { SESSION_AUTH_TOKEN: token, accept: 'application/yaml' },
    });
    expect(await yaml.text()).toContain('AAPL');
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(`${url}/console`)).text());
    const { status, headers } = await fetch(new URL(script, `${url}/console`));
    expect([status, headers.get('content-type')]).toEqual([200, expect.stringContaining('javascript')]);
  },
  5 * MINUTES,
);
