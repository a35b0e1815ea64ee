import { defineApp } from 'tidewire';
import { advanced } from './advanced.js';
import { basics } from './basics.js';
import { described } from './described.js';
import { imports, tradeImport } from './imports.js';
import { Created, notifyTradeCreated, Trade, UserCurrency } from './tables.js';

export default defineApp({
  name: 'myapp',
  tables: [Trade, Created, UserCurrency],
  events: [notifyTradeCreated],
  endpoints: [basics, ...advanced, described, ...imports],
  pipelines: [tradeImport],
  settings: { openApi: 'PUBLIC', strictHttpStatus: false },
});
