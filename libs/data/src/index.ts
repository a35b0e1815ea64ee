export { connect, type ConnectOptions, type Database } from './database.js';
export { DbRecord } from './db-record.js';
export { RxDb, type BulkUpdate, type ModifyDetails, type RecordUpdate, type WriteResult } from './rx-db.js';
export type { SearchDetails } from './rx-reader.js';
export { onSchedule, type Schedule } from './schedule.js';
export type { BulkItem, Change, Subscription } from './subscriptions.js';
export { MovingRange, type MovingRangeOptions, type RangeBounds } from './moving-range.js';
