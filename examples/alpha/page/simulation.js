import { toast } from '/console/elements.js';

const TICK_MS = 200;
const TRADES_PER_TICK = 0.2;
const LARGEST_MOVE = 0.002;

const oneOf = (list) => list[Math.floor(Math.random() * list.length)];

/** Moves prices and books trades as the user, by the same events as the forms. Gives the function that stops it. */
export function simulate(client) {
  const prices = client.subscribe('ALL_INSTRUMENT_PRICES', { where: (price) => price.lastPrice.gt(0) });
  const counterparties = client.subscribe('ALL_COUNTERPARTIES');
  let isBusy = false;

  async function tick() {
    if (prices.get().status !== 'live' || prices.rows.length === 0) return;
    const { instrumentId, lastPrice: before } = oneOf(prices.rows);
    const lastPrice = Number((before * (1 + LARGEST_MOVE * (2 * Math.random() - 1))).toFixed(before < 20 ? 4 : 2));
    await client.event('INSTRUMENT_PRICE_MODIFY', { instrumentId, lastPrice });
    if (Math.random() > TRADES_PER_TICK || counterparties.rows.length === 0) return;
    await client.event('TRADE_INSERT', {
      instrumentId,
      counterpartyId: oneOf(counterparties.rows).counterpartyId,
      direction: oneOf(['BUY', 'SELL']),
      quantity: 100 * oneOf([1, 2, 3, 5, 10, 15, 25]),
      price: lastPrice,
      notes: 'Simulated',
    });
  }

  const timer = setInterval(() => {
    if (isBusy) return;
    isBusy = true;
    tick()
      .catch((error) => toast('A simulated event was refused', error.message, 'warn'))
      .finally(() => (isBusy = false));
  }, TICK_MS);
  return () => {
    clearInterval(timer);
    prices.close();
    counterparties.close();
  };
}
