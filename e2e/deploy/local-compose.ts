import { chmodSync, chownSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@tidewire/embedded';
import { until } from '@tidewire/fixtures';
import { parse } from 'yaml';
import { launch, tempFolder } from '../../tools/test/processes.js';

// Runs a compose file's containers as local processes, each with the command and environment that it is given there.
// They share this machine's files and ports, so a volume becomes a folder, a host loopback, and a port a free one.

const SHARED_PORTS = ['5432', '4222', '8222', '6379', '9064'];
const MONITOR_PORT = '9464';
const NOBODY = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};

export async function localCompose(dir: string, { tidewire, appDir, path }) {
  const { services } = parse(readFileSync(join(dir, 'docker-compose.yml'), 'utf8'), { merge: true });
  const imageEnv = /^ENV (.*)$/m.exec(readFileSync(join(dir, 'Dockerfile'), 'utf8'))[1];
  const home = tempFolder();
  chmodSync(home, 0o755);
  const ports = {};
  for (const port of SHARED_PORTS) ports[port] = await freePort();
  const containers = {};

  async function create(name, service) {
    const isApp = service.image === services.secrets.image;
    const mounts = [...(service.volumes ?? []), ...(service.tmpfs ?? []).map((target) => `${name}-tmp:${target}`)];
    const folders = Object.fromEntries(
      mounts.map((mount) => mount.split(':')).map(([volume, target]) => [target, folderOf(volume)]),
    );
    // Volumes that are mounted side by side are named from their parent.
    if (name === 'secrets') folders['/secrets'] = join(home, 'secrets');
    const ownPorts = { ...ports, [MONITOR_PORT]: await freePort() };
    const targets = Object.keys(folders).join('|');
    const localise = (text) =>
      text
        .replaceAll('$$', '$')
        .replace(/\b(postgres|nats|redis)(?=:\d)|0\.0\.0\.0/g, '127.0.0.1')
        .replace(/\b\d{4}\b/g, (port) => ownPorts[port] ?? port)
        .replace(new RegExp(`(?<=^|[= ])(${targets})(?=/|$)`, 'g'), (target) => folders[target]);
    const variables = {
      ...(isApp && Object.fromEntries(imageEnv.split(' ').map((each) => each.split('=')))),
      ...service.environment,
    };
    const env = {
      PATH: path,
      ...Object.fromEntries(Object.entries(variables).map(([key, value]) => [key, localise(value)])),
    };
    const options = isApp ? { env, cwd: appDir } : { env, cwd: home, ...(name === 'postgres' && NOBODY) };
    const exec = (command, more = []) => {
      const words = command[0] === 'tidewire' ? [tidewire, ...command.slice(1).map(localise)] : command.map(localise);
      return launch([...words, ...more], options);
    };
    return { name, service, isApp, env, folders, ownPorts, exec };
  }

  function folderOf(volume) {
    const folder = join(home, ...(volume.endsWith('-secrets') ? ['secrets', volume.split('-')[0]] : [volume]));
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  async function start(name, service = services[name]) {
    const container = (containers[name] = await create(name, service));
    const { isApp, exec } = container;
    const more = isApp ? [] : await SERVERS[name](container, ports);
    container.run = exec(isApp ? ['tidewire', ...service.command] : service.command, more);
    if (!service.healthcheck) {
      await succeeds(container.run);
      return container;
    }
    const ended = container.run.closed.then(() => Promise.reject(new Error(`${name} ended: ${container.run.output}`)));
    await Promise.race([ended, healthy(container)]);
    if (name === 'postgres') await runInitFiles(container, ports);
    return container;
  }

  async function healthy({ service, isApp, ownPorts, exec }) {
    // A check starts a program, so wait first in a cheaper way.
    const isReady = async () =>
      (await fetch(`http://127.0.0.1:${ownPorts[MONITOR_PORT]}/ready`)).ok || Promise.reject();
    if (isApp) await until(isReady, 180_000);
    await until(() => succeeds(exec(service.healthcheck.test.slice(1))));
  }

  /** Each waits for those that it depends on, to be healthy or to have ended well. */
  function up() {
    const started = {};
    const startAfterOthers = (name) =>
      (started[name] ??= Promise.all(Object.keys(services[name].depends_on ?? {}).map(startAfterOthers)).then(() =>
        start(name),
      ));
    return Promise.all(
      Object.keys(services).flatMap((name) => (services[name].profiles ? [] : startAfterOthers(name))),
    );
  }

  return { services, containers, ports, start, up };
}

export async function succeeds(run) {
  if ((await run.closed) !== 0) throw new Error(run.output);
  return run.output;
}

/** What each image's entry point does, and the flags that move its server to its port here. */
const SERVERS = {
  async postgres({ exec, env, folders }, ports) {
    const data = folders['/var/lib/postgresql'];
    if (NOBODY.uid) chownSync(data, NOBODY.uid, NOBODY.gid);
    const flags = ['--username=postgres', '--auth-host=scram-sha-256', '--auth-local=trust', '-E', 'UTF8', '--no-sync'];
    await succeeds(exec(['initdb', ...flags], ['-D', join(data, 'cluster'), `--pwfile=${env.POSTGRES_PASSWORD_FILE}`]));
    return ['-D', join(data, 'cluster'), '-h', '127.0.0.1', '-p', String(ports[5432]), '-k', data];
  },
  nats: (_, ports) => ['-a', '127.0.0.1', '-p', String(ports[4222])],
  redis: (_, ports) => ['--bind', '127.0.0.1', '--port', String(ports[6379])],
};

async function runInitFiles({ exec, folders }, ports) {
  const folder = folders['/docker-entrypoint-initdb.d'];
  const files = readdirSync(folder).flatMap((name) => (name.endsWith('.sql') ? ['-f', join(folder, name)] : []));
  const server = ['-h', folders['/var/lib/postgresql'], '-p', String(ports[5432])];
  await succeeds(exec(['psql', '-U', 'postgres', '-v', 'ON_ERROR_STOP=1'], [...server, ...files]));
}
