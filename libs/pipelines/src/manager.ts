import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { isInTransaction, type Db, type ReadDb } from '@tidewire/db';
import { checkDetails } from '@tidewire/events';
import { TidewireError, type Insert, type Row } from '@tidewire/model';
import { PipelineCommand, PipelineMessage, PipelineRun, PipelineState } from '@tidewire/platform';
import { findPipeline } from './catalogue.js';
import type { PipelineDefinition } from './definition.js';
import { payloadCodec } from './payload.js';

const FIRST_POLL_MS = 10;
const MAX_POLL_MS = 500;

const STATUS_FIELDS = ['status', 'reason', 'inputs', 'written', 'skipped', 'failed', 'lastInputAt'] as const;
const RUN_FIELDS = [
  'runId',
  'pipelineName',
  'status',
  'reason',
  'written',
  'skipped',
  'queuedAt',
  'startedAt',
  'endedAt',
] as const;
const UNSTARTED: PipelineStatus = {
  status: 'WAITING',
  reason: null,
  inputs: 0n,
  written: 0n,
  skipped: 0n,
  failed: 0n,
  lastInputAt: null,
};

export type PipelineStatus = Pick<Row<typeof PipelineState>, (typeof STATUS_FIELDS)[number]>;
export type PipelineRunStatus = Pick<Row<typeof PipelineRun>, (typeof RUN_FIELDS)[number]>;

export interface ExecuteOptions<Input = unknown> {
  readonly input?: Input;
  /** The steps see them as `context.parameters`. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** Of up to 200 characters. A repeat queues nothing. The default is a new UUID. */
  readonly runId?: string;
}

type ExecuteArguments<Input> = undefined extends Input
  ? [options?: ExecuteOptions<Input>]
  : [options: ExecuteOptions<Input> & { readonly input: Input }];

/** Each order is a write through `db`: in a handler, it takes effect when the handler commits, or not at all. */
export interface PipelineManager {
  /** Starts a pipeline that is stopped or has failed. */
  start(pipeline: PipelineDefinition | string): Promise<void>;
  /** It stays stopped across restarts. What is sent to it, and its runs, wait. */
  stop(pipeline: PipelineDefinition | string): Promise<void>;
  /** Queues a run of a batch pipeline, and gives its id. */
  execute<Input>(
    pipeline: PipelineDefinition<Input, 'batch'>,
    ...options: ExecuteArguments<NoInfer<Input>>
  ): Promise<string>;
  execute(name: string, options?: ExecuteOptions): Promise<string>;
  /** Queues elements for a pipeline that has a `programmaticSource`. */
  send<Element>(
    pipeline: PipelineDefinition<Element, 'programmatic'> | string,
    ...elements: NoInfer<Element>[]
  ): Promise<void>;
  status(pipeline: PipelineDefinition | string): Promise<PipelineStatus>;
  run(runId: string): Promise<PipelineRunStatus | null>;
  /** Gives a run once it has ended, however it did. Not for use in a transaction, which the run would wait for. */
  wait(runId: string, options?: { readonly signal?: AbortSignal }): Promise<PipelineRunStatus>;
  /** Says whether the run had yet to end. A transactional sink then keeps nothing of it. */
  cancel(runId: string): Promise<boolean>;
}

const isOpen = ({ status }: Pick<PipelineRunStatus, 'status'>): boolean => status === 'QUEUED' || status === 'RUNNING';

/** The app's pipelines, from any process. */
export function pipelineManager(db: Db): PipelineManager;
/** Where nothing can be written, as in a request, it only reports. */
export function pipelineManager(db: ReadDb): Pick<PipelineManager, 'status' | 'run'>;
export function pipelineManager(given: ReadDb): PipelineManager {
  const db = given as Db;
  const order = async (pipeline: PipelineDefinition | string, command: 'START' | 'STOP'): Promise<void> => {
    await db.insert(PipelineCommand, { pipelineName: findPipeline(db, pipeline).name, command });
  };
  const run: PipelineManager['run'] = (runId) => db.get(PipelineRun, { runId }, { fields: RUN_FIELDS });
  return {
    start: (pipeline) => order(pipeline, 'START'),
    stop: (pipeline) => order(pipeline, 'STOP'),
    run,
    async execute(pipeline: PipelineDefinition | string, options: ExecuteOptions = {}) {
      const { name, plan } = findPipeline(db, pipeline, 'batch');
      const { schema } = plan.source;
      const input = schema ? await checkDetails({ input: schema }, options.input) : options.input;
      return queueRun(db, name, { ...options, input });
    },
    async send(pipeline, ...elements) {
      const found = findPipeline(db, pipeline, 'programmatic');
      await db.insertAll(PipelineMessage, await Promise.all(elements.map((element) => messageFor(found, element))));
    },
    status: async (pipeline) =>
      (await db.get(PipelineState, { pipelineName: findPipeline(db, pipeline).name }, { fields: STATUS_FIELDS })) ??
      UNSTARTED,
    async wait(runId, { signal } = {}) {
      if (isInTransaction(db)) {
        const advice = 'Use onCompletion, or wait on a db from connect()';
        throw new TidewireError('INVALID_PARAMETER', `A run cannot be waited for inside a transaction. ${advice}`);
      }
      for (let pauseMs = FIRST_POLL_MS; ; pauseMs = Math.min(2 * pauseMs, MAX_POLL_MS)) {
        const found = await run(runId);
        if (!found) throw new TidewireError('RECORD_NOT_FOUND', `There is no pipeline run ${runId}`);
        if (!isOpen(found)) return found;
        await sleep(pauseMs, undefined, { signal });
      }
    },
    cancel: (runId) =>
      db.writeTransaction(async (db) => {
        const found = await db.get(PipelineRun, { runId }, { fields: ['status', 'timestamp'] });
        if (!found || !isOpen(found)) return false;
        await db.modify(PipelineRun, { runId, status: 'CANCELLED', endedAt: new Date(), timestamp: found.timestamp });
        return true;
      }),
  };
}

export async function messageFor(
  { name, plan }: PipelineDefinition,
  element: unknown,
): Promise<Insert<typeof PipelineMessage>> {
  const { schema } = plan.source;
  const checked = schema ? await checkDetails({ input: schema }, element) : element;
  return { pipelineName: name, payload: (await payloadCodec()).encode(`An element for ${name}`, checked) };
}

/** For an input that has been checked. */
export async function queueRun(db: Db, pipelineName: string, options: ExecuteOptions): Promise<string> {
  const { input, parameters = {}, runId = randomUUID() } = options;
  const payload = (await payloadCodec()).encode(`The input of ${pipelineName}`, { input, parameters });
  await db.writeTransaction(async (db) => {
    const earlier = options.runId && (await db.get(PipelineRun, { runId }, { fields: ['pipelineName'] }));
    if (!earlier) await db.insert(PipelineRun, { runId, pipelineName, payload, queuedAt: new Date() });
    else if (earlier.pipelineName !== pipelineName)
      throw new TidewireError('DUPLICATE_KEY', `${runId} is a run of ${earlier.pipelineName}`);
  });
  return runId;
}
