export { dataStep, type DataStep, type DataStepContext } from './data-step.js';
export type { Change, Plan, SchemaOptions } from './plan.js';
export { planRemap, remap, requireCurrentSchema, type RemapOptions } from './remap.js';
