import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, chownSync, statSync, writeFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { findNatsServer, freePort, startPostgres } from '@tidewire/embedded';
import { until } from '@tidewire/fixtures';
import { TestClient } from 'tidewire/testing';
import { CLI, http, plainSql, printed, tidewire } from './support.js';

const APP = `import { customRequest, defineApp, event, field, query, table, z } from 'tidewire';
  const Box = table('BOX', { fields: { id: field.int() }, primaryKey: ['id'] });
  const add = event('ADD', { input: z.object({ id: z.int() }), async onCommit({ details, db, afterCommit }) {
    if (details.id < 0) throw new Error('A fault of the app');
    await db.insert(Box, details);
    if (details.id === 10) afterCommit(() => new Promise((resolve) => setTimeout(resolve, 500)).then(() => console.log('A slow effect')));
  } });
  const large = customRequest('LARGE', { input: z.object({}), output: { text: field.text() }, reply: () => [{ text: 'x'.repeat(20e6) }] });
  export default defineApp({ name: 'depot', tables: [Box], requests: [large], events: [add], queries: [query('ALL_BOXES', Box)] });`;

let dir, postgres, nats, natsArguments, env, run, url, monitor, token;
let log = '';
const command = (...args) => tidewire([...args, '--app', dir], env);
const asAdmin = (text) => plainSql(`${postgres.url}?sslmode=no-verify`, text);
const probe = async (path) => (await fetch(`${monitor}/${path}`)).status;
const add = (ID, headers = {}) => http(`${url}/event-add`, { token, headers, body: { DETAILS: { ID } } });
const startNats = async () => (nats = spawn(await findNatsServer(process.env), natsArguments, { stdio: 'ignore' }));

/** Both servers take nothing but TLS, and NATS wants a client's certificate too. */
beforeAll(async () => {
  dir = await mkdtemp(join(tmpdir(), 'tidewire-'));
  writeFileSync(join(dir, 'tidewire.config.ts'), APP);
  const [cert, key] = [join(dir, 'server.crt'), join(dir, 'server.key')];
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1'];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, ...subject], {
    stdio: 'ignore',
  });

  postgres = await startPostgres({ dataDir: dir });
  const cluster = join(dir, 'postgres', 'cluster');
  for (const name of ['server.crt', 'server.key']) {
    copyFileSync(join(dir, name), join(cluster, name));
    chownSync(join(cluster, name), statSync(cluster).uid, statSync(cluster).gid);
  }
  writeFileSync(join(cluster, 'pg_hba.conf'), 'hostssl all all 127.0.0.1/32 scram-sha-256\n');
  for (const text of [
    "CREATE ROLE depot LOGIN PASSWORD 'hush-hush'",
    'CREATE DATABASE depot',
    'ALTER SYSTEM SET ssl = on',
    'SELECT pg_reload_conf()',
  ])
    await plainSql(postgres.url, text);
  await until(() => asAdmin('SELECT'));

  const [natsPort, port, monitorPort] = [await freePort(), await freePort(), await freePort()];
  natsArguments = [
    '-a',
    '127.0.0.1',
    '-p',
    natsPort,
    '--tlsverify',
    '--tlscert',
    cert,
    '--tlskey',
    key,
    '--tlscacert',
    cert,
  ];
  await startNats();
  [url, monitor] = [`http://127.0.0.1:${port}`, `http://127.0.0.1:${monitorPort}`];
  env = {
    DATABASE_URL: `postgres://depot:hush-hush@localhost:${new URL(postgres.url).port}/depot?sslmode=verify-full&sslrootcert=${cert}`,
    NATS_URL: `tls://localhost:${natsPort}`,
    NATS_CA_FILE: cert,
    NATS_CERT_FILE: cert,
    NATS_KEY_FILE: key,
  };
}, 120_000);

afterAll(async () => {
  for (const child of [run, nats]) if (child?.kill('SIGKILL')) await once(child, 'close');
  await postgres.stop();
  await rm(dir, { recursive: true, force: true });
});

