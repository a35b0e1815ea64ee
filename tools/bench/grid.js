// How the example's blotter responds over 100,000 trades at 1,000 changes a second. Usage: npm run bench:grid
/* global document, requestAnimationFrame */
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { createPool } from '../../libs/db/dist/index.js';
import { fromSystemPackage } from '../../libs/fixtures/dist/index.js';
import { startApp } from '../../libs/testing/dist/index.js';
import { alpha, ALPHA_DIR, describeMachine, median, REFERENCE_DATA, storedTrades } from './alpha.js';

const { chromium } = createRequire(new URL('../../e2e/', import.meta.url))('playwright-core');
const TRADES = 100_000;
const CHANGES_PER_SECOND = 1000;
const COMMIT_EVERY_MS = 20;
const SECONDS = 6;
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

const tenths = (number) => Math.round(number * 10) / 10;
const high = (numbers) => numbers.toSorted((left, right) => left - right)[Math.floor(numbers.length * 0.95)];

/** Changes the price of random trades among the newest `among`, at a steady rate. Stopping it gives the rate reached. */
function startChanges(pool, among) {
  const started = performance.now();
  let [isOn, changed] = [true, 0];
  const running = (async () => {
    while (isOn && !pool.ending) {
      const due = Math.min(among, ((performance.now() - started) * CHANGES_PER_SECOND) / 1000 - changed);
      const ids = new Set();
      while (ids.size < due) ids.add(`${String(TRADES - Math.floor(Math.random() * among)).padStart(15, '0')}TRLO1`);
      const update = 'UPDATE trade SET price = round(random() * 250000) / 100 WHERE trade_id = ANY($1)';
      const [{ rowCount }] = await Promise.all([pool.query(update, [[...ids]]), sleep(COMMIT_EVERY_MS)]);
      changed += rowCount;
    }
  })();
  return async () => {
    isOn = false;
    await running;
    return (changed * 1000) / (performance.now() - started);
  };
}

/** In the page: the gaps between frames, and the time from each key to the end of the next frame. */
function watchFrames(seconds) {
  const [gaps, keys] = [[], []];
  const onKey = ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => keys.push(performance.now() - timeStamp)));
  document.addEventListener('keydown', onKey, true);
  return new Promise((resolve) => {
    const start = performance.now();
    let last = start;
    requestAnimationFrame(function frame() {
      gaps.push(performance.now() - last);
      last = performance.now();
      if (last - start < seconds * 1000) return requestAnimationFrame(frame);
      document.removeEventListener('keydown', onKey, true);
      resolve({ gaps, keys });
    });
  });
}

/** In the page: scrolls to a row, and gives the time until it is drawn. */
async function jumpTo(index) {
  const grid = document.querySelector('#blotter');
  const start = performance.now();
  const viewport = grid.querySelector('.ag-grid-viewport');
  viewport.scrollTop = (index / 100_000) * (viewport.scrollHeight - viewport.clientHeight);
  const isDrawn = (row) => Math.abs(row.getAttribute('row-index') - index) < 10 && row.textContent !== '';
  while (![...grid.querySelectorAll('.ag-row')].some(isDrawn)) {
    if (performance.now() - start > 20_000) throw new Error(`Row ${index} was not drawn`);
    await new Promise(requestAnimationFrame);
  }
  return performance.now() - start;
}

async function measure(page, pool, among) {
  await page.evaluate(jumpTo, 0);
  await page.locator('#blotter .ag-row[row-index="2"] [col-id=TRADE_ID]').click();
  const stop = startChanges(pool, among);
  let frames;
  void page.evaluate(watchFrames, SECONDS).then((result) => (frames = result));
  for (let count = 0; !frames; count++)
    await Promise.all([page.keyboard.press(count % 2 ? 'ArrowUp' : 'ArrowDown'), sleep(100)]);
  const jumps = [];
  for (const index of [50_000, 99_000, 10_000, 75_000, 30_000]) jumps.push(await page.evaluate(jumpTo, index));
  return {
    'changes/s': Math.round(await stop()),
    'frames/s': Math.round(frames.gaps.length / SECONDS),
    'longest frame, ms': Math.round(Math.max(...frames.gaps)),
    'key, median ms': tenths(median(frames.keys)),
    'key, p95 ms': tenths(high(frames.keys)),
    'jump, median ms': Math.round(median(jumps)),
    'heap, MB': Math.round((await page.evaluate(() => performance.memory.usedJSHeapSize)) / 1e6),
  };
}

const app = await startApp(alpha, { dir: ALPHA_DIR });
const pool = createPool({ url: app.servers.DATABASE_URL, schema: alpha.name });
let browser;
try {
  await pool.query(`${REFERENCE_DATA}; ${storedTrades(TRADES)}; ANALYZE trade`);
  const { token } = await app.as('JaneDee');
  await app.settled();
  browser = await chromium.launch({ executablePath: fromSystemPackage('chromium', 'chromium'), args: FLAGS });
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, locale: 'en-GB' });
  await context.addCookies([{ name: 'tidewire_alpha_session', value: token, url: app.url }]);
  const page = await context.newPage();
  await page.goto(app.url);
  await page.getByText('100,000 rows').waitFor();
  const results = { 'newest first, changes anywhere': await measure(page, pool, TRADES) };
  results['newest first, changes in the top 100'] = await measure(page, pool, 100);
  await page.locator('#blotter').getByText('Price').click();
  results['by price, changes anywhere'] = await measure(page, pool, TRADES);
  console.table(results);
  console.log(describeMachine());
} finally {
  await browser?.close();
  await pool.end();
  await app.stop();
}
