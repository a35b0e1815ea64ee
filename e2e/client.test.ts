import { spawnSync } from 'node:child_process';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { EXTREMES, until } from '@tidewire/fixtures';
import { build } from 'esbuild';
import * as fc from 'fast-check';
import { and, createClient, not, or } from 'tidewire/client';
import { startApp } from 'tidewire/testing';
import screens, { Claim, Desk, EveryType, regions, Salary } from './apps/screens/tidewire.config.js';
import { addLogin, PASSWORD } from './browser-support.js';
import { http, plainSql } from './support.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const sql = (text) => plainSql(app.servers.DATABASE_URL, text);
const ids = (rows) => rows.map(({ id }) => id);
const BOSS = { rights: 'all', accessType: 'ALL' };
const clients = [];
let app, admin;

/** A client on a network whose faults the test chooses. */
async function connect(userName = 'boss', options = {}) {
  const network = { sockets: [], sent: [], loses: () => false };
  class Faulty extends WebSocket {
    constructor(url) {
      super(url);
      network.sockets.push(this);
      this.addEventListener('message', (event) => network.loses(event.data, this) && event.stopImmediatePropagation());
    }
    send(text) {
      network.sent.push(JSON.parse(text));
      super.send(text);
    }
  }
  const client = createClient({ url: app.url, WebSocket: Faulty, ...options });
  clients.push(client);
  if (!options.token) await client.login(userName, PASSWORD);
  return { client, network };
}

const as = async (userName, access) =>
  (await connect(userName, { token: (await app.as(userName, access)).token })).client;

beforeAll(async () => {
  app = await startApp(screens, { dir: path('apps/screens') });
  await addLogin(app, 'boss', BOSS);
  admin = await app.as('boss', BOSS);
}, 180_000);
afterEach(() => clients.splice(0).forEach((client) => client.close()));
afterAll(() => app?.stop());

test('values go in and come out as they are stored', async () => {
  const { client } = await connect();
  const live = await client.subscribe('ALL_TYPES', { orderBy: ['id'] }).ready();
  for (const row of EXTREMES) await client.event('EVERY_TYPE_INSERT', row);
  const plain = (row) => ({
    ...row,
    moment: row.moment?.getTime(),
    bytes: row.bytes && [...row.bytes],
    ratio: row.ratio === 0 ? 0 : row.ratio,
  });
  const stored = (await app.db.getBulk(EveryType).toArray()).map((row) =>
    plain({ ...row, amount: row.amount?.toFixed(10) ?? null }),
  );
  expect(stored.map(({ large }) => large)).toEqual(EXTREMES.map(({ large = null }) => large));
  expect((await client.request('TYPES', {})).rows.map(plain)).toEqual(stored);
  await until(() => expect(live.rows.map(plain)).toEqual(stored));
  await expect(client.event('EVERY_TYPE_MODIFY', { id: 0, ratio: NaN })).rejects.toThrow('RATIO is NaN');

  const details = { lineItems: [{ unitCount: 2n ** 60n + 1n }], byName: { someKey: { dueAt: new Date(5) } } };
  expect(await client.event('ECHO', details)).toEqual([
    { heard: '1152921504606846977 someKey 1970-01-01T00:00:00.005Z' },
  ]);
});

test("rows stay in SQL's order through random changes, by every type of field", async () => {
  const { client } = await connect();
  const choices = {
    large: [null, -(2n ** 63n), 9n, 10n, 2n ** 53n, 2n ** 53n + 1n],
    amount: [null, '-0.5', '-10', '9', '10', '10.0000000001'],
    notes: [null, '', 'Z', 'a', '\uFFFD', '😀', '😀a'],
    bytes: [null, Uint8Array.of(0), Uint8Array.of(255), Uint8Array.of(208, 1)],
    side: ['BUY', 'Sell'],
    flag: [null, true, false],
    day: [null, '1969-12-31', '2026-01-01'],
  };
  const cases = Object.keys(choices).flatMap((field) => [
    { options: { orderBy: [field], fields: ['id'] }, order: `${field}, id LIMIT 250` },
    { options: { orderBy: [`${field} desc`], maxRows: 7 }, order: `${field} DESC, id LIMIT 7` },
    {
      options: { orderBy: [field], reverse: true, maxRows: 5, page: 2 },
      order: `${field} DESC, id DESC OFFSET 5 LIMIT 5`,
    },
  ]);
  cases.push({ options: { reverse: true }, order: 'record_id DESC' });
  const open = await Promise.all(cases.map(({ options }) => client.subscribe('ALL_TYPES', options).ready()));
  const values = Object.fromEntries(Object.entries(choices).map(([field, all]) => [field, fc.constantFrom(...all)]));
  const rows = await fc.sample(fc.record({ id: fc.integer({ min: 100, max: 125 }), ...values }), {
    seed: 13,
    numRuns: 120,
  });
  for (const [at, row] of rows.entries())
    await (at % 9 === 8 ? sql(`DELETE FROM screens.every_type WHERE id = ${row.id}`) : app.db.upsert(EveryType, row));
  for (const [at, { order }] of cases.entries()) {
    const expected = ids(await sql(`SELECT id FROM screens.every_type ORDER BY ${order}`));
    await until(() => expect([order, ids(open[at].rows)]).toEqual([order, expected]));
  }
  expect(Object.keys(open[0].rows[0])).toEqual(['id']);
});

