import { modelOf, type ReadDb } from '@tidewire/db';
import { DefinitionError, didYouMean, refuseTwins, TidewireError } from '@tidewire/model';
import { needsOf, type PipelineDefinition, type PipelineMode } from './definition.js';

/** By the name of their app, which is all that a `db` knows of it. */
const declared = new Map<string, readonly PipelineDefinition[]>();

const REFUSALS = {
  batch: 'is not a batch pipeline, so it cannot be executed',
  programmatic: 'has no programmaticSource, so nothing can be sent to it',
};

/** Checks an app's pipelines against each other and its events, and makes them known to `pipelineManager`. */
export function declarePipelines(
  appName: string,
  pipelines: readonly PipelineDefinition[],
  events: readonly { readonly name: string }[],
): void {
  refuseTwins('pipelines', pipelines);
  const claimants = new Map<string, string>();
  for (const pipeline of pipelines) {
    const refuse = (problem: string): never => {
      throw new DefinitionError(`The pipeline ${pipeline.name} ${problem}`);
    };
    for (const { claims = [], feeds = [], events: sent = [] } of needsOf(pipeline)) {
      for (const claim of claims) {
        if (claimants.has(claim)) refuse(`uses ${claim}, and so does ${claimants.get(claim)}`);
        claimants.set(claim, pipeline.name);
      }
      for (const name of sent)
        if (!events.some((each) => each.name === name)) refuse(`sends EVENT_${name}, which is not in the app's events`);
      for (const name of feeds)
        if (pipelines.find((each) => each.name === name)?.mode !== 'programmatic')
          refuse(`feeds ${name}, which must be in the app's pipelines and have a programmaticSource`);
    }
  }
  declared.set(appName, pipelines);
}

export function findPipeline(
  db: ReadDb,
  sought: PipelineDefinition | string,
  mode?: PipelineMode & keyof typeof REFUSALS,
): PipelineDefinition {
  const name = typeof sought === 'string' ? sought : sought.name;
  const pipelines = declared.get(modelOf(db).name) ?? [];
  const found = pipelines.find((each) => each.name === name);
  if (!found) {
    const hint = didYouMean(
      name,
      pipelines.map((each) => each.name),
    );
    throw new TidewireError('RECORD_NOT_FOUND', `The app has no pipeline ${name.slice(0, 100)}${hint}`);
  }
  if (mode && found.mode !== mode) throw new TidewireError('INVALID_PARAMETER', `${name} ${REFUSALS[mode]}`);
  return found;
}
