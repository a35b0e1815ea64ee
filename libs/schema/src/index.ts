export { dataStep, type DataStep, type DataStepContext } from './data-step.js';
export type { Change, Plan, RemapOptions, SchemaOptions } from './plan.js';
export { planRemap, remap, requireCurrentSchema } from './remap.js';