test('start names every fault of the servers, with its remedy and no password', async () => {
  const setStandbys = async (names) => {
    await asAdmin(`ALTER SYSTEM SET synchronous_standby_names = '${names}'`);
    await asAdmin('SELECT pg_reload_conf()');
  };
  await setStandbys('FIRST 1 (east, *)');
  const { code, stderr } = await command('start');
  await setStandbys('');
  expect([code, ...stderr.trim().split('\n')]).toEqual([
    1,
    expect.stringMatching(/^With \* in synchronous_standby_names.* Name the standbys.$/),
    'The role depot may not create a schema. Run ALTER DATABASE depot OWNER TO depot.',
    "The role depot may not read the database's changes. Run ALTER ROLE depot REPLICATION.",
    'NATS needs JetStream. Start it with -js, and enable it for the account.',
  ]);
  const untrusting = await tidewire(['start', '--app', dir], {
    ...env,
    DATABASE_URL: env.DATABASE_URL.split('&')[0],
    NATS_CA_FILE: undefined,
  });
  expect(untrusting.stderr).toMatch(
    /^Cannot connect to PostgreSQL: self-signed.*\nCannot connect to NATS.*self-signed/,
  );
  expect(untrusting.stderr).not.toContain('hush-hush');
});

test('with those mended, it runs over TLS as a plain role, and is live before it is ready', async () => {
  await asAdmin('ALTER DATABASE depot OWNER TO depot; ALTER ROLE depot REPLICATION');
  nats.kill();
  await once(nats, 'close');
  natsArguments.push('-js', '-sd', join(dir, 'nats'));
  await startNats();
  expect(await command('remap', '--commit')).toMatchObject({ code: 0 });
  const flags = ['--app', dir, '--port', new URL(url).port, '--monitor-port', new URL(monitor).port];
  run = spawn(process.execPath, [CLI, 'start', ...flags], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  run.stdout.on('data', (chunk) => (log += chunk));
  expect([await until(() => probe('ready')), await probe('live')]).toEqual([503, 200]);
  await until(async () => expect(await probe('ready')).toBe(200), 90_000);
  expect([await probe('ready/DEPOT_RELAY'), await probe('ready/NOBODY')]).toEqual([200, 404]);

  await tidewire(['user', 'add', 'ann', '--admin', '--app', dir], {
    ...env,
    TIDEWIRE_USER_PASSWORD: 'a long enough phrase',
  });
  const DETAILS = { USER_NAME: 'ann', PASSWORD: 'a long enough phrase' };
  token = (await http(`${url}/event-login-auth`, { body: { DETAILS } })).SESSION_AUTH_TOKEN;
  expect((await add(1)).status).toBe(200);
}, 120_000);

test('metrics give rates, latency, lag, retained WAL, subscriptions and queues for each process', async () => {
  const client = await TestClient.connect(url, token);
  await client.subscribe('ALL_BOXES');
  await add(1);
  const text = await (await fetch(`${monitor}/metrics`)).text();
  client.close();
  const valueOf = (name, ...labels) =>
    Number(
      text
        .split('\n')
        .find((line) => line.startsWith(`tidewire_${name}{`) && labels.every((each) => line.includes(`"${each}"`)))
        ?.split(' ')[1],
    );
  expect(
    ['OK', 'DUPLICATE_KEY'].map((code) => valueOf('message_seconds_count', 'EVENT_ADD', code, 'DEPOT_EVENT_HANDLER')),
  ).toEqual([1, 1]);
  expect([
    valueOf('subscriptions', 'DEPOT_DATA_SERVER'),
    valueOf('connections'),
    valueOf('queue_depth', 'inbox'),
    valueOf('ready', 'DEPOT_RELAY'),
  ]).toEqual([1, 1, 0, 1]);
  expect(valueOf('handled_total', 'DEPOT_DATA_SERVER')).toBeGreaterThan(0);
  expect(valueOf('retained_wal_bytes', 'DEPOT_RELAY')).toBeGreaterThan(0);
  expect(valueOf('feed_lag_seconds', 'DEPOT_DATA_SERVER')).toBeLessThan(60);
  expect(valueOf('subscriptions', 'DEPOT_RELAY')).toBeNaN();
});

test('the log level changes at run time, and one id follows a request through the services', async () => {
  const linesOf = (id) =>
    log
      .split('\n')
      .filter((line) => line.includes(`"requestId":"${id}"`))
      .map((line) => JSON.parse(line));
  await add(2, { 'x-request-id': 'before' });
  expect((await command('log-level', 'debug')).stdout).toContain('DEPOT_GATEWAY: 1 now logging at debug');
  await add(-1, { 'x-request-id': 'after' });
  await until(() =>
    expect(
      linesOf('after')
        .map(({ process, msg }) => `${process} ${msg.split(' ')[0]}`)
        .sort(),
    ).toEqual(['DEPOT_EVENT_HANDLER Answered', 'DEPOT_EVENT_HANDLER Unexpected', 'DEPOT_GATEWAY Received']),
  );
  expect(linesOf('before')).toEqual([]);

  const client = await TestClient.connect(url, token);
  const logged = log.length;
  await client.event('ADD', { ID: -1 }, { REQUEST_ID: 'not "plain"' });
  client.close();
  const made = await until(() => /"requestId":"([^"]+)"/.exec(log.slice(logged))[1]);
  await until(() => expect(linesOf(made)).toHaveLength(3));
  expect(log).not.toContain(token);
});

