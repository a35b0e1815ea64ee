export { eventTask, job, pipelineTask, sqlTask, type JobRunContext, type WindowOptions } from '@tidewire/jobs';
