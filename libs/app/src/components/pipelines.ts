import type { Source, Table } from '@tidewire/model';
import {
  ADMIN_PIPELINES,
  declarePipelines,
  needsOf,
  pipelineEvents,
  type PipelineDefinition,
} from '@tidewire/pipelines';
import { PipelineRun, PipelineSkip, PipelineState } from '@tidewire/platform';
import { z } from 'zod';
import { query } from '../resources/query.js';
import type { Contribution } from './component.js';

export interface PipelineAppOptions {
  readonly pipelines?: readonly PipelineDefinition[];
}

const isPipeline = (each: unknown): boolean => (each as Partial<PipelineDefinition> | undefined)?.kind === 'pipeline';
export const pipelineOptions = {
  pipelines: z.array(z.custom(isPipeline, 'expected a pipeline() that has a source and a sink')).optional(),
};

export const pipelineSettings = {
  /** An input with more skipped elements than this fails as a whole. */
  maxSkipsPerInput: z.int().positive(),
  /** How long skipped elements and ended runs are kept. */
  pipelineHistoryDays: z.number().positive(),
};
export const DEFAULT_PIPELINE_SETTINGS = { maxSkipsPerInput: 10_000, pipelineHistoryDays: 90 };

export type PipelineWork = PipelineDefinition;
export const PIPELINE_KINDS: readonly PipelineWork['kind'][] = ['pipeline'];

export interface PipelineMembers {
  readonly pipelines: readonly PipelineDefinition[];
}

const QUERIES: Record<string, Table> = {
  ALL_PIPELINES: PipelineState,
  ALL_PIPELINE_RUNS: PipelineRun,
  ALL_PIPELINE_SKIPS: PipelineSkip,
};
const INTERNAL_FIELDS = ['term', 'payload'];

export function pipelineContribution(options: PipelineAppOptions): Contribution<PipelineMembers, PipelineWork> {
  const { name: appName, pipelines = [] } = options as PipelineAppOptions & { name: string };
  if (pipelines.length === 0) return { members: { pipelines } };
  return {
    members: { pipelines },
    work: pipelines,
    events: pipelineEvents(),
    queries: Object.entries(QUERIES).map(([name, table]) =>
      query<Table>(name, table, {
        permissions: ADMIN_PIPELINES,
        fields: table.columns.map((column) => column.name).filter((field) => !INTERNAL_FIELDS.includes(field)),
      }),
    ),
    uses: pipelines.flatMap((pipeline) =>
      needsOf(pipeline).flatMap(({ uses = [] }) =>
        uses.map((source): [string, Source] => [`The pipeline ${pipeline.name}`, source]),
      ),
    ),
    check: ({ events }) => declarePipelines(appName, pipelines, events),
  };
}
