import type { Db } from '@tidewire/db';
import { PipelineRun } from '@tidewire/platform';
import type { SourceEnvironment, Totals } from '../connector.js';
import type { ExecuteOptions } from '../manager.js';
import { payloadCodec } from '../payload.js';
import { storable } from './input-failure.js';

/** Makes each run of a batch pipeline one input, in the order in which they were queued. */
export class RunQueue {
  private current: { runId: string; cancelling: AbortController } | undefined;

  constructor(
    private readonly db: Db,
    private readonly name: string,
  ) {}

  async run(environment: SourceEnvironment<unknown>): Promise<void> {
    while (!environment.signal.aborted) {
      // One that is RUNNING was cut off by a crash or a stop, and begins again.
      const [next] = await this.db.sql<{ runId: string; payload: string }>`
        UPDATE ${PipelineRun} SET status = 'RUNNING', started_at = clock_timestamp() WHERE run_id = (
          SELECT run_id FROM ${PipelineRun} WHERE pipeline_name = ${this.name} AND status IN ('QUEUED', 'RUNNING')
          ORDER BY status = 'QUEUED', record_id LIMIT 1) RETURNING run_id, payload`;
      environment.ready();
      await (next ? this.perform(environment, next.runId, next.payload) : environment.arrival());
    }
  }

  /** Gives up the run in hand if it has been cancelled. */
  async review(): Promise<void> {
    const { current } = this;
    if (!current) return;
    const run = await this.db.get(PipelineRun, { runId: current.runId }, { fields: ['status'] });
    if (run?.status === 'CANCELLED') current.cancelling.abort();
  }

  private async perform(environment: SourceEnvironment<unknown>, runId: string, payload: string): Promise<void> {
    const cancelling = new AbortController();
    this.current = { runId, cancelling };
    const end = (db: Db, status: string, reason: string | null, { written, skipped }: Totals): Promise<unknown[]> =>
      db.sql`UPDATE ${PipelineRun} SET status = ${status}, reason = ${reason}, written = ${written}, skipped = ${skipped},
        ended_at = clock_timestamp() WHERE run_id = ${runId} AND status = 'RUNNING' RETURNING 1 AS ended`;
    try {
      const { input, parameters } = (await payloadCodec()).decode(payload) as ExecuteOptions;
      await environment.deliver({
        inputs: [{ value: input, position: `run ${runId}`, parameters }],
        signal: cancelling.signal,
        async save(db, _count, totals) {
          if ((await end(db, 'SUCCEEDED', null, totals)).length === 0) cancelling.abort();
          cancelling.signal.throwIfAborted();
        },
        setAside: (reason, isStop, totals) =>
          end(this.db, isStop ? 'STOPPED' : 'FAILED', storable(reason), totals).then(() => true),
      });
    } catch (error) {
      if (!cancelling.signal.aborted) throw error;
    } finally {
      this.current = undefined;
    }
  }
}
