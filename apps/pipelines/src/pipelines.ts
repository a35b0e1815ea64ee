import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { connect, type Database } from '@tidewire/data';
import { createPool, Transactions } from '@tidewire/db';
import { loadEngine, type PipelineLeader } from '@tidewire/pipelines';
import { Runtime } from '@tidewire/service';

/** Its transaction, its source's cursor, its status, and one for a step. With fewer, pipelines could starve each other. */
const CONNECTIONS_PER_PIPELINE = 4;

/** This process's pipelines. */
@Injectable()
export class Pipelines implements OnModuleInit, OnModuleDestroy {
  private readonly transactions: Transactions;
  private readonly subscriber: Database;
  private leader: PipelineLeader | undefined;

  constructor(private readonly runtime: Runtime) {
    const { app, connection } = runtime;
    const size = CONNECTIONS_PER_PIPELINE * Math.max(1, runtime.served('pipeline').length);
    this.transactions = new Transactions(app.model, createPool(connection, size));
    this.subscriber = connect(app, { databaseUrl: connection.url });
  }

  async onModuleInit(): Promise<void> {
    const { runtime, transactions, subscriber } = this;
    const { app, events, settings, log, folders, connection } = runtime;
    const host = {
      transactions,
      subscriber,
      events,
      eventDefinitions: app.events,
      dataFolder: folders.data,
      settings,
      log,
    };
    const leader = (this.leader = new (await loadEngine()).PipelineLeader(
      runtime.served('pipeline'),
      host,
      connection,
    ));
    runtime.describe = () => leader.describe();
    runtime.measure = () => ({ handled: leader.handled });
    runtime.metrics.queue('pipelines', () => leader.backlog());
    await leader.start();
  }

  async onModuleDestroy(): Promise<void> {
    await this.leader?.stop();
    await Promise.allSettled([this.subscriber.close(), this.transactions.pool.end()]);
  }
}
