export { approvalsVisibleTo } from './approvals/approvers.js';
export { approvalEvents } from './approvals/decisions.js';
export type { Ack, CommitContext, EventContext, ExceptionContext, ValidateContext, Verify } from './context.js';
export { EventRunner, type OnBehalf } from './event-runner.js';
export { event, type ApprovalOptions, type EventDefinition, type EventOptions, type EventRules } from './event.js';
export { readInput } from './input.js';
export { forgetExpiredKeys } from './repeats.js';
export * from './state-machine/index.js';
export { tableEvents } from './table-events.js';
