import { Notify, type Db, type Row } from 'tidewire';
import type { Trade } from './tables.js';

const LARGE_QUANTITY = 10_000;

interface Booking {
  readonly row: Row<typeof Trade>;
  readonly db: Db;
  readonly userName: string;
}

/** It writes in the trade's own transaction, so a trade that is refused tells nobody. */
export async function tellOfLargeTrade({ row, db, userName }: Booking): Promise<void> {
  const { tradeId, direction, quantity, instrumentId, price, counterpartyId } = row;
  if (quantity < LARGE_QUANTITY) return;
  await db.insert(Notify, {
    topic: 'LARGE_TRADE',
    header: `Large trade in ${instrumentId}`,
    body: `${userName} booked ${tradeId}: ${direction} ${quantity} at ${price} with ${counterpartyId}`,
    sender: userName,
    notifySeverity: 'Warning',
    tableEntityId: counterpartyId,
  });
}
