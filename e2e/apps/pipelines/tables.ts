import { field, table } from 'tidewire';

/** Its key is generated, so a row that is loaded twice shows twice. */
export const Entry = table('ENTRY', {
  fields: { entryId: field.autoIncrement(), origin: field.string().notNull(), number: field.int().notNull() },
  primaryKey: ['entryId'],
});

export const Order = table('ORDER', {
  fields: { orderId: field.autoIncrement(), desk: field.string().default('A'), number: field.int().notNull() },
  primaryKey: ['orderId'],
  indices: { byDesk: ['desk', 'timestamp'] },
});
