import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { fromSystemPackage } from '@tidewire/fixtures';
import { chromium } from 'playwright-core';
import { startApp } from 'tidewire/testing';
import YAML from 'yaml';
import { visibility } from '../examples/alpha/src/access.js';
import { Counterparty, Instrument, Trade } from '../examples/alpha/src/tables.js';
import alpha from '../examples/alpha/tidewire.config.js';
import { call, expectValidDocument, faultsOf } from './endpoints-support.js';
import { ALPHA } from './support.js';

const PASSWORD = 'correct horse 1';
const HERE = fileURLToPath(new URL('.', import.meta.url));
const CHROMIUM = fromSystemPackage('chromium', 'chromium');

let app, jane, john, document;
beforeAll(async () => {
  app = await startApp(alpha, { dir: ALPHA });
  const admin = await app.as('admin');
  [jane, john] = [await app.as('JaneDee'), await app.as('JohnDoe')];
  await app.as('Pat', { rights: ['INSERT_TRADE', 'VIEW_TRADES'], accessType: 'ALL' });
  await admin.event('SET_USER_PASSWORD', { USER_NAME: 'Pat', PASSWORD });
  await app.db.insertAll(Counterparty, [{ counterpartyId: 'HARBOR' }, { counterpartyId: 'ALDER' }]);
  await app.db.insert(Instrument, { instrumentId: 'AAPL' });
  await app.db.insert(visibility.table, { userName: 'JohnDoe', counterpartyId: 'HARBOR' });
  ({ json: document } = await at('open-api/spec/', jane));
}, 120_000);
afterAll(() => app.stop());

const at = (path, { token }, options) => call(`${app.url}/${path}`, { token, ...options });
const quantities = async () => (await app.db.getBulk(Trade).toArray()).map(({ quantity }) => quantity);
const trade = (QUANTITY) => ({ COUNTERPARTY_ID: 'ALDER', INSTRUMENT_ID: 'AAPL', QUANTITY, PRICE: 1, DIRECTION: 'BUY' });

function upload(user, ...lines) {
  const body = new FormData();
  body.append(
    'files',
    new Blob([['Counterparty Id;Instrument Id;Quantity;Price;Direction', ...lines].join('\n')]),
    'day.csv',
  );
  return at('alpha/upload-trades', user, { body });
}

describe("the example's endpoints", () => {
  test('an upload books all of its trades, or none', async () => {
    const [harbor, alder] = ['HARBOR;AAPL;10;1,5;Buy', 'ALDER;AAPL;20;2,5;Sell'];
    expect(await upload(john, harbor, alder)).toMatchObject({
      status: 403,
      error: expect.stringMatching(/^day.csv, trade 2: /),
    });
    expect((await upload(jane, harbor, 'ALDER;NOPE;1;1;Buy')).status).toBe(400);
    expect((await upload(jane, harbor, 'ALDER;AAPL;1;1;')).error).toBe('day.csv, line 3: DIRECTION is required');
    expect(await quantities()).toEqual([]);
    const { status, json } = await upload(jane, harbor, alder);
    expect(status).toBe(201);
    expect(await app.db.getBulk(Trade).toArray()).toMatchObject([
      { tradeId: json.TRADE_IDS[0], price: 1.5, direction: 'BUY', enteredBy: 'JaneDee' },
      { tradeId: json.TRADE_IDS[1], price: 2.5, direction: 'SELL' },
    ]);
  });

  test("all-trades gives the caller's rows, as the live query does, in four formats", async () => {
    await app.settled();
    for (const [user, parties] of [
      [jane, ['HARBOR', 'ALDER']],
      [john, ['HARBOR']],
    ]) {
      const { rows } = await user.subscribe('ALL_TRADES', { ORDER_BY: 'TRADE_ID' });
      const as = (accept) => at('alpha/all-trades', user, { headers: { accept } });
      expect((await as('*/*')).json).toEqual(rows);
      expect(YAML.parse((await as('text/yaml')).text)).toEqual(rows);
      expect((await as('text/csv')).text.match(/(?<=^\d\w+,)\w+/gm)).toEqual(parties);
      expect((await as('text/xml')).text.match(/(?<=<COUNTERPARTY_ID>)\w+/g)).toEqual(parties);
    }
    expect((await at('alpha/all-trades', await app.as('nobody'))).status).toBe(403);
  });
});

