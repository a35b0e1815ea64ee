// What a change costs the data server, by the number of trades and of subscriptions. Usage: npm run bench:live
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ServedQuery } from '../../apps/data-server/dist/served-query.js';
import { subscriptionOptions } from '../../apps/data-server/dist/subscription-options.js';
import { Subscription } from '../../apps/data-server/dist/subscription.js';
import { UpdateSender } from '../../apps/data-server/dist/update-sender.js';
import { Mirror } from '../../libs/live/dist/index.js';
import { alpha, COUNTERPARTIES, describeMachine, INSTRUMENTS, median } from './alpha.js';

const CHANGES = 10_000;
const RUNS = 7;
const FIRST_STAMP = 7_500_000_000_000_000_000n;
const definition = alpha.queries.find(({ name }) => name === 'ALL_TRADES');
const [Trade, Instrument, Counterparty] = ['TRADE', 'INSTRUMENT', 'COUNTERPARTY'].map((name) =>
  alpha.model.table(name),
);
const viewer = {
  viewer: { userName: 'trader', accessType: 'ALL', hasRight: () => true },
  grants: () => false,
  version: 1,
};

let seed = 1;
const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
let stamp = FIRST_STAMP;

function changeOf(table, number, values) {
  const recordId = FIRST_STAMP + BigInt(number);
  const all = { ...values, recordId, timestamp: ++stamp };
  return { table, recordId, row: table.rowFromSql(table.stored.map(({ name }) => all[name]?.toString() ?? null)) };
}

const trade = (number) =>
  changeOf(Trade, number, {
    tradeId: `${String(number).padStart(15, '0')}TRLO1`,
    counterpartyId: `C${number % COUNTERPARTIES}`,
    instrumentId: `I${number % INSTRUMENTS}`,
    quantity: 1 + random(1000),
    price: random(100_000) / 100,
    direction: 'BUY',
    tradeStatus: 'NEW',
  });

function subscribe(query, details) {
  const sender = new UpdateSender(0, () => query.updates++, definition.name, definition.presentation.columns);
  const subscription = new Subscription(
    query,
    subscriptionOptions(definition, details, 'UTC'),
    sender,
    undefined,
    console.error,
  );
  subscription.show(viewer, undefined);
  return subscription;
}

function load(trades) {
  const mirror = new Mirror();
  const query = Object.assign(new ServedQuery(definition, mirror), { updates: 0 });
  mirror.onApplied = () => query.live.settle();
  mirror.apply(
    Array.from({ length: INSTRUMENTS }, (_, n) =>
      changeOf(Instrument, n, { instrumentId: `I${n}`, instrumentName: `Instrument ${n}` }),
    ),
  );
  mirror.apply(
    Array.from({ length: COUNTERPARTIES }, (_, n) =>
      changeOf(Counterparty, n, { counterpartyId: `C${n}`, counterpartyName: `Counterparty ${n}` }),
    ),
  );
  mirror.apply(Array.from({ length: trades }, (_, n) => trade(n)));
  return { mirror, query, trades };
}

/** Microseconds for one transaction that amends one trade, up to the text of its updates. */
async function cost({ mirror, query }, subscriptions, pick) {
  const open = subscriptions.map((details) => subscribe(query, details));
  const costs = [];
  query.updates = 0;
  for (let run = 0; run < RUNS; run++) {
    const changes = Array.from({ length: CHANGES }, () => trade(pick()));
    const startedAt = performance.now();
    for (const change of changes) {
      mirror.apply([change]);
      await nextTurn();
    }
    costs.push(((performance.now() - startedAt) * 1000) / CHANGES);
  }
  if (query.updates === 0) throw new Error('No subscriber was told anything');
  for (const subscription of open) subscription.close();
  return median(costs);
}

const BLOTTERS = [
  { REVERSE: true },
  { ORDER_BY: 'CONSIDERATION DESC', MAX_ROWS: 100 },
  { CRITERIA_MATCH: 'QUANTITY > 900', ORDER_BY: 'PRICE' },
];
const byInstrument = (count) =>
  Array.from({ length: count }, (_, n) => ({ CRITERIA_MATCH: `INSTRUMENT_ID == 'I${n}'`, MAX_ROWS: 1000 }));

const results = [];
for (const trades of [100_000, 1_000_000]) {
  const loaded = load(trades);
  const anyTrade = () => random(trades);
  // Both sets of subscriptions watch these, so each change is sent once and only the idle subscribers differ.
  const watchedTrade = () => random(trades / INSTRUMENTS) * INSTRUMENTS + random(10);
  const row = { trades, blotters: await cost(loaded, BLOTTERS, anyTrade) };
  for (const count of [10, 1000]) row[count] = await cost(loaded, byInstrument(count), watchedTrade);
  results.push(row);
  console.log(
    `${trades} trades: ${row.blotters.toFixed(1)} µs a change under three blotters; with equality filters, ${row[10].toFixed(1)} µs for 10 and ${row[1000].toFixed(1)} µs for 1,000`,
  );
}
console.log(`Ten times the trades: ${(results[1].blotters / results[0].blotters).toFixed(2)} times the cost`);
console.log(
  `A hundred times the subscriptions: ${results.map((row) => (row[1000] / row[10]).toFixed(2)).join(' and ')} times the cost`,
);
console.log(describeMachine());
