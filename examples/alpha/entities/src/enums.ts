// Written by "tidewire generate". Do not edit: change the app and generate again.

export type ApprovalType = 'UNKNOWN' | 'NEW' | 'UPDATE' | 'REMOVE';
export const ApprovalType = {
  UNKNOWN: 'UNKNOWN',
  NEW: 'NEW',
  UPDATE: 'UPDATE',
  REMOVE: 'REMOVE',
} as const;
export const ApprovalTypeValues = ['UNKNOWN', 'NEW', 'UPDATE', 'REMOVE'] as const;
export const ApprovalTypeLabels = {
  UNKNOWN: 'UNKNOWN',
  NEW: 'NEW',
  UPDATE: 'UPDATE',
  REMOVE: 'REMOVE',
} as const;

export type ApprovalStatus = 'PENDING' | 'APPROVED' | 'CANCELLED' | 'REJECTED_BY_USER' | 'REJECTED_BY_SERVICE';
export const ApprovalStatus = {
  PENDING: 'PENDING',
  APPROVED: 'APPROVED',
  CANCELLED: 'CANCELLED',
  REJECTED_BY_USER: 'REJECTED_BY_USER',
  REJECTED_BY_SERVICE: 'REJECTED_BY_SERVICE',
} as const;
export const ApprovalStatusValues = ['PENDING', 'APPROVED', 'CANCELLED', 'REJECTED_BY_USER', 'REJECTED_BY_SERVICE'] as const;
export const ApprovalStatusLabels = {
  PENDING: 'PENDING',
  APPROVED: 'APPROVED',
  CANCELLED: 'CANCELLED',
  REJECTED_BY_USER: 'REJECTED_BY_USER',
  REJECTED_BY_SERVICE: 'REJECTED_BY_SERVICE',
} as const;

export type ApprovalAuditOperation = 'INSERT' | 'MODIFY' | 'DELETE';
export const ApprovalAuditOperation = {
  INSERT: 'INSERT',
  MODIFY: 'MODIFY',
  DELETE: 'DELETE',
} as const;
export const ApprovalAuditOperationValues = ['INSERT', 'MODIFY', 'DELETE'] as const;
export const ApprovalAuditOperationLabels = {
  INSERT: 'INSERT',
  MODIFY: 'MODIFY',
  DELETE: 'DELETE',
} as const;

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

export type UserCounterpartyMapAuditOperation = 'INSERT' | 'MODIFY' | 'DELETE';
export const UserCounterpartyMapAuditOperation = {
  INSERT: 'INSERT',
  MODIFY: 'MODIFY',
  DELETE: 'DELETE',
} as const;
export const UserCounterpartyMapAuditOperationValues = ['INSERT', 'MODIFY', 'DELETE'] as const;
export const UserCounterpartyMapAuditOperationLabels = {
  INSERT: 'INSERT',
  MODIFY: 'MODIFY',
  DELETE: 'DELETE',
} as const;
