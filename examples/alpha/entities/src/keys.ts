// Written by "tidewire generate". Do not edit: change the app and generate again.

import type * as enums from './enums.js';

export interface ApprovalById {
  approvalId: string;
}

export interface ApprovalByStatus {
  approvalStatus: enums.ApprovalStatus;
}

export const ApprovalIndices = {
  primaryKey: { name: 'APPROVAL_BY_ID', fields: ['approvalId'], unique: true },
  byStatus: { name: 'APPROVAL_BY_STATUS', fields: ['approvalStatus'], unique: false },
} as const;

export interface ApprovalAuditById {
  approvalAuditId: string;
}

export interface ApprovalAuditByUnderlyingId {
  approvalId: string;
}

export const ApprovalAuditIndices = {
  primaryKey: { name: 'APPROVAL_AUDIT_BY_ID', fields: ['approvalAuditId'], unique: true },
  byUnderlyingId: { name: 'APPROVAL_AUDIT_BY_UNDERLYING_ID', fields: ['approvalId'], unique: false },
} as const;

export interface CounterpartyById {
  counterpartyId: string;
}

export const CounterpartyIndices = {
  primaryKey: { name: 'COUNTERPARTY_BY_ID', fields: ['counterpartyId'], unique: true },
} as const;

export interface InstrumentById {
  instrumentId: string;
}

export const InstrumentIndices = {
  primaryKey: { name: 'INSTRUMENT_BY_ID', fields: ['instrumentId'], unique: true },
} as const;

export interface InstrumentPriceByInstrumentId {
  instrumentId: string;
}

export const InstrumentPriceIndices = {
  primaryKey: { name: 'INSTRUMENT_PRICE_BY_INSTRUMENT_ID', fields: ['instrumentId'], unique: true },
} as const;

export interface PositionById {
  positionId: string;
}

export interface PositionByInstrument {
  instrumentId: string;
}

export const PositionIndices = {
  primaryKey: { name: 'POSITION_BY_ID', fields: ['positionId'], unique: true },
  byInstrument: { name: 'POSITION_BY_INSTRUMENT', fields: ['instrumentId'], unique: true },
} as const;

export interface TradeById {
  tradeId: string;
}

export interface TradeByInstrument {
  instrumentId: string;
}

export interface TradeByCounterparty {
  counterpartyId: string;
}

export const TradeIndices = {
  primaryKey: { name: 'TRADE_BY_ID', fields: ['tradeId'], unique: true },
  byInstrument: { name: 'TRADE_BY_INSTRUMENT', fields: ['instrumentId'], unique: false },
  byCounterparty: { name: 'TRADE_BY_COUNTERPARTY', fields: ['counterpartyId'], unique: false },
} as const;

export interface TradeAuditById {
  tradeAuditId: string;
}

export interface TradeAuditByUnderlyingId {
  tradeId: string;
}

export const TradeAuditIndices = {
  primaryKey: { name: 'TRADE_AUDIT_BY_ID', fields: ['tradeAuditId'], unique: true },
  byUnderlyingId: { name: 'TRADE_AUDIT_BY_UNDERLYING_ID', fields: ['tradeId'], unique: false },
} as const;

export interface TradeSummaryByTradeDateInstrumentId {
  tradeDate: string;
  instrumentId: string;
}

export const TradeSummaryIndices = {
  primaryKey: { name: 'TRADE_SUMMARY_BY_TRADE_DATE_INSTRUMENT_ID', fields: ['tradeDate', 'instrumentId'], unique: true },
} as const;

export interface UserCounterpartyMapByUserNameCounterpartyId {
  userName: string;
  counterpartyId: string;
}

export const UserCounterpartyMapIndices = {
  primaryKey: { name: 'USER_COUNTERPARTY_MAP_BY_USER_NAME_COUNTERPARTY_ID', fields: ['userName', 'counterpartyId'], unique: true },
} as const;

export interface UserCounterpartyMapAuditById {
  userCounterpartyMapAuditId: string;
}

export interface UserCounterpartyMapAuditByUnderlyingId {
  userName: string;
  counterpartyId: string;
}

export const UserCounterpartyMapAuditIndices = {
  primaryKey: { name: 'USER_COUNTERPARTY_MAP_AUDIT_BY_ID', fields: ['userCounterpartyMapAuditId'], unique: true },
  byUnderlyingId: { name: 'USER_COUNTERPARTY_MAP_AUDIT_BY_UNDERLYING_ID', fields: ['userName', 'counterpartyId'], unique: false },
} as const;
