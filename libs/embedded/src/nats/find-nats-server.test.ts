import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { afterTest, tempFolder } from '../../../../tools/test/processes.js';
import { findNatsServer } from './find-nats-server.js';
import { RELEASE_NAME, RELEASE_VERSION } from './official-release.js';

const ARCHIVE = `${RELEASE_NAME}.tar.gz`;
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const versionOf = (binary) => execFileSync(binary, { encoding: 'utf8' }).trim().replace('nats-server: v', '');

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true, mode: 0o755 });
  writeFileSync(path, text, { mode: 0o755 });
  return path;
}

const fakeServer = (folder, version) =>
  write(join(folder, 'nats-server'), `#!/bin/sh\necho nats-server: v${version}\n`);

/** A machine with only the given tools on PATH, an empty cache, and a local server in place of the release site. */
async function machine(tools = ['tar', 'gzip']) {
  const root = tempFolder();
  const bin = join(root, 'bin');
  mkdirSync(bin);
  for (const tool of tools) {
    symlinkSync(execFileSync('sh', ['-c', `command -v ${tool}`], { encoding: 'utf8' }).trim(), join(bin, tool));
  }

  fakeServer(join(root, RELEASE_NAME), '2.11.8');
  const archive = execFileSync('tar', ['-cz', RELEASE_NAME], { cwd: root });
  const release = { [ARCHIVE]: archive, SHA256SUMS: `${sha256('')}  other.zip\n${sha256(archive)}  ${ARCHIVE}\n` };
  const site = createServer((request, response) => {
    const body = release[request.url!.replace(`/${RELEASE_VERSION}/`, '')];
    response.writeHead(body ? 200 : 404, { connection: 'close' }).end(body);
  }).listen(0, '127.0.0.1');
  await once(site, 'listening');
  afterTest(() => site.close());

  const mirror = `http://127.0.0.1:${site.address().port}`;
  return { root, release, env: { PATH: bin, TIDEWIRE_CACHE_DIR: join(root, 'cache'), TIDEWIRE_NATS_MIRROR: mirror } };
}

test('the setting comes before PATH, and PATH before a download', async () => {
  const { root, env } = await machine();
  const onPath = fakeServer(env.PATH, '2.9.0');
  const chosen = fakeServer(root, '3.0.0-beta.1');
  expect(await findNatsServer({ ...env, TIDEWIRE_NATS_SERVER: chosen })).toBe(chosen);
  expect(await findNatsServer(env)).toBe(onPath);
  await expect(findNatsServer({ ...env, TIDEWIRE_NATS_SERVER: root })).rejects.toThrow('not an executable file');
});

test.each(['2.8.4', '1.10.0'])('version %s is refused', async (version) => {
  const { env } = await machine();
  fakeServer(env.PATH, version);
  await expect(findNatsServer(env)).rejects.toThrow(`is version ${version}. Tidewire needs nats-server 2.9 or later`);
});

test('without apt, simultaneous starts get the official release, and later ones the cache', async () => {
  const { env, release } = await machine();
  const found = await Promise.all([findNatsServer(env), findNatsServer(env)]);
  expect(found.map(versionOf)).toEqual(['2.11.8', '2.11.8']);
  delete release.SHA256SUMS;
  expect(await findNatsServer(env)).toBe(found[0]);
  expect(readdirSync(env.TIDEWIRE_CACHE_DIR)).toHaveLength(1);
});

test.each([
  ['a changed archive', { [ARCHIVE]: 'changed' }, `has the checksum ${sha256('changed')}`],
  ['an unlisted archive', { SHA256SUMS: `${sha256('')}  other.zip` }, 'SHA256SUMS does not list'],
  ['a release without checksums', { SHA256SUMS: undefined }, 'Could not download SHA256SUMS: HTTP 404'],
])('%s is refused and not cached', async (_, change, message) => {
  const { env, release } = await machine();
  Object.assign(release, change);
  await expect(findNatsServer(env)).rejects.toThrow(message);
  expect(readdirSync(env.TIDEWIRE_CACHE_DIR)).toEqual([]);
});

(existsSync('/usr/bin/apt-get') ? test : test.skip).each([
  ['2.9.10', '2.9.10'],
  ['2.1.9', '2.11.8'],
])("with no package lists and Debian's version %s, %s is used", async (packaged, used) => {
  const { root, env } = await machine(['tar', 'gzip', 'apt-get', 'dpkg', 'dpkg-deb']);
  const control = `Package: nats-server\nVersion: ${packaged}\nArchitecture: all\nMaintainer: none\nDescription: test\n`;
  write(join(root, 'package/DEBIAN/control'), control);
  fakeServer(join(root, 'package/usr/sbin'), packaged);
  execFileSync('dpkg-deb', ['--build', 'package', 'nats.deb'], { cwd: root });
  const deb = readFileSync(join(root, 'nats.deb'));
  write(join(root, 'Packages'), `${control}Filename: ./nats.deb\nSize: ${deb.length}\nSHA256: ${sha256(deb)}\n`);
  write(join(root, 'apt/sources.list'), `deb [trusted=yes] copy:${root} ./\n`);
  const folders = ['Etc', 'State', 'Cache'].map((name) => `Dir::${name} "${root}/apt";`);
  const APT_CONFIG = write(join(root, 'apt.conf'), [...folders, 'APT::Sandbox::User "root";'].join('\n'));

  expect(versionOf(await findNatsServer({ ...env, APT_CONFIG }))).toBe(used);
});
