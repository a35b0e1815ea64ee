import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { expect, test } from '@jest/globals';
import { findNatsServer } from '@tidewire/embedded';
import { fromSystemPackage, until } from '@tidewire/fixtures';
import { parseAllDocuments } from 'yaml';
import { ROOT } from '../tools/bootstrap/paths.js';
import { tempFolder } from '../tools/test/processes.js';
import { localCompose, succeeds } from './deploy/local-compose.js';
import { ALPHA, CLI, http, plainSql } from './support.js';

const programs = [
  fromSystemPackage('postgresql', '/usr/lib/postgresql/15/bin/postgres'),
  fromSystemPackage('redis-server', 'redis-server'),
  fromSystemPackage('wget', 'wget'),
];

(programs.every(Boolean) ? test : test.skip)(
  "the compose file's commands and environments run the example, and book a trade",
  async () => {
    const natsFolder = tempFolder();
    symlinkSync(await findNatsServer(process.env), join(natsFolder, 'nats-server'));
    const path = [natsFolder, dirname(process.execPath), ...programs.map(dirname), '/usr/bin', '/bin'].join(delimiter);
    const compose = await localCompose(ROOT, { tidewire: CLI, appDir: ALPHA, path });
    const { containers, ports } = compose;
    await compose.up();

    const url = `http://127.0.0.1:${ports[9064]}`;
    const health = await http(`${url}/health`);
    const processes = Object.values(containers).filter(({ service }) => service.command[0] === 'start');
    expect(health.status).toBe(200);
    expect(health.processes.map(({ name }) => name).sort()).toEqual(
      processes.map(({ service }) => service.command[1]).sort(),
    );

    const listed = await succeeds(containers.gateway.exec(['tidewire', 'mon', '--all', '--json']));
    expect(JSON.parse(listed)).toHaveLength(processes.length);

    // As the file's first lines say to.
    const password = (await succeeds(containers.gateway.exec(['cat', '/secrets/app/admin-password']))).trim();
    const login = await http(`${url}/event-login-auth`, {
      body: { DETAILS: { USER_NAME: 'admin', PASSWORD: password } },
    });
    const token = login.SESSION_AUTH_TOKEN;
    const position = async () => (await http(`${url}/req-position?REQUEST.INSTRUMENT_ID=AAPL`, { token })).REPLY[0];
    const quantity = async () => (await position()).QUANTITY;
    const before = await until(quantity);
    const DETAILS = { COUNTERPARTY_ID: 'HARBOR', INSTRUMENT_ID: 'AAPL', QUANTITY: 100, PRICE: 231.5, DIRECTION: 'BUY' };
    const book = async () =>
      expect(await http(`${url}/event-trade-insert`, { token, body: { DETAILS } })).toMatchObject({
        MESSAGE_TYPE: 'EVENT_ACK',
      });
    await book();
    await until(async () => expect(await quantity()).toBe(before + 100));

    await succeeds(
      containers.pipelines.exec([
        'sh',
        '-c',
        'printf "INSTRUMENT_ID,LAST_PRICE\\nAAPL,2\\n" > /data/inbox/prices/today.csv',
      ]),
    );
    await until(async () => expect(await position()).toMatchObject({ NOTIONAL: 2 * (before + 100) }));

    const secretsFile = containers.gateway.env.TIDEWIRE_ENV_FILE;
    const secrets = parseEnv(readFileSync(secretsFile, 'utf8'));
    const facts = `SELECT current_setting('server_version_num')::int / 10000 AS version,
      current_setting('is_superuser') AS superuser, (SELECT count(*)::int FROM alpha.trade) AS trades,
      (SELECT array_agg(user_name::text) FROM alpha."user") AS users`;
    const [database] = await plainSql(secrets.DATABASE_URL, facts);
    expect(database).toMatchObject({ version: 15, superuser: 'off', users: ['admin'] });

    // A second "docker compose up" runs the one-offs again.
    await Promise.all(['secrets', 'remap', 'load'].map((name) => compose.start(name)));
    expect(parseEnv(readFileSync(secretsFile, 'utf8'))).toEqual(secrets);
    expect(await plainSql(secrets.DATABASE_URL, facts)).toEqual([database]);

    // A pod, with its Deployment's arguments and the Secret's keys, takes over from a container that is stopped.
    const [pod] = parseAllDocuments(readFileSync(join(ROOT, 'deploy/base/processes.yaml'), 'utf8'))
      .map((document) => document.toJS())
      .find(({ kind, metadata }) => kind === 'Deployment' && metadata.name === 'alpha-event-handler').spec.template
      .spec.containers;
    const { ownPorts } = await compose.start('pod', {
      ...compose.services['event-handler'],
      command: pod.args,
      environment: Object.fromEntries(
        pod.env.map(({ name, valueFrom }) => [name, secrets[valueFrom.secretKeyRef.key]]),
      ),
      volumes: ['pod-data:/data'],
    });
    for (const { httpGet } of [pod.startupProbe, pod.livenessProbe, pod.readinessProbe]) {
      const { containerPort } = pod.ports.find(({ name }) => name === httpGet.port);
      expect((await fetch(`http://127.0.0.1:${ownPorts[containerPort]}${httpGet.path}`)).status).toBe(200);
    }
    const { run, exec, service } = containers['event-handler'];
    process.kill(run.pid, 'SIGTERM');
    expect(await run.closed).toBe(0);
    expect(await exec(service.healthcheck.test.slice(1)).closed).toBe(1);
    await book();
    await until(async () => expect(await quantity()).toBe(before + 200));

    const logs = Object.values(containers).map(({ run }) => run.output);
    for (const secret of [password, ...Object.values(secrets).map((value) => /[\da-f]{48}/.exec(value)[0])])
      expect(logs.join()).not.toContain(secret);
  },
  400_000,
);
