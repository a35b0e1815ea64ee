import type { EventDefinition } from '@tidewire/events';
import {
  ADMIN_RULES,
  JobCatalogue,
  ruleEvents,
  RULES_AS_OTHERS,
  type JobDefinition,
  type SchedulerSetup,
} from '@tidewire/jobs';
import type { Table } from '@tidewire/model';
import { CronRule, DynamicRule, JobReplay, JobRun, RuleFiring } from '@tidewire/platform';
import { z } from 'zod';
import { query, type QueryDefinition } from '../resources/query.js';
import { request } from '../resources/request.js';
import type { Settings } from '../settings.js';
import { listOf, type Contribution } from './component.js';
import type { PipelineAppOptions } from './pipelines.js';

export interface SchedulerAppOptions {
  readonly jobs?: readonly JobDefinition[];
  /** A folder of the app, with jobs in Optimus's YAML. */
  readonly jobFiles?: string;
  /** Tasks see them as `{{.GLOBAL__NAME}}`. */
  readonly jobVariables?: Readonly<Record<string, string>>;
  /** Whether the app has cron rules and dynamic rules. */
  readonly rules?: boolean;
}

export const schedulerOptions = {
  jobs: listOf('job'),
  jobFiles: z.string().min(1).optional(),
  jobVariables: z.record(z.string(), z.string()).optional(),
  rules: z.boolean().optional(),
};

export const schedulerSettings = {
  /** How many runs each scheduler has under way at once. */
  jobConcurrency: z.int().min(1).max(100),
  /** How long runs and replays are kept after they end. */
  jobHistoryDays: z.number().min(1),
  /** A replay ends as TIMEOUT after this long with none of its runs ending. */
  replayTimeoutMinutes: z.number().positive(),
  /** How long rules' firings are kept, and so how far back missed changes are looked for. */
  ruleHistoryDays: z.number().min(1),
};
export const DEFAULT_SCHEDULER_SETTINGS = {
  jobConcurrency: 4,
  jobHistoryDays: 400,
  replayTimeoutMinutes: 180,
  ruleHistoryDays: 30,
};

/** Every scheduler serves all the jobs and rules, as jobs depend on each other and rules come and go. */
export type SchedulerWork = { readonly kind: 'schedule'; readonly name: string };
export const SCHEDULER_KINDS: readonly SchedulerWork['kind'][] = ['schedule'];

export interface SchedulerMembers {
  readonly scheduler: SchedulerSetup;
}

const ADMIN_JOBS = { codes: ['ADMIN_JOBS'] };
const INTERNAL_FIELDS = ['config', 'details', 'chain', 'isKept', 'isFailing', 'round', 'step'];

function shownFields(table: Table): string[] {
  return table.columns.map(({ name }) => name).filter((name) => !INTERNAL_FIELDS.includes(name));
}

function queriesOf(permissions: { codes: string[] }, tables: Record<string, Table>): QueryDefinition[] {
  return Object.entries(tables).map(([name, table]) =>
    query<Table>(name, table, { permissions, fields: shownFields(table) }),
  );
}

export function schedulerContribution(
  options: SchedulerAppOptions & PipelineAppOptions,
  settings: Settings,
): Contribution<SchedulerMembers, SchedulerWork> {
  const { jobs = [], jobFiles, jobVariables: globals = {}, rules: hasRules = false, pipelines = [] } = options;
  const members = { scheduler: { jobs, jobFiles, globals, presets: [], hasRules } };
  const hasJobs = jobs.length > 0 || jobFiles !== undefined;
  if (!hasJobs && !hasRules) return { members };
  let allEvents: readonly EventDefinition[] = [];
  return {
    members,
    work: [{ kind: 'schedule', name: 'SCHEDULE' }],
    events: hasRules ? ruleEvents(() => allEvents, settings.timeZone) : [],
    queries: [
      ...(hasJobs ? queriesOf(ADMIN_JOBS, { ALL_JOB_RUNS: JobRun, ALL_JOB_REPLAYS: JobReplay }) : []),
      ...(hasRules ? queriesOf(ADMIN_RULES, { ALL_CRON_RULES: CronRule, ALL_DYNAMIC_RULES: DynamicRule }) : []),
    ],
    // A request, as there may be too many firings for a data server's memory.
    requests: hasRules
      ? [
          request<Table>('RULE_FIRING', RuleFiring, {
            by: ['ruleName', 'status'],
            permissions: ADMIN_RULES,
            fields: shownFields(RuleFiring),
          }),
        ]
      : [],
    rights: hasRules ? [RULES_AS_OTHERS] : [],
    check({ events }) {
      allEvents = events;
      // With files, whoever reads them checks all the jobs together.
      if (jobFiles === undefined) new JobCatalogue(members.scheduler, { events, pipelines });
    },
  };
}
