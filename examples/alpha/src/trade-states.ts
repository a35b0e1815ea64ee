import { stateMachine } from 'tidewire';
import { Trade } from './tables.js';

export const tradeStates = stateMachine(Trade, 'tradeStatus', {
  NEW: { initial: true, mutable: true, to: ['ALLOCATED', 'CANCELLED'] },
  ALLOCATED: {},
  CANCELLED: {},
});
