export { count, sum, type Aggregate } from './aggregates.js';
export { Consolidation, type Correction } from './consolidation.js';
export { consolidator, type ConsolidatorDefinition, type ConsolidatorOptions } from './consolidator.js';
export { LiveQuery } from './live-query.js';
export { rowRef, type LiveRow, type RowChange } from './live-source.js';
export { Mirror } from './mirror.js';
export type { RowWindow, WindowOptions } from './row-window.js';
