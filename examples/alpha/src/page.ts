import { query } from 'tidewire';
import { visibility } from './access.js';
import { InstrumentPrice } from './tables.js';

/** The gateway serves this folder at `/`. */
export const pageOptions = { page: 'page' };
export const pageTables = [];
export const pageEvents = [];
export const pageQueries = [
  query('ALL_INSTRUMENT_PRICES', InstrumentPrice),
  query('ALL_COUNTERPARTY_GRANTS', visibility.table, { permissions: { codes: ['GRANT_COUNTERPARTY'] } }),
];
