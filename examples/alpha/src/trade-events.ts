import { event, type Row, type ValidateContext } from 'tidewire';
import { Counterparty, Instrument, Trade } from './tables.js';

type Parties = Partial<Pick<Row<typeof Trade>, 'counterpartyId' | 'instrumentId'>>;

async function verifyParties({ details, verify }: ValidateContext<Parties>): Promise<void> {
  const { counterpartyId, instrumentId } = details;
  if (counterpartyId !== undefined) await verify.hasEntry(Counterparty, { counterpartyId });
  if (instrumentId !== undefined) await verify.hasEntry(Instrument, { instrumentId });
}

async function verifyIsNew({ details, verify, nack }: ValidateContext<{ tradeId: string }>): Promise<void> {
  const { tradeId, tradeStatus } = await verify.hasEntry(Trade, { tradeId: details.tradeId });
  if (tradeStatus !== 'NEW') nack(`Trade ${tradeId} is ${tradeStatus}, and only a NEW trade can change`);
}

export const tradeEvents = [
  event('TRADE_INSERT', {
    // An enum defaults to its first value, and a trade must not become a BUY by omission.
    input: Trade.insertShape.required({ direction: true }),
    onValidate: verifyParties,
    async onCommit({ details, db, ack }) {
      const tradeDate = details.tradeDate ?? new Date().toISOString().slice(0, 10);
      const { tradeId } = await db.insert(Trade, { ...details, tradeDate });
      return ack({ tradeId });
    },
  }),

  event('TRADE_MODIFY', {
    input: Trade.modifyShape,
    async onValidate(context) {
      await verifyIsNew(context);
      await verifyParties(context);
    },
    async onCommit({ details, db }) {
      await db.modify(Trade, details);
    },
  }),

  ...(['ALLOCATED', 'CANCELLED'] as const).map((tradeStatus) =>
    event(`TRADE_${tradeStatus}`, {
      input: Trade.keyShape,
      onValidate: verifyIsNew,
      async onCommit({ details, db }) {
        await db.modify(Trade, { ...details, tradeStatus });
      },
    }),
  ),
];
