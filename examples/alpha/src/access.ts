import { entityVisibility, type Auth } from 'tidewire';
import { Counterparty } from './tables.js';

/** Rows of USER_COUNTERPARTY_MAP say who sees which counterparty. */
export const visibility = entityVisibility(Counterparty);

const ownCounterparties: Auth<{ counterpartyId: string }> = visibility.of(({ counterpartyId }) => ({
  counterpartyId,
}));

export const VIEW_TRADES = { codes: ['VIEW_TRADES'], auth: ownCounterparties };
export const INSERT_TRADE = { codes: ['INSERT_TRADE'], auth: ownCounterparties };
export const AMEND_TRADE = { codes: ['AMEND_TRADE'], auth: ownCounterparties };
/** A position sums every counterparty's trades, so a limited user must not have this. */
export const VIEW_POSITIONS = { codes: ['VIEW_POSITIONS'] };

export const TRADER_RIGHTS = ['VIEW_TRADES', 'INSERT_TRADE', 'AMEND_TRADE'];