test('built criteria select what SQL does, whatever the text holds', async () => {
  const { client } = await connect();
  const odd = "x' || true || '\\\n";
  await app.db.insert(EveryType, { id: 200, notes: odd, moment: new Date(7) });
  const found = async (where) => ids((await client.request('TYPES', {}, { where })).rows);
  expect(
    await found(({ notes, moment }) => and(notes.eq(odd), moment.eq(new Date(7)), notes.contains("' ||"))),
  ).toEqual([200]);
  expect(await found(({ id }) => id.in([]))).toEqual([]);
  expect(
    await found(({ large, amount, flag, id }) =>
      and(id.between(100, 199), or(large.gt(2n ** 53n), amount.in(['-0.5', null])), not(flag.eq(true))),
    ),
  ).toEqual(
    ids(
      await sql(
        `SELECT id FROM screens.every_type WHERE id BETWEEN 100 AND 199 AND (large > 9007199254740992 OR amount = -0.5 OR amount IS NULL) AND flag IS NOT TRUE ORDER BY id`,
      ),
    ),
  );
  await expect(client.subscribe('ALL_TYPES', { where: 'NOPE == 1' }).ready()).rejects.toMatchObject({
    code: 'INVALID_CRITERIA',
  });
});

test('an event whose answer is lost is sent again and takes effect once, and subscriptions catch up', async () => {
  const { client, network } = await connect();
  const live = await client.subscribe('ALL_TYPES', { orderBy: ['id desc'], maxRows: 2 }).ready();
  live.more();
  await until(() => expect(live.rows).toHaveLength(4));
  const statuses = [];
  live.listen(({ status }) => statuses.push(status));
  network.loses = (text, socket) =>
    socket === network.sockets[0] && (text.includes('EVENT_ACK') && socket.close(), true);
  await client.connection.describe('ALL_TYPES');
  const sent = client.connection.event('CLAIM_INSERT', { DESK_ID: 'LOST', AMOUNT: 1 });
  await sql('DELETE FROM screens.every_type WHERE id = 200');
  const [{ CLAIM_ID }] = (await sent).GENERATED;
  expect(await sql('SELECT claim_id FROM screens.claim')).toEqual([{ claim_id: CLAIM_ID }]);
  expect(network.sent.filter(({ MESSAGE_TYPE }) => MESSAGE_TYPE === 'EVENT_CLAIM_INSERT')).toHaveLength(2);
  const expected = ids(await sql('SELECT id FROM screens.every_type ORDER BY id DESC LIMIT 4'));
  await until(() => expect(ids(live.rows)).toEqual(expected));
  expect(statuses).toContain('stale');
});

test('a silent link is given up, and an event with a secret is never sent twice', async () => {
  const { client, network } = await connect('boss', { heartbeatMs: 500 });
  await client.connection.describe('EVENT_CREATE_API_KEY');
  const keys = () =>
    network.sent.filter((each) => each.MESSAGE_TYPE === 'EVENT_CREATE_API_KEY' && !each.IDEMPOTENCY_KEY);
  network.loses = () => keys().length > 0 && client.connection.state.get().status === 'online';
  await expect(client.event('CREATE_API_KEY', { userName: 'boss' })).rejects.toThrow('may have taken effect');
  network.loses = () => false;
  await client.request('TYPES', {});
  expect(keys()).toHaveLength(1);
});

test('a session that has idled out is refreshed, and one that is ended is not', async () => {
  await addLogin(app, 'idler');
  const { client, network } = await connect('idler');
  await client.request('TYPES', {});
  await sql(`UPDATE screens.user_session SET last_used_at = now() - interval '2 hours' WHERE user_name = 'idler'`);
  await until(async () => {
    await client.request('TYPES', {});
    expect(new Set(network.sent.map(({ SESSION_AUTH_TOKEN }) => SESSION_AUTH_TOKEN).filter(Boolean)).size).toBe(2);
  });
  const live = await client.subscribe('ALL_TYPES').ready();
  // A data server gives this code instead when the change feed is the first to tell it.
  network.loses = (text, socket) =>
    /LOGON_NACK.*SESSION_NOT_FOUND/.test(text) &&
    socket.dispatchEvent(new MessageEvent('message', { data: text.replace('SESSION_NOT_FOUND', 'NOT_AUTHORISED') }));
  await admin.event('DISABLE_USER', { USER_NAME: 'idler' });
  await until(() => expect(live.get()).toMatchObject({ status: 'failed', rows: [] }));
  await until(() => expect(client.connection.state.get()).toEqual({ status: 'loggedOut', user: undefined }));
  await expect(client.request('TYPES', {})).rejects.toMatchObject({ code: 'SESSION_NOT_FOUND' });
});

