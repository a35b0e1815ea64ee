// Written by "tidewire generate". Do not edit: change the app and generate again.

export type TradeDirection = 'BUY' | 'SELL';
export const TradeDirection = {
  BUY: 'BUY',
  SELL: 'SELL',
} as const;
export const TradeDirectionValues = ['BUY', 'SELL'] as const;
export const TradeDirectionLabels = {
  BUY: 'BUY',
  SELL: 'SELL',
} as const;

export type TradeStatus = 'NEW' | 'ALLOCATED' | 'CANCELLED';
export const TradeStatus = {
  NEW: 'NEW',
  ALLOCATED: 'ALLOCATED',
  CANCELLED: 'CANCELLED',
} as const;
export const TradeStatusValues = ['NEW', 'ALLOCATED', 'CANCELLED'] as const;
export const TradeStatusLabels = {
  NEW: 'NEW',
  ALLOCATED: 'ALLOCATED',
  CANCELLED: 'CANCELLED',
} as const;

export type TradeAuditOperation = 'INSERT' | 'MODIFY' | 'DELETE';
export const TradeAuditOperation = {
  INSERT: 'INSERT',
  MODIFY: 'MODIFY',
  DELETE: 'DELETE',
} as const;
export const TradeAuditOperationValues = ['INSERT', 'MODIFY', 'DELETE'] as const;
export const TradeAuditOperationLabels = {
  INSERT: 'INSERT',
  MODIFY: 'MODIFY',
  DELETE: 'DELETE',
} as const;
