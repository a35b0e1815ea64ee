import { authMap, consolidator, count, event, field, resultRows, sum, table, z } from 'tidewire';

export const Trade = table('TRADE', {
  fields: {
    tradeId: field.string().minLength(1),
    tradeType: field.string(),
    currencyId: field.string(),
    quantity: field.int(),
    tradeDate: field.date(),
  },
  primaryKey: ['tradeId'],
  audit: true,
});

export const Created = table('CREATED', { fields: { tradeId: field.string() }, primaryKey: ['tradeId'] });

export const UserCurrency = table('USER_CURRENCY', {
  fields: { userName: field.string(), currencyId: field.string() },
  primaryKey: ['userName', 'currencyId'],
});

export const currencies = authMap('CCY', UserCurrency, { key: ['currencyId'], user: 'userName' });

export const notifyTradeCreated = event('NOTIFY_TRADE_CREATED', {
  input: z.object({ tradeId: z.string() }),
  onCommit: async ({ db, details }) => void (await db.insert(Created, details)),
});

const Total = resultRows('TOTAL', {
  fields: { currencyId: field.string(), quantity: field.long(), trades: field.int() },
  primaryKey: ['currencyId'],
});

export const totals = consolidator('TOTALS', Trade, Total, {
  groupBy: ({ currencyId }) => ({ currencyId }),
  select: { quantity: sum(({ quantity }) => quantity), trades: count() },
});
