// The example's TRADE_INSERT, with and without group commit. Usage: npm run bench:events -- [SECONDS] [RUNS]
import { saveTestUser } from '../../libs/access/dist/index.js';
import { EventRunner } from '../../libs/events/dist/index.js';
import { alpha, COUNTERPARTIES, describeMachine, INSTRUMENTS, median, withDatabase } from './alpha.js';

const [SECONDS = 3, RUNS = 5] = process.argv.slice(2).map(Number);
const IN_FLIGHT = 64;
const LONE_EVENTS = 1000;
const insert = alpha.events.find(({ name }) => name === 'TRADE_INSERT');

let sent = 0;
function book(runner) {
  const n = sent++;
  const DETAILS = {
    COUNTERPARTY_ID: `C${n % COUNTERPARTIES}`,
    INSTRUMENT_ID: `I${n % INSTRUMENTS}`,
    QUANTITY: 1 + (n % 500),
    PRICE: 10.5,
    DIRECTION: 'BUY',
  };
  return runner.run(insert, { DETAILS }, 'trader');
}

async function rate(runner) {
  const [startedAt, before] = [performance.now(), sent];
  const sender = async () => {
    while (performance.now() - startedAt < SECONDS * 1000) await book(runner);
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, sender));
  return ((sent - before) * 1000) / (performance.now() - startedAt);
}

/** The runners take turns, so that both meet the same conditions. */
async function loneLatencies(runners) {
  const times = runners.map(() => []);
  for (let count = 0; count < LONE_EVENTS * runners.length; count++) {
    const startedAt = performance.now();
    await book(runners[count % runners.length]);
    times[count % runners.length].push(performance.now() - startedAt);
  }
  return times.map(median);
}

await withDatabase(async (transactions) => {
  await saveTestUser(transactions, { userName: 'trader', rights: 'all', accessType: 'ALL' }, alpha.rights);
  const options = { transactions, events: alpha.events, concurrencyOf: () => 'LAX', log: console };
  const runners = [false, true].map(
    (groupCommit) => new EventRunner({ ...options, settings: { ...alpha.settings, groupCommit } }),
  );
  const rates = [[], []];
  // The first round warms up.
  for (let run = 0; run <= RUNS; run++) for (const at of [0, 1]) rates[at].push(await rate(runners[at]));
  const lone = await loneLatencies(runners);

  const { rows } = await transactions.pool.query(
    'SELECT (SELECT count(*) FROM trade)::int AS trades, (SELECT count(*) FROM trade_audit)::int AS audits',
  );
  if (rows[0].trades !== sent || rows[0].audits !== sent)
    throw new Error(`${sent} were acknowledged, but there are ${JSON.stringify(rows[0])}`);
  const [each, grouped] = rates.map((all) => all.slice(1));
  const show = (all) =>
    `${Math.round(median(all))} events/s (${Math.round(Math.min(...all))} to ${Math.round(Math.max(...all))})`;
  console.log(describeMachine());
  console.log(`A transaction each: ${show(each)}, a lone event ${lone[0].toFixed(2)} ms`);
  console.log(`Group commit:       ${show(grouped)}, a lone event ${lone[1].toFixed(2)} ms`);
  console.log(`Ratio: ${(median(grouped) / median(each)).toFixed(1)}`);
});
