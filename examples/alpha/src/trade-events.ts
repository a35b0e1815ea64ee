import { stateEvents, type Row, type ValidateContext } from 'tidewire';
import { AMEND_TRADE, INSERT_TRADE } from './access.js';
import { tellOfLargeTrade } from './notifications.js';
import { breaksLimit, type Proposal } from './position-limits.js';
import { Counterparty, Instrument, Trade } from './tables.js';
import { tradeStates } from './trade-states.js';

type Parties = Partial<Pick<Row<typeof Trade>, 'counterpartyId' | 'instrumentId'>>;
type TradeContext = ValidateContext<Parties> & { row: Proposal };

async function validateTrade({ details, row, db, verify, nack }: TradeContext): Promise<void> {
  const { counterpartyId, instrumentId } = details;
  const [, instrument] = await Promise.all([
    counterpartyId !== undefined && verify.hasEntry(Counterparty, { counterpartyId }),
    instrumentId === undefined
      ? db.get(Instrument, { instrumentId: row.instrumentId })
      : verify.hasEntry(Instrument, { instrumentId }),
  ]);
  const limit = instrument?.positionLimit ?? null;
  // Only a trade in an instrument with a limit reads a range, and so needs a transaction of its own.
  if (limit !== null && (await breaksLimit(db, row, limit)))
    nack(`The position in ${row.instrumentId} would pass its limit of ${limit}`, { field: 'quantity' });
}

/** TRADE_INSERT, TRADE_MODIFY, TRADE_ALLOCATED and TRADE_CANCELLED. */
export const tradeEvents = stateEvents(tradeStates, { permissions: AMEND_TRADE })
  .insert({
    // An enum defaults to its first value, and a trade must not become a BUY by omission.
    input: Trade.insertShape.required({ direction: true }),
    permissions: INSERT_TRADE,
    onEvent({ row }) {
      row.tradeDate ??= new Date().toISOString().slice(0, 10);
    },
    onValidate: validateTrade,
    onCommit: tellOfLargeTrade,
  })
  .modify({ onValidate: validateTrade });
