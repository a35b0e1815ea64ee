import { defineApp, field, table } from 'tidewire';

const Trade = table('TRADE', {
  fields: {
    tradeId: field.sequence('TR'),
    counterpartyId: field.string().notNull(),
    instrumentId: field.string(),
    quantity: field.int().notNull().min(1),
    price: field.double().notNull(),
    fee: field.decimal(12, 2),
    direction: field.enum('BUY', 'SELL'),
    tradeDate: field.date(),
    enteredAt: field.dateTime(),
    notes: field.text(),
  },
  primaryKey: ['tradeId'],
  indices: { byInstrument: ['instrumentId'] },
});

export default defineApp({ name: 'bench', tables: [Trade] });
