import { endpoint, multipartEndpoint, webHandlers } from 'tidewire';
import { currencies, totals, Trade } from './tables.js';

const ownCurrencies = currencies.of(({ currencyId }) => ({ currencyId }));

export const basics = webHandlers({
  endpoints: [
    endpoint('GET', 'all-trades', { handle: ({ db }) => db.getBulk(Trade) }),
    endpoint('GET', 'all-trades-csv', { produces: ['text/csv'], handle: ({ db }) => db.getBulk(Trade) }),
    endpoint('GET', 'all-trades-multi', {
      produces: ['text/csv', 'application/json'],
      handle: ({ db }) => db.getBulk(Trade),
    }),
    endpoint('POST', 'insert-trade', { body: Trade.insertShape, handle: ({ db, body }) => db.insert(Trade, body) }),
    endpoint('POST', 'insert-trade-xml', {
      body: Trade.insertShape,
      accepts: ['application/json', 'text/xml'],
      handle: ({ db, body }) => db.insert(Trade, body),
    }),
    multipartEndpoint('test', {
      async handle({ body }) {
        for (const file of body.fileUploads) await file.copyTo(`received/${file.fileName}`);
      },
    }),
    endpoint('GET', 'for-traders', { permissions: { codes: ['TRADER'] }, handle: ({ db }) => db.getBulk(Trade) }),
    endpoint('POST', 'auth', {
      body: Trade.insertShape,
      permissions: { requestAuth: ownCurrencies },
      handle: ({ db, body }) => db.insert(Trade, body),
    }),
    endpoint('GET', 'my-trades', {
      output: [Trade],
      permissions: { responseAuth: ownCurrencies, hide: { tradeId: (user) => user.hasRight('TRADER') } },
      handle: ({ db }) => db.getBulk(Trade),
    }),
    endpoint('GET', 'totals', { handle: ({ db }) => totals.using(db).getRange() }),
    endpoint('POST', 'what-if', {
      body: Trade.insertShape,
      handle: ({ db, body }) => totals.using(db).whatIf({ from: { tradeId: 'T' } }, [body]),
    }),
  ],
});
