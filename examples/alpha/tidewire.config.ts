import { defineApp, query, request } from 'tidewire';
import { TRADER_RIGHTS, VIEW_POSITIONS, VIEW_TRADES, visibility } from './src/access.js';
import { endpointOptions } from './src/endpoints.js';
import { pipelineOptions } from './src/price-files.js';
import { schedulerOptions, schedulerTables, schedulerEvents, schedulerQueries } from './src/jobs.js';
import { notifyOptions } from './src/notifications.js';
import { pageOptions, pageTables, pageEvents, pageQueries } from './src/page.js';
import { positionWhatIf } from './src/position-limits.js';
import { positions } from './src/positions.js';
import { referenceEvents } from './src/reference-events.js';
import { Counterparty, Instrument, InstrumentPrice, Position, Trade } from './src/tables.js';
import { tradeEvents } from './src/trade-events.js';
import { TradeView } from './src/views.js';

export default defineApp({
  name: 'alpha',
  tables: [
    Trade,
    Instrument,
    Counterparty,
    InstrumentPrice,
    Position,
    visibility.table,
    ...schedulerTables,
    ...pageTables,
  ],
  events: [...tradeEvents, ...referenceEvents, ...schedulerEvents, ...pageEvents],
  queries: [
    query('ALL_TRADES', TradeView, { permissions: VIEW_TRADES }),
    query('ALL_POSITIONS', Position, { permissions: VIEW_POSITIONS }),
    query('ALL_INSTRUMENTS', Instrument),
    query('ALL_COUNTERPARTIES', Counterparty),
    ...schedulerQueries,
    ...pageQueries,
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
  ...endpointOptions,
  ...pipelineOptions,
  ...schedulerOptions,
  ...notifyOptions,
  ...pageOptions,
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
