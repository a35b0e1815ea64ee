import { stateEvents, type Row, type ValidateContext } from 'tidewire';
import { AMEND_TRADE, INSERT_TRADE } from './access.js';
import { Counterparty, Instrument, Trade } from './tables.js';
import { tradeStates } from './trade-states.js';

type Parties = Partial<Pick<Row<typeof Trade>, 'counterpartyId' | 'instrumentId'>>;

async function verifyParties({ details, verify }: ValidateContext<Parties>): Promise<void> {
  const { counterpartyId, instrumentId } = details;
  if (counterpartyId !== undefined) await verify.hasEntry(Counterparty, { counterpartyId });
  if (instrumentId !== undefined) await verify.hasEntry(Instrument, { instrumentId });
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
    onValidate: verifyParties,
  })
  .modify({ onValidate: verifyParties });
