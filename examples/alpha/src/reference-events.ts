import { tableEvents } from 'tidewire';
import { Counterparty, Instrument, InstrumentPrice, UserCounterpartyMap } from './tables.js';

export const referenceEvents = [
  ...tableEvents(Instrument),
  ...tableEvents(Counterparty),
  ...tableEvents(InstrumentPrice),
  ...tableEvents(UserCounterpartyMap, { modify: false }),
];
