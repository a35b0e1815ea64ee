export const pipelineOptions = {};
