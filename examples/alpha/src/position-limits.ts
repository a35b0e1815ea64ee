import { customRequest, field, type ReadDb, type Row } from 'tidewire';
import { VIEW_POSITIONS } from './access.js';
import { positions } from './positions.js';
import { Instrument, Trade } from './tables.js';

export type Proposal = Partial<Row<typeof Trade>> & { instrumentId: string };

/**
 * Counts the instrument's trades, as POSITION may be a moment behind them. A trade that brings a position back towards
 * its limit is allowed.
 */
export async function breaksLimit(db: ReadDb, trade: Proposal, limit: bigint): Promise<boolean> {
  const held = async (...trades: Proposal[]): Promise<bigint> => {
    const range = { index: 'byInstrument', equals: { instrumentId: trade.instrumentId } } as const;
    const [position] = await positions.using(db).whatIf(range, trades);
    const quantity = position?.quantity ?? 0n;
    return quantity < 0n ? -quantity : quantity;
  };
  const after = await held(trade);
  return after > limit && after > (await held());
}

/** The position as it would be after one more trade. */
export const positionWhatIf = customRequest('POSITION_WHAT_IF', {
  input: Trade.insertShape.pick({ instrumentId: true, quantity: true, price: true, direction: true }).required(),
  output: {
    instrumentId: field.string(),
    quantity: field.long(),
    value: field.double(),
    notional: field.double(),
    pnl: field.double(),
    breaksLimit: field.boolean(),
  },
  permissions: VIEW_POSITIONS,
  async reply({ input, db }) {
    const { instrumentId } = input;
    const instrument = await db.get(Instrument, { instrumentId });
    if (!instrument) return [];
    // A position does not depend on who a trade is with.
    const trade = { ...input, counterpartyId: '' };
    const { positionLimit } = instrument;
    const isBroken = positionLimit !== null && (await breaksLimit(db, trade, positionLimit));
    const after = await positions.using(db).whatIf({ index: 'byInstrument', equals: { instrumentId } }, [trade]);
    return after.map((position) => ({ ...position, breaksLimit: isBroken }));
  },
});
