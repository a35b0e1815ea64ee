import { event, readInput, type EventDefinition } from '@tidewire/events';
import { PipelineSkip } from '@tidewire/platform';
import { z } from 'zod';
import { findPipeline } from './catalogue.js';
import { pipelineManager, queueRun } from './manager.js';

export const ADMIN_PIPELINES = { codes: ['ADMIN_PIPELINES'] };

/** The manager, for operators. */
export function pipelineEvents(): EventDefinition[] {
  const permissions = ADMIN_PIPELINES;
  const named = z.strictObject({ pipelineName: z.string() });
  const members = z.record(z.string(), z.unknown());
  return [
    event('PIPELINE_START', {
      input: named,
      permissions,
      onCommit: ({ details, db }) => pipelineManager(db).start(details.pipelineName),
    }),
    event('PIPELINE_STOP', {
      input: named,
      permissions,
      onCommit: ({ details, db }) => pipelineManager(db).stop(details.pipelineName),
    }),
    event('PIPELINE_EXECUTE', {
      input: named.extend({ input: members.optional(), parameters: members.optional() }),
      permissions,
      async onCommit({ details: { pipelineName, input: given, parameters }, db, ack }) {
        const { schema } = findPipeline(db, pipelineName, 'batch').plan.source;
        const input = schema ? await readInput(pipelineName, schema, given ?? {}) : given;
        return ack({ runId: await queueRun(db, pipelineName, { input, parameters }) });
      },
    }),
    event('PIPELINE_RUN_CANCEL', {
      input: z.strictObject({ runId: z.string() }),
      permissions,
      async onCommit({ details: { runId }, db, nack }) {
        if (!(await pipelineManager(db).cancel(runId)))
          nack(`No run ${runId} is queued or running`, { field: 'runId' });
      },
    }),
    event('PIPELINE_SKIP_DELETE', {
      input: PipelineSkip.keyShape,
      permissions,
      async onCommit({ details: { skipId }, db, verify }) {
        await db.delete(PipelineSkip, await verify.hasEntry(PipelineSkip, { skipId }));
      },
    }),
  ];
}