test("a row's history and a total's rows show only what the query would", async () => {
  await app.db.insertAll(Desk, [
    { deskId: 'N', regionId: 'NORTH' },
    { deskId: 'S', regionId: 'SOUTH' },
  ]);
  const { claimId } = await app.db.insert(Claim, { deskId: 'S', amount: '5', kind: 'TRAVEL' });
  await app.db.modify(Claim, { claimId, deskId: 'N', amount: '6' });
  await app.db.insert(Claim, { deskId: 'S', amount: '70', kind: 'TRAVEL' });
  await app.db.insert(Salary, { person: 'Al', grade: 9, pay: 1, secret: 'x' });
  await app.db.modify(Salary, { person: 'Al', grade: 2, pay: 2 });
  const [boss, north, nobody] = [
    (await connect()).client,
    await as('north', { rights: ['VIEW_TOTALS', 'VIEW_STAFF'] }),
    await as('nobody'),
  ];
  await app.db.insert(regions.table, { userName: 'north', regionId: 'NORTH' });
  const column = async (client, name, request, field) =>
    (await client.request(name, request)).rows.map((row) => row[field]);

  expect(await column(boss, 'ALL_CLAIMS_HISTORY', { claimId }, 'amount')).toEqual(['5.00', '6.00']);
  expect(await column(north, 'ALL_CLAIMS_HISTORY', { claimId }, 'amount')).toEqual(['6.00']);
  expect(await column(nobody, 'ALL_CLAIMS_HISTORY', { claimId }, 'amount')).toEqual([]);
  expect(await column(boss, 'ALL_TOTALS_INPUTS', { kind: 'TRAVEL' }, 'addsToAmount')).toEqual(['6.00', '70.00']);
  expect(await column(north, 'ALL_TOTALS_INPUTS', { kind: 'TRAVEL' }, 'addsToAmount')).toEqual(['6.00']);
  expect(await column(boss, 'ALL_SALARIES_HISTORY', { person: 'Al' }, 'pay')).toEqual([1, 2]);
  expect(await column(north, 'ALL_SALARIES_HISTORY', { person: 'Al' }, 'pay')).toEqual([null]);
  expect(await column(boss, 'ALL_SALARIES_HISTORY', { person: 'Al' }, 'secret')).toEqual([undefined, undefined]);
  for (const [name, request] of [
    ['ALL_TOTALS_INPUTS', { kind: 'TRAVEL' }],
    ['ALL_SALARIES_HISTORY', { person: 'Al' }],
  ])
    await expect(nobody.request(name, request)).rejects.toMatchObject({ code: 'NOT_AUTHORISED' });
});

test('the gateway serves pages under a strict policy, no other files, and processes to administrators alone', async () => {
  const { headers } = await fetch(`${app.url}/console`);
  expect(headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self'; style-src 'self' 'nonce-/,
  );
  expect(headers.get('content-security-policy')).not.toMatch(/unsafe|http|\*/);
  const statusOf = (at) =>
    new Promise((resolve) => get(app.url, { path: at }, (reply) => resolve(reply.resume().statusCode)));
  expect(await statusOf('/console/elements.js')).toBe(200);
  for (const at of ['../../package.json', '..%2f..%2fpackage.json', '%2e%2e/index.html', 'missing.js', 'a%00.js'])
    expect([at, await statusOf(`/console/${at}`)]).toEqual([at, 404]);
  const processes = `${app.url}/console/api/processes`;
  expect((await http(processes)).status).toBe(401);
  expect((await http(processes, { token: (await app.as('nobody')).token })).status).toBe(403);
  expect((await http(processes, { token: admin.token }))[0].replicas).toMatchObject([{ status: 'RUNNING' }]);
});

test('the client is small, free of server code, and typed by the generated library', async () => {
  const { outputFiles, metafile } = await build({
    entryPoints: [path('../libs/client/dist/index.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs).filter((file) => !/libs\/(client|text)\/dist/.test(file))).toEqual([]);
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(8000);
  const { stdout, status } = spawnSync(
    process.execPath,
    [path('../node_modules/ts7/bin/tsc'), '-p', path('client-types')],
    { encoding: 'utf8' },
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
