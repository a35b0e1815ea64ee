import { defineApp, query, request } from 'tidewire';
import { positions } from './src/positions.js';
import { referenceEvents } from './src/reference-events.js';
import { Counterparty, Instrument, InstrumentPrice, Position, Trade, UserCounterpartyMap } from './src/tables.js';
import { tradeEvents } from './src/trade-events.js';
import { TradeView } from './src/views.js';

export default defineApp({
  name: 'alpha',
  tables: [Trade, Instrument, Counterparty, InstrumentPrice, Position, UserCounterpartyMap],
  events: [...tradeEvents, ...referenceEvents],
  queries: [
    query('ALL_TRADES', TradeView),
    query('ALL_POSITIONS', Position),
    query('ALL_INSTRUMENTS', Instrument),
    query('ALL_COUNTERPARTIES', Counterparty),
  ],
  requests: [
    request('POSITION', Position, { by: ['positionId', 'instrumentId'] }),
    request('TRADE', Trade, { by: ['tradeId', 'instrumentId', 'counterpartyId', 'tradeStatus'] }),
    request('TRADE_AUDIT', Trade.audit, { by: ['tradeId', 'tradeAuditId'] }),
  ],
  consolidators: [positions],
  processes: {
    ALPHA_EVENT_HANDLER: { service: 'event-handler', optimisticConcurrency: 'LAX' },
  },
  demo: {
    data: 'demo',
    logins: [
      { userName: 'admin' },
      { userName: 'JaneDee', firstName: 'Jane', lastName: 'Dee' },
      { userName: 'JohnDoe', firstName: 'John', lastName: 'Doe' },
    ],
  },
});
