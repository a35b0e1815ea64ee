import { field, prefixed, view } from 'tidewire';
import { Counterparty, Instrument, Trade } from './tables.js';

export const TradeView = view('TRADE_VIEW', Trade)
  .join('counterparty', Counterparty, ({ root }) => ({ counterpartyId: root.counterpartyId }))
  .join('instrument', Instrument, ({ root }) => ({ instrumentId: root.instrumentId }))
  .select(({ root, counterparty, instrument }) => ({
    ...root,
    counterpartyName: counterparty.counterpartyName,
    instrumentName: instrument.instrumentName,
    ...prefixed('instrument', { marketId: instrument.marketId }),
    currency: instrument.currencyId,
  }))
  .derive('consideration', field.double(), (trade) => trade.quantity * trade.price)
  .derive('assetClass', field.string(), (_trade, { instrument }) => instrument?.assetClass || 'UNKNOWN');
