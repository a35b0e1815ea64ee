export { batchSource, dbBulkQuery, pipeline, pipelineManager, type PipelineContext } from '@tidewire/pipelines';
