import { Notify, type Db, type NotifyOptions, type Row } from 'tidewire';
import { visibility } from './access.js';
import type { Trade } from './tables.js';

const LARGE_QUANTITY = 10_000;

/** The routes are rows: see demo/NOTIFY_ROUTE.csv. With `visibility`, one can address all who see a counterparty. */
export const notifyOptions: { notify: NotifyOptions } = { notify: { visibility } };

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
