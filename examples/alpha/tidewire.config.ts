import { defineApp, query, request } from 'tidewire';
import { TRADER_RIGHTS, VIEW_POSITIONS, VIEW_TRADES, visibility } from './src/access.js';
import { endpoints } from './src/endpoints.js';
import { dailyTradeSummary, TradeSummary } from './src/jobs.js';
import { positionWhatIf } from './src/position-limits.js';
import { positions } from './src/positions.js';
import { priceFiles } from './src/price-files.js';
import { referenceEvents } from './src/reference-events.js';
import { Counterparty, Instrument, InstrumentPrice, Position, Trade } from './src/tables.js';
import { tradeEvents } from './src/trade-events.js';
import { TradeView } from './src/views.js';

export default defineApp({
  name: 'alpha',
  tables: [Trade, Instrument, Counterparty, InstrumentPrice, Position, TradeSummary, visibility.table],
  events: [...tradeEvents, ...referenceEvents],
  queries: [
    query('ALL_TRADES', TradeView, { permissions: VIEW_TRADES }),
    query('ALL_POSITIONS', Position, { permissions: VIEW_POSITIONS }),
    query('ALL_INSTRUMENTS', Instrument),
    query('ALL_COUNTERPARTIES', Counterparty),
    query('ALL_TRADE_SUMMARIES', TradeSummary, { permissions: VIEW_POSITIONS }),
    query('ALL_INSTRUMENT_PRICES', InstrumentPrice),
    query('ALL_COUNTERPARTY_GRANTS', visibility.table, { permissions: { codes: ['GRANT_COUNTERPARTY'] } }),
  ],
  requests: [
    request('POSITION', Position, { by: ['positionId', 'instrumentId'], permissions: VIEW_POSITIONS }),
    positionWhatIf,
    request('TRADE', Trade, {
      by: ['tradeId', 'instrumentId', 'counterpartyId', 'tradeStatus'],
      permissions: VIEW_TRADES,
    }),
    request('TRADE_AUDIT', Trade.audit, { by: ['tradeId', 'tradeAuditId'], permissions: VIEW_TRADES }),
  ],
  consolidators: [positions],
  endpoints,
  pipelines: [priceFiles],
  jobs: [dailyTradeSummary],
  // Rules and notification routes are rows: see demo/DYNAMIC_RULE.csv and demo/NOTIFY_ROUTE.csv.
  rules: true,
  notify: { visibility },
  page: 'page',
  processes: {
    ALPHA_EVENT_HANDLER: { service: 'event-handler', optimisticConcurrency: 'LAX' },
  },
  demo: {
    data: 'demo',
    logins: [
      { userName: 'admin', rights: 'all', accessType: 'ALL' },
      {
        userName: 'JaneDee',
        firstName: 'Jane',
        lastName: 'Dee',
        rights: [...TRADER_RIGHTS, 'VIEW_POSITIONS', 'EDIT_REFERENCE_DATA'],
        accessType: 'ALL',
      },
      { userName: 'JohnDoe', firstName: 'John', lastName: 'Doe', rights: TRADER_RIGHTS },
    ],
  },
});
