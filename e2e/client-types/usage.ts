// What must not compile is marked with @ts-expect-error, which is itself an error where the code compiles.
import type { Row } from 'tidewire';
import { and, createClient } from 'tidewire/client';
import { createHooks } from 'tidewire/react';
import type { Api } from '../../examples/alpha/entities/src/index.js';
import type { Claim } from '../apps/screens/tidewire.config.js';

const client = createClient<Api>();
const trade = { counterpartyId: 'A', instrumentId: 'B', quantity: 1, price: 2, direction: 'BUY' } as const;

await client.event('TRADE_INSERT', trade);
// @ts-expect-error there is no such event
await client.event('TRADE_INSRT', trade);
// @ts-expect-error there is no such direction
await client.event('TRADE_INSERT', { ...trade, direction: 'HOLD' });

const { rows } = client.subscribe('ALL_POSITIONS', {
  where: ({ quantity, instrumentId }) => and(quantity.gt(0), instrumentId.startsWith('A')),
  orderBy: ['pnl desc'],
  fields: ['quantity'],
});
export const quantity: bigint | null = rows[0]!.quantity;
// @ts-expect-error it was not asked for
export const pnl = rows[0]!.pnl;
// @ts-expect-error there is no such field
client.subscribe('ALL_TRADES', { orderBy: ['prize'] });
// @ts-expect-error a price is no text
client.subscribe('ALL_TRADES', { where: ({ price }) => price.contains('1') });
// @ts-expect-error there is no such status
client.subscribe('ALL_TRADES', { where: ({ tradeStatus }) => tradeStatus.eq('OPEN') });

export const price: number = (await client.request('TRADE', { tradeId: 'T' })).rows[0]!.price;

const hooks = createHooks(client);
export const name: string | null = hooks.useQuery('ALL_TRADES').rows[0]!.counterpartyName;
// @ts-expect-error the key is missing
void hooks.useEvent('TRADE_MODIFY').send({ price: 1 });

// The app's own definitions type it too.
const own = createClient<{
  events: Record<never, never>;
  requests: Record<never, never>;
  queries: { ALL_CLAIMS: { row: Row<typeof Claim> } };
}>();
export const amount: string = own.subscribe('ALL_CLAIMS').rows[0]!.amount;
