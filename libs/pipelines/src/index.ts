export { ADMIN_PIPELINES, pipelineEvents } from './admin-events.js';
export { declarePipelines } from './catalogue.js';
export type * from './connector.js';
export {
  BadElement,
  type CompletionContext,
  type OperationError,
  type OperationErrorAction,
  type PipelineContext,
} from './context.js';
export { needsOf, type PipelineDefinition } from './definition.js';
export { pipelineManager, type PipelineManager, type PipelineRunStatus, type PipelineStatus } from './manager.js';
export { pipeline, type Pipeline } from './pipeline.js';
export { batchSource, dbBulkQuery } from './sources/batch-sources.js';
