// Times changes to one group, from the feed's change to the row to write, with no database.
import * as totals from '../../libs/consolidation/dist/index.js';
import { Mirror } from '../../libs/live/dist/index.js';
import { field, table } from '../../libs/model/dist/index.js';

const ROUNDS = 9;
const CHANGES = 10_000;
const price = (trade) => trade.price;
const quantity = (trade) => trade.quantity;

/** `maxRatio` allows for deeper trees and for rows that are out of the cache. Rereading the group would give 1,000. */
export const CASES = {
  'sum, count, avg, stdev': {
    maxRatio: 3,
    select: { a: totals.sum(price), b: totals.count(), c: totals.avg(price), d: totals.stdev(price) },
  },
  'min, last, maxBy': {
    maxRatio: 10,
    select: { a: totals.min(price), b: totals.last(price), c: totals.maxBy(price, quantity) },
  },
};

const keyed = (name, key, ...others) =>
  table(name, {
    fields: { [key]: field.int(), ...Object.fromEntries(others.map((other) => [other, field.double()])) },
    primaryKey: [key],
  });

function measure(select, size) {
  const [Trade, Price] = [keyed('TRADE', 'tradeId', 'price', 'quantity'), keyed('PRICE', 'id', 'last')];
  const Position = keyed('POSITION', 'id', 'a', 'b', 'c', 'd', 'notional');
  const definition = totals.consolidator('POSITIONS', Trade, Position, {
    groupBy: () => 1,
    select,
    related: { price: Price },
    derive: { notional: ({ a }, { price }) => price && a * price.last },
  });
  const mirror = new Mirror();
  const consolidation = new totals.Consolidation(totals.servicePlanOf(definition), mirror, console);
  const write = (table, id, values) => {
    const recordId = BigInt(id);
    mirror.apply([{ table, recordId, row: values && table.copyRow({ ...values, recordId }) }]);
  };
  let serial = 0;
  const scattered = () => Math.imul(++serial, 2654435761) >>> 0;
  const trade = (id) => write(Trade, id, { tradeId: id, price: scattered() / 100, quantity: id % 977 });
  for (let id = 0; id < size; id++) trade(id);
  write(Position, 1, { id: 1 });

  let [oldest, next] = [0, size];
  const changes = {
    'insert or delete': (at) => (at % 2 ? write(Trade, oldest++, null) : trade(next++)),
    'modify at random': () => trade(oldest + (scattered() % size)),
    'price tick': (at) => write(Price, 1, { id: 1, last: at }),
  };
  const time = (change) => {
    const before = process.cpuUsage();
    for (let at = 0; at < CHANGES; at++) {
      change(at);
      if (consolidation.takeCorrections().length !== 1) throw new Error('A change gave no row to write.');
    }
    const { user, system } = process.cpuUsage(before);
    return (user + system) / CHANGES;
  };
  const medianOf = (change) => Array.from({ length: ROUNDS }, () => time(change)).sort((a, b) => a - b)[ROUNDS >> 1];
  return Object.fromEntries(Object.entries(changes).map(([name, change]) => [name, medianOf(change)]));
}

if (import.meta.main)
  process.send(measure(CASES[process.argv[2]].select, Number(process.argv[3])), () => process.exit());