describe('the OpenAPI document', () => {
  test('needs a login, is valid, and has every event and request', async () => {
    expect((await at('open-api/spec', {})).status).toBe(401);
    await expectValidDocument(document);
    const types = [
      ...alpha.events.map(({ name }) => `EVENT_${name}`),
      ...alpha.requests.map(({ name }) => `REQ_${name}`),
    ];
    expect(types.filter((type) => !document.paths[`/${type.toLowerCase().replaceAll('_', '-')}`]?.post)).toEqual([]);
  });

  test('can be had for one process', async () => {
    const { json } = await at('open-api/spec/ALPHA_EVENT_HANDLER', jane);
    await expectValidDocument(json);
    const has = (path) => path in json.paths;
    expect(['/event-login-auth', '/event-trade-insert', '/req-trade', '/alpha/all-trades'].map(has)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect((await at('open-api/spec/OTHER', jane)).status).toBe(404);
  });

  test('describes the real replies', async () => {
    const login = { DETAILS: { USER_NAME: 'Pat', PASSWORD } };
    const { json } = await at('event-login-auth', {}, { json: login });
    for (const [path, message] of [
      ['event-login-auth', login],
      ['event-login-details', {}],
      ['event-trade-insert', { DETAILS: trade(1), VALIDATE: true }],
      ['req-trade'],
      ['alpha/all-trades'],
      ['event-logout', {}],
    ]) {
      const { requestBody, responses } = document.paths[`/${path}`][message ? 'post' : 'get'];
      if (requestBody) expect(faultsOf(document, requestBody, message)).toEqual([]);
      const reply = await at(path, { token: json.SESSION_AUTH_TOKEN }, { json: message });
      expect([reply.status, faultsOf(document, responses[200], reply.json)]).toEqual([200, []]);
    }
  });

  test('makes a client, by a public generator, that logs in and books a trade', async () => {
    // Here, so that the client finds its runtime.
    const folder = await mkdtemp(join(HERE, '.client-'));
    try {
      await writeFile(join(folder, 'spec.json'), JSON.stringify(document));
      await promisify(execFile)(join(HERE, 'node_modules/.bin/oazapfts'), ['spec.json', 'api.ts', '--optimistic'], {
        cwd: folder,
      });
      const api = await import(join(folder, 'api.ts'));
      api.defaults.baseUrl = app.url;
      const { SESSION_AUTH_TOKEN } = await api.eventLoginAuth({ DETAILS: { USER_NAME: 'Pat', PASSWORD } });
      api.defaults.headers = { authorization: `Bearer ${SESSION_AUTH_TOKEN}` };
      const { GENERATED } = await api.eventTradeInsert({ DETAILS: trade(31) });
      const { REPLY } = await api.reqTrade({ requestTradeId: GENERATED[0].TRADE_ID });
      expect(REPLY).toMatchObject([{ QUANTITY: 31, ENTERED_BY: 'Pat' }]);
      await api.postAlphaTrades([trade(32)]);
      await api.postAlphaUploadTrades({ files: [new File([JSON.stringify([trade(33)])], 'more.json')] });
      expect((await api.getAlphaAllTrades()).map(({ QUANTITY }) => QUANTITY).slice(-3)).toEqual([31, 32, 33]);
    } finally {
      await rm(folder, { recursive: true });
    }
  });

  (CHROMIUM ? test : test.skip)(
    'has a page that logs in and sends the example, with nothing from elsewhere',
    async () => {
      const browser = await chromium.launch({ executablePath: CHROMIUM });
      try {
        const page = await browser.newPage();
        const [origins, problems] = [new Set(), []];
        page.on('request', (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin));
        page.on(
          'console',
          (message) => /Content.Security.Policy/i.test(message.text()) && problems.push(message.text()),
        );
        page.on('pageerror', (error) => problems.push(error.message));
        await page.goto(`${app.url}/open-api`);
        await page.getByLabel('User name').fill('Pat');
        await page.getByLabel('Password').fill(PASSWORD);
        await page.getByRole('button', { name: 'Log in', exact: true }).click();
        await page.getByText('Book a list of trades').click();
        await page.getByRole('button', { name: 'Try it out' }).click();
        await page.getByRole('button', { name: 'Execute', exact: true }).click();
        await page.locator('.live-responses-table').getByText('TRADE_IDS').waitFor();
        expect([(await quantities()).at(-1), [...origins], problems]).toEqual([100, [app.url], []]);
      } finally {
        await browser.close();
      }
    },
  );
});
