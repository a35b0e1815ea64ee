import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { startApp } from 'tidewire/testing';
import alpha from '../examples/alpha/tidewire.config.js';
import {
  addLogin,
  button,
  cell,
  CHROMIUM,
  expectAccessible,
  expectColumn,
  fill,
  go,
  gridOf,
  logIn,
  useBrowsers,
} from './browser-support.js';
import { ALPHA, pidOf, plainSql, tidewire } from './support.js';

const MARKUP = '<img src=x onerror="document.title=1"><b>Bold</b>';
const TRADE = { COUNTERPARTY_ID: 'HARBOR', INSTRUMENT_ID: 'AAPL', QUANTITY: 100, PRICE: 200, DIRECTION: 'BUY' };

(CHROMIUM ? describe : describe.skip)("the example's page", () => {
  let app, admin, jane, john;
  const open = useBrowsers(() => app.url);
  const sql = (text) => plainSql(app.servers.DATABASE_URL, text);
  const trades = (page) => gridOf(page, 'Trades');

  beforeAll(async () => {
    app = await startApp(alpha, { dir: ALPHA });
    await app.load(
      ...['COUNTERPARTY', 'INSTRUMENT', 'INSTRUMENT_PRICE', 'USER_COUNTERPARTY_MAP', 'NOTIFY_ROUTE'].map(
        (name) => `demo/${name}.csv`,
      ),
    );
    admin = await app.as('admin');
    await addLogin(app, 'JaneDee');
    await addLogin(app, 'JohnDoe');
    [jane, john] = [await open('JaneDee'), await open(undefined)];
  }, 180_000);
  afterAll(() => app?.stop());

  test('a wrong password is told, and a login outlasts a reload with no token in reach of scripts', async () => {
    await logIn(john, 'JohnDoe', 'wrong');
    await john.getByRole('alert').waitFor();
    await expectAccessible(john);
    await logIn(john, 'JohnDoe');
    await john.getByText('There are no trades that you can see').waitFor();
    await john.reload();
    await john.getByText('There are no trades that you can see').waitFor();
    expect(await john.evaluate(() => [document.cookie, localStorage.length])).toEqual(['', 0]);
    expect(await john.getByRole('switch').count()).toBe(0);
    expect(await gridOf(john, 'Positions').count()).toBe(0);
  });

  test('a trade booked in one browser appears in another, with its position', async () => {
    await button(john, 'Book trade').click();
    await fill(john, {
      Instrument: 'Apple Inc.',
      Counterparty: 'Harborlight Capital LLP',
      Side: 'BUY',
      Quantity: '0',
      Price: '230.5',
    });
    await john.keyboard.press('Enter');
    await john.locator('.tw-field:has([aria-invalid=true]:focus)').getByText('Quantity must be at least 1').waitFor();
    await expectAccessible(john);
    await fill(john, { 'Trade date': '2026-03-10', Quantity: '1200' });
    await john.keyboard.press('Enter');
    await john.getByRole('log').getByText('Book trade: done').waitFor();

    await expectColumn(trades(jane), 'CONSIDERATION', ['276,600.00']);
    await expectColumn(trades(jane), 'TRADE_DATE', ['2026-03-10']);
    await expectColumn(gridOf(jane, 'Positions'), 'QUANTITY', ['1,200']);
    await expectColumn(gridOf(jane, 'Positions'), 'PNL', ['1,140.00']);
    await jane.getByText('+1,140 USD').waitFor();
    await jane.getByRole('img', { name: /^P&L: now 1.14k/i }).waitFor();
    await expectAccessible(jane);
  });

  test('two users edit one trade, and the second is told what changed and keeps what was typed', async () => {
    await cell(trades(jane), '1,200').dblclick();
    await cell(trades(john), '1,200').click();
    await john.keyboard.press('Enter');
    await fill(john, { Notes: 'Agreed by phone' });
    await trades(john).evaluate((grid) => {
      const note = () =>
        grid
          .querySelectorAll('.ag-cell-data-changed')
          .forEach((each) => globalThis.flashed.add(each.getAttribute('col-id')));
      globalThis.flashed = new Set();
      new MutationObserver(note).observe(grid, { subtree: true, attributes: true });
    });
    await fill(jane, { Quantity: '1500', 'Reason for the change': 'Client asked for more' });
    await button(jane, 'Save').click();
    await expectColumn(trades(john), 'QUANTITY', ['1,500']);
    expect(await john.evaluate(() => [...globalThis.flashed].sort())).toEqual(['CONSIDERATION', 'QUANTITY']);

    await button(john, 'Save').click();
    expect(await john.getByRole('alert').innerText()).toMatch(/Someone else changed this[^]*Quantity\s+1,200 → 1,500/);
    expect(await john.locator('form').getByLabel('Notes').inputValue()).toBe('Agreed by phone');
    expect(await sql('SELECT quantity, notes FROM alpha.trade')).toEqual([{ quantity: 1500, notes: null }]);
    await button(john, 'Save').click();
    await expectColumn(trades(jane), 'NOTES', ['Agreed by phone']);
    expect(await sql('SELECT quantity FROM alpha.trade')).toEqual([{ quantity: 1500 }]);
  });

  test('a trade shows its history, and a position the trades behind it', async () => {
    await button(trades(jane), 'History').click();
    await jane.getByRole('listitem').first().waitFor();
    expect(await jane.getByRole('listitem').allInnerTexts()).toEqual([
      expect.stringMatching(/JohnDoe[^]*Notes\s+blank → Agreed by phone$/),
      expect.stringMatching(/JaneDee[^]*Client asked for more\s+Quantity\s+1,200 → 1,500$/),
      expect.stringMatching(/^Trade insert/),
    ]);
    await jane.keyboard.press('Escape');
    await cell(gridOf(jane, 'Positions'), 'AAPL').dblclick();
    await expectColumn(jane.getByRole('dialog'), 'ADDS_TO_VALUE', ['345,750.00']);
    await jane.keyboard.press('Escape');
  });

  test('trades are allocated and cancelled, and are then final', async () => {
    await admin.event('TRADE_INSERT', { ...TRADE, COUNTERPARTY_ID: 'NORDVIK' });
    await expectColumn(trades(jane), 'QUANTITY', ['100', '1,500']);
    for (const [quantity, action] of [
      ['1,500', 'Allocate'],
      ['100', 'Cancel trade'],
    ]) {
      await cell(trades(jane), quantity).click();
      await button(jane, action).click();
      await button(jane.getByRole('dialog'), action).click();
      await jane.getByRole('dialog').waitFor({ state: 'detached' });
    }
    await expectColumn(trades(john), 'TRADE_STATUS', ['CANCELLED', 'ALLOCATED']);
    await until(async () => expect(await button(jane, 'Amend').isDisabled()).toBe(true));
  });

  test("JohnDoe's rows vanish when the grant is withdrawn, and his buttons with the right", async () => {
    await admin.event('USER_COUNTERPARTY_MAP_DELETE', { USER_NAME: 'JohnDoe', COUNTERPARTY_ID: 'HARBOR' });
    await expectColumn(trades(john), 'COUNTERPARTY_NAME', ['Nordvik Pension Fund']);
    expect(await button(john, 'Book trade').count()).toBe(1);
    await app.as('JohnDoe', { rights: [] });
    await trades(john).getByText('You do not have access to this').waitFor();
    await button(john, 'Book trade').waitFor({ state: 'detached' });
    await app.as('JohnDoe');
    await expectColumn(trades(john), 'COUNTERPARTY_NAME', ['Nordvik Pension Fund']);
    await button(john, 'Log out').click();
    await john.getByLabel('User name').waitFor();
    expect(await john.content()).not.toContain('Nordvik');
    await john.close();
  });

  test('markup in a name shows as text', async () => {
    await admin.event('COUNTERPARTY_MODIFY', { COUNTERPARTY_ID: 'NORDVIK', COUNTERPARTY_NAME: MARKUP });
    await expectColumn(trades(jane), 'COUNTERPARTY_NAME', MARKUP);
    await cell(trades(jane), MARKUP).hover();
    await jane.locator('.ag-tooltip').getByText(MARKUP).waitFor();
    await button(jane, 'Book trade').click();
    await jane.getByRole('option', { name: MARKUP }).waitFor({ state: 'attached' });
    expect(await jane.locator('img, b').count()).toBe(0);
    await jane.keyboard.press('Escape');
  });

  test('the page says that it is offline, and recovers from a restart of the gateway without a reload', async () => {
    await jane.evaluate(() => (globalThis.isSamePage = true));
    await button(jane, 'Book trade').click();
    await fill(jane, { Instrument: 'AAPL', Counterparty: 'HARBOR', Side: 'SELL', Quantity: '77', Price: '1' });
    const offline = jane.getByText('Offline: reconnecting').waitFor();
    process.kill(await pidOf(app.dataDir, 'ALPHA_GATEWAY'), 'SIGKILL');
    await offline;
    await sql('UPDATE alpha.trade SET quantity = 101 WHERE quantity = 100');
    await jane.keyboard.press('Enter');
    await jane.getByText('Live', { exact: true }).waitFor({ timeout: 50_000 });
    await expectColumn(trades(jane), 'QUANTITY', ['77', '101', '1,500']);
    expect(await jane.evaluate(() => globalThis.isSamePage)).toBe(true);
  }, 90_000);

  test('the server sorts, filters and scrolls, and an export has every row that matches', async () => {
    await sql(`INSERT INTO alpha.trade (counterparty_id, instrument_id, quantity, price, direction, entered_by, notes)
      SELECT 'ALDER', 'MSFT', 2000 + n, 1.123456789, 'BUY', 'x', '=1+' || n FROM generate_series(1, 3000) n`);
    const grid = trades(jane);
    await grid.getByText('3,003 rows').waitFor();
    await grid.getByText('Quantity').click();
    await expectColumn(grid, 'QUANTITY', '77');
    await cell(grid, '77').click();
    await jane.keyboard.press('Control+ArrowDown');
    await cell(grid, '5,000').waitFor();

    await grid.locator('.ag-header-cell[col-id=QUANTITY] .ag-header-cell-filter-button').click();
    await jane.getByRole('combobox', { name: 'Filtering operator' }).first().click();
    await jane.getByRole('option', { name: 'At least' }).click();
    await jane.getByRole('textbox', { name: 'Filter Value' }).first().fill('1500');
    await grid.getByText('3,001 rows').waitFor();
    await jane.keyboard.press('Escape');
    await grid.getByRole('searchbox').fill('alder microsoft');
    await grid.getByText('3,000 rows').waitFor();
    const [download] = await Promise.all([jane.waitForEvent('download'), button(grid, 'Export CSV').click()]);
    const lines = readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\r\n');
    expect(lines).toHaveLength(3001);
    expect(lines[1]).toMatch(/,2001,1\.123456789,.*,'=1\+1$/);

    await grid.getByRole('searchbox').fill("it's not there\\");
    await grid.getByText('No rows match').waitFor();
    await button(grid, 'Clear filters').click();
    await grid.getByText('3,003 rows').waitFor();
  });

  test('a switch starts simulated trades and prices', async () => {
    const prices = () => sql('SELECT last_price FROM alpha.instrument_price ORDER BY instrument_id');
    const before = await prices();
    await trades(jane).getByRole('searchbox').fill('Simulated');
    await jane.getByRole('switch').check();
    await cell(trades(jane), 'Simulated').waitFor();
    await until(async () => expect(await prices()).not.toEqual(before));
  });

  test('the console has toasts and an inbox, and retries a delivery', async () => {
    admin = await app.as('JaneDee', { rights: 'all' });
    await jane.getByRole('link', { name: 'Console' }).click();
    await go(jane, 'Inbox');
    await jane.getByText('You have no alerts').waitFor();
    await admin.event('NOTIFY_INSERT', { TOPIC: 'ANNOUNCEMENT', HEADER: MARKUP, BODY: 'Early close' });
    await jane.getByRole('log').getByText(MARKUP).waitFor();
    await jane.getByRole('link', { name: 'Inbox 1' }).waitFor();
    await cell(jane, 'Early close').click();
    await button(jane, 'Dismiss').click();
    await button(jane.getByRole('dialog'), 'Dismiss').click();
    await jane.getByText('You have no alerts').waitFor();

    await go(jane, 'Deliveries');
    await expectColumn(jane, 'STATUS', ['PUBLISHED']);
    await sql("UPDATE alpha.notify_message SET status = 'FAILED', last_error = 'No route', try_count = 1");
    await cell(jane, 'FAILED').click();
    await button(jane, 'Retry').click();
    await button(jane.getByRole('dialog'), 'Retry').click();
    await expectColumn(jane, 'STATUS', ['PUBLISHED']);
  });

  test("the console shows a pipeline's counts and skipped rows, and a job's runs", async () => {
    mkdirSync(`${app.dataDir}/inbox/prices`, { recursive: true });
    writeFileSync(`${app.dataDir}/new.csv`, 'INSTRUMENT_ID,LAST_PRICE\nAAPL,1\nMSFT,dear\n');
    renameSync(`${app.dataDir}/new.csv`, `${app.dataDir}/inbox/prices/new.csv`);
    await go(jane, 'Pipelines');
    await expectColumn(gridOf(jane, 'Pipelines'), 'WRITTEN', ['1']);
    await expectColumn(gridOf(jane, 'Skipped rows'), 'CAUSE', [expect.stringContaining('dear')]);

    const run = await tidewire(['job', 'run', 'DAILY_TRADE_SUMMARY', '--app', ALPHA, '--data', app.dataDir]);
    expect(run).toMatchObject({ code: 0 });
    await go(jane, 'Job runs');
    await expectColumn(gridOf(jane, 'Job runs'), 'JOB_NAME', 'DAILY_TRADE_SUMMARY');
    await expectColumn(gridOf(jane, 'Job runs'), 'STATUS', 'SUCCEEDED');
  });
});
