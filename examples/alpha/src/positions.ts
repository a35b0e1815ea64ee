import { consolidator, count, sum, type Row } from 'tidewire';
import { InstrumentPrice, Position, Trade } from './tables.js';

function signedQuantity(trade: Row<typeof Trade>): number {
  return trade.direction === 'BUY' ? trade.quantity : -trade.quantity;
}

function notionalOf(quantity: bigint, price: Row<typeof InstrumentPrice> | null): number | null {
  const lastPrice = price?.lastPrice ?? null;
  return lastPrice === null ? null : Number(quantity) * lastPrice;
}

export const positions = consolidator('POSITIONS', Trade, Position, {
  where: (trade) => trade.tradeStatus !== 'CANCELLED',
  groupBy: (trade) => ({ instrumentId: trade.instrumentId }),
  select: {
    quantity: sum(signedQuantity),
    value: sum((trade) => signedQuantity(trade) * trade.price),
    tradeCount: count(),
  },
  related: { price: InstrumentPrice },
  derive: {
    notional: ({ quantity }, { price }) => notionalOf(quantity, price),
    pnl: ({ quantity, value }, { price }) => {
      const notional = notionalOf(quantity, price);
      return notional === null ? null : notional - value;
    },
  },
});
