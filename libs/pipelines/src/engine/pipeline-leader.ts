import { qualified, quote, type ConnectionOptions } from '@tidewire/db';
import { Leader } from '@tidewire/feed';
import { messageOf } from '@tidewire/model';
import { pipelineChannel, PipelineCommand, PipelineMessage, PipelineRun, PipelineSkip } from '@tidewire/platform';
import type { ProcessReport } from '@tidewire/protocol';
import type pg from 'pg';
import type { Host } from '../connector.js';
import type { PipelineDefinition } from '../definition.js';
import { pause } from '../waiting.js';
import { Runner } from './runner.js';

const SWEEP_EVERY_MS = 3_600_000;

/** Runs a process's pipelines while it holds their locks, and otherwise stands by. */
export class PipelineLeader extends Leader {
  private readonly runners: readonly Runner[];

  constructor(
    pipelines: readonly PipelineDefinition[],
    private readonly host: Host,
    connection: ConnectionOptions,
  ) {
    const locks = pipelines.map(({ name }) => `pipeline ${host.transactions.model.name} ${name}`);
    super('Running pipelines', { connection, log: host.log }, locks);
    this.runners = pipelines.map((pipeline) => new Runner(pipeline, host));
  }

  get handled(): number {
    return this.runners.reduce((sum, { handled }) => sum + handled, 0);
  }

  /** Elements and runs that wait for its pipelines. */
  async backlog(): Promise<number> {
    const { transactions } = this.host;
    const [messages, runs] = [PipelineMessage, PipelineRun].map(
      ({ sqlName }) => `SELECT count(*) FROM ${qualified(transactions.model, sqlName)} WHERE pipeline_name = ANY($1)`,
    );
    const names = this.runners.map(({ pipeline }) => pipeline.name);
    const rows = await transactions.statement((session) =>
      session.prepared(`SELECT (${messages}) + (${runs} AND status = 'QUEUED')`, [names]),
    );
    return Number(rows[0]![0]);
  }

  describe(): Partial<ProcessReport> {
    const progress = { busy: this.runners.some(({ isBusy }) => isBusy), writes: this.handled };
    const reason = this.runners
      .flatMap(({ pipeline, state }) => (state.reason ? `${pipeline.name} is ${state.status}: ${state.reason}` : []))
      .join('; ');
    // A broker that is away must not take the app's gateway out of service.
    const isTroubled = reason && this.state.status === 'RUNNING';
    return { ...(isTroubled ? { status: 'WARNING', reason, ready: true } : this.state), ...progress };
  }

  protected async lead(client: pg.Client, given: AbortSignal): Promise<void> {
    client.on('notification', ({ payload = '' }) => {
      const [table, name] = payload.split(' ');
      const runner = this.runners.find(({ pipeline }) => pipeline.name === name);
      if (table === PipelineCommand.sqlName) runner?.commandArrived();
      else runner?.inputArrived();
    });
    await client.query(`LISTEN ${quote(pipelineChannel(this.host.transactions.model.name))}`);
    const failing = new AbortController();
    const signal = AbortSignal.any([given, failing.signal]);
    const leads = this.runners.map((runner) =>
      runner.lead(client, signal).catch((error: unknown) => failing.abort(error)),
    );
    this.running();
    await Promise.all([...leads, this.sweep(signal)]);
    failing.signal.throwIfAborted();
  }

  private async sweep(signal: AbortSignal): Promise<void> {
    const { transactions, settings, log } = this.host;
    const values = [this.runners.map(({ pipeline }) => pipeline.name), settings.pipelineHistoryDays];
    for (; !signal.aborted; await pause(SWEEP_EVERY_MS, signal)) {
      for (const [table, time] of [
        [PipelineSkip, 'skipped_at'],
        [PipelineRun, 'ended_at'],
      ] as const) {
        const text = `DELETE FROM ${qualified(transactions.model, table.sqlName)}
          WHERE pipeline_name = ANY($1) AND ${time} < now() - $2::float8 * interval '1 day'`;
        await transactions
          .statement((session) => session.once(text, values))
          .catch((error: unknown) => log.warn(`Old rows of ${table.name} were not deleted: ${messageOf(error)}`));
      }
    }
  }
}
