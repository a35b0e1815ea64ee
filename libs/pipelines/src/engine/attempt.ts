import { createDb, isConflict, PoolStore, SessionStore, type AuditContext, type Db, type Store } from '@tidewire/db';
import { PipelineSkip } from '@tidewire/platform';
import type { Delivery, Environment, SinkWork, SinkWriter } from '../connector.js';
import { BadElement, type CompletionContext } from '../context.js';
import type { PipelinePlan } from '../definition.js';
import { isOutage } from '../outage.js';
import { unlessAborted } from '../waiting.js';
import { InputFailure, storable } from './input-failure.js';
import { InputStream } from './input-stream.js';
import { LeadLost, type Ledger } from './ledger.js';
import { SkipBudget } from './skip-budget.js';
import { stepStore } from './step-store.js';

/** A running pipeline, as its deliveries see it. */
export interface Line {
  readonly plan: PipelinePlan;
  readonly environment: Environment;
  readonly writer: SinkWriter<unknown>;
  readonly ledger: Ledger;
}

export function auditOf(name: string, { userName = name }: PipelinePlan, reason?: string): AuditContext {
  return { user: userName, event: `PIPELINE_${name}`, reason: reason && storable(reason, 1000) };
}

/** One try at taking the first inputs of a delivery to the sink, and committing them. */
export class Attempt {
  /** After an error, whether the sink and the steps are what failed, so that the same inputs can be tried again. */
  canRepeat = true;
  /** With a sink that is not transactional, the failure that ended the inputs that were committed. */
  failure: InputFailure | undefined;
  readonly effects: (() => void)[] = [];
  private streams: InputStream[] = [];
  private readonly audit: AuditContext;

  constructor(
    private readonly line: Line,
    private readonly delivery: Delivery<unknown>,
    public count: number,
    private readonly signal: AbortSignal,
  ) {
    this.audit = auditOf(line.environment.name, line.plan, count === 1 ? delivery.inputs[0]!.position : undefined);
  }

  async run(): Promise<void> {
    const kind = this.line.plan.sink.transaction;
    if (kind) {
      return this.inTransaction(kind, async (store) => {
        await this.line.ledger.mark(store.session);
        await this.write(store, store);
        await this.record(store);
      });
    }
    try {
      await unlessAborted(this.write(new PoolStore(this.line.environment.transactions)), this.signal);
    } catch (error) {
      if (!(error instanceof InputFailure) || error.index === 0) throw error;
      [this.failure, this.count] = [error, error.index];
    }
    await this.inTransaction('bulk', (store) => this.record(store));
  }

  /** The inputs that count as completed. */
  completions(db: Db): CompletionContext[] {
    const { source, onCompletion } = this.line.plan;
    if (onCompletion.length === 0) return [];
    return this.streams
      .slice(0, this.count)
      .filter(({ isDropped }) => !isDropped || source.mode === 'batch')
      .map(({ context, written, skips }) => ({ ...context, db, written, skipped: skips.length }));
  }

  private async write(store: Store, transaction?: SessionStore): Promise<void> {
    const { plan, environment, writer } = this.line;
    const { signal } = this;
    const budget = new SkipBudget(environment.settings.maxSkipsPerInput);
    const db = this.dbOn(stepStore(store, (tables) => work.settle?.(tables)));
    this.streams = this.delivery.inputs.slice(0, this.count).map((given, index) => {
      const { value, position, parameters = {} } = given;
      const input = value instanceof BadElement ? value.raw : value;
      const context = {
        name: environment.name,
        input,
        position,
        parameters,
        state: new Map(),
        db,
        log: environment.log,
        signal,
      };
      return new InputStream(plan, environment, given, index, context, budget);
    });
    const work: SinkWork<unknown> = {
      streams: this.streams,
      transaction,
      db: this.dbOn(store),
      signal,
      afterCommit: (effect) => void this.effects.push(effect),
    };
    try {
      await writer.write(work);
    } catch (error) {
      throw this.asFailure(error, 0);
    } finally {
      await this.delivery.verify?.().catch((error: unknown) => {
        this.canRepeat = false;
        throw error;
      });
    }
  }

  private async record(store: SessionStore): Promise<void> {
    const db = this.dbOn(store);
    const streams = this.streams.slice(0, this.count);
    const skips = streams.flatMap((stream) => stream.skips);
    const totals = { written: streams.reduce((sum, { written }) => sum + written, 0), skipped: skips.length };
    // First, so that a leader that has been replaced goes no further.
    await this.line.ledger.count(store.session, { inputs: this.count, ...totals });
    if (skips.length > 0) await db.insertAll(PipelineSkip, skips);
    for (const context of this.completions(db)) {
      try {
        for (const handler of this.line.plan.onCompletion)
          if (typeof handler !== 'function') await handler.write(db, context);
      } catch (error) {
        throw this.asFailure(
          error,
          streams.findIndex((stream) => stream.context.state === context.state),
        );
      }
    }
    await this.delivery.save?.(db, this.count, totals);
  }

  private asFailure(error: unknown, index: number): unknown {
    const isOwn = error instanceof InputFailure || error instanceof LeadLost || isOutage(error) || this.signal.aborted;
    return isOwn ? error : this.streams[index]!.failure(error);
  }

  private async inTransaction(
    kind: 'bulk' | 'serialisable',
    work: (store: SessionStore) => Promise<void>,
  ): Promise<void> {
    const { transactions } = this.line.environment;
    const lease = await (kind === 'bulk' ? transactions.beginBulk() : transactions.beginWrite(this.audit, ''));
    try {
      await unlessAborted(work(new SessionStore(lease.session)), this.signal);
    } catch (error) {
      await lease.end(this.signal.aborted ? 'ABANDON' : 'ROLLBACK');
      // Whatever a step made of an outage, the input is not at fault.
      throw isOutage(lease.session.failure) && this.canRepeat ? lease.session.failure : error;
    }
    await lease.end('COMMIT').catch((error: unknown) => {
      this.canRepeat = isConflict(error);
      throw error;
    });
  }

  private dbOn(store: Store): Db {
    return createDb(this.line.environment.transactions.model, store, { audit: this.audit });
  }
}