test('a frozen process fails its probes, and mon says so from here and from elsewhere', async () => {
  const { pid } = (await printed('mon', join(dir, '.tidewire'))).find(({ name }) => name === 'DEPOT_REQUEST_SERVER');
  const statusOf = async (...flags) =>
    JSON.parse((await command('mon', '--json', ...flags)).stdout)
      .map(({ status }) => status)
      .join(' ');
  process.kill(pid, 'SIGSTOP');
  const seen = await Promise.all([
    probe('live'),
    probe('live/DEPOT_RELAY'),
    statusOf(),
    statusOf('--data', join(dir, 'elsewhere')),
  ]).finally(() => process.kill(pid, 'SIGCONT'));
  expect(seen).toEqual([
    503,
    200,
    'RUNNING RUNNING RUNNING RUNNING WARNING',
    'RUNNING RUNNING RUNNING RUNNING MISSING',
  ]);
});

test('without NATS, processes are live and not ready, and say why', async () => {
  nats.kill('SIGKILL');
  await once(nats, 'close');
  await until(async () => expect([await probe('ready/DEPOT_GATEWAY'), await probe('live')]).toEqual([503, 200]));
  expect((await command('mon')).stdout).toMatch(/DEPOT_GATEWAY .* WARNING .* NATS is not available/);
  await startNats();
  await until(async () => expect(await probe('ready')).toBe(200));
});

test('on SIGTERM, what is under way is finished and answered', async () => {
  const client = await TestClient.connect(url, token);
  const unread = await fetch(`${url}/req-large`, { headers: { SESSION_AUTH_TOKEN: token } });
  const blocker = plainSql(env.DATABASE_URL, 'BEGIN; LOCK depot.box; SELECT pg_sleep(600)').catch(() => {});
  const waiting = async (event) =>
    (await asAdmin(`SELECT pid FROM pg_stat_activity WHERE wait_event = '${event}'`)).map(({ pid }) => pid);
  await until(async () => expect(await waiting('PgSleep')).toHaveLength(1));
  const replies = Promise.all([client.event('ADD', { ID: 10 }), add(11)]);
  await until(async () =>
    expect(await (await fetch(`${monitor}/metrics`)).text()).toMatch(
      /queue="messages",process="DEPOT_EVENT_HANDLER"} 2/,
    ),
  );
  const ended = once(run, 'close');
  run.kill('SIGTERM');
  await until(async () => expect((await client.event('ADD', { ID: 1.5 })).ERROR[0].TEXT).toContain('is stopping'));
  expect(await probe('ready')).toBe(503);
  await asAdmin(`SELECT pg_terminate_backend(${await waiting('PgSleep')})`);
  await blocker;
  expect((await replies).map(({ MESSAGE_TYPE }) => MESSAGE_TYPE)).toEqual(['EVENT_ACK', 'EVENT_ACK']);
  expect((await unread.json()).REPLY[0].TEXT.length).toBe(20e6);
  expect(await ended).toEqual([0, null]);
  expect(log).toContain('A slow effect');
});
