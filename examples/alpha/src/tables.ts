import { field, table } from 'tidewire';

export const Instrument = table('INSTRUMENT', {
  fields: {
    instrumentId: field.string().minLength(1),
    instrumentName: field.string(255),
    marketId: field.string(),
    currencyId: field.string(),
    assetClass: field.string(),
    /** The largest QUANTITY, long or short, that a trade may lead to. Null for no limit. */
    positionLimit: field.long().min(0),
  },
  primaryKey: ['instrumentId'],
});

export const Counterparty = table('COUNTERPARTY', {
  fields: {
    counterpartyId: field.string().minLength(1),
    counterpartyName: field.string(255),
    counterpartyLei: field.string().title('LEI'),
  },
  primaryKey: ['counterpartyId'],
});

export const InstrumentPrice = table('INSTRUMENT_PRICE', {
  fields: {
    instrumentId: field.string(),
    lastPrice: field.double(),
  },
  primaryKey: ['instrumentId'],
});

export const Trade = table('TRADE', {
  fields: {
    tradeId: field.sequence('TR'),
    counterpartyId: field.string(),
    instrumentId: field.string(),
    quantity: field.int().notNull().min(1),
    price: field.double().notNull().min(0),
    direction: field.enum('BUY', 'SELL'),
    symbol: field.string(),
    tradeDate: field.date(),
    enteredBy: field.string().username().readonly(),
    tradeStatus: field.enum('NEW', 'ALLOCATED', 'CANCELLED').applicationProvided(),
    notes: field.text(),
  },
  primaryKey: ['tradeId'],
  indices: { byInstrument: ['instrumentId'], byCounterparty: ['counterpartyId'] },
  audit: true,
});

export const Position = table('POSITION', {
  fields: {
    positionId: field.sequence('PS'),
    instrumentId: field.string(),
    quantity: field.long(),
    value: field.double(),
    tradeCount: field.int(),
    notional: field.double(),
    pnl: field.double().title('P&L'),
  },
  primaryKey: ['positionId'],
  uniqueIndices: { byInstrument: ['instrumentId'] },
});
