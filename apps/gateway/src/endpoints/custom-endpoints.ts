import { Injectable, type BeforeApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Viewers } from '@tidewire/access';
import { createPool, Transactions } from '@tidewire/db';
import { endpointServer } from '@tidewire/endpoints';
import { Runtime } from '@tidewire/service';
import type { FastifyInstance } from 'fastify';
import { Callers } from './callers.js';

const DOWNLOAD_GRACE_MS = 10_000;

/** Hands the requests under the app's base paths to its endpoints. */
@Injectable()
export class CustomEndpoints implements OnModuleInit, BeforeApplicationShutdown {
  private stop: (() => Promise<void>) | undefined;

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly runtime: Runtime,
    private readonly callers: Callers,
  ) {}

  async onModuleInit(): Promise<void> {
    const { runtime, callers } = this;
    const { app, settings, folders, log, metrics } = runtime;
    if (app.endpoints.length === 0) return;
    const transactions = new Transactions(app.model, createPool(runtime.connection, settings.endpointPoolSize));
    const server = await endpointServer(app.endpoints, {
      ...{ settings, folders, log, metrics },
      transactions,
      viewers: new Viewers(runtime.transactions),
      runner: runtime.events,
      events: app.events,
      identify: (request) => callers.identify(request),
      addressOf: (request) => callers.addressOf(request),
    });
    metrics.queue('endpoints', () => server.callCount);
    this.stop = () => server.drain(DOWNLOAD_GRACE_MS).then(() => transactions.pool.end());
    // A hook and not a route, so that the framework has no say in methods, parameters and content types.
    this.host.httpAdapter.getInstance<FastifyInstance>().addHook('onRequest', (request, reply, next) => {
      if (!server.routes.claims(request.raw.url!)) return next();
      runtime.handled++;
      reply.hijack();
      void server.serve(request.raw, reply.raw);
    });
  }

  async beforeApplicationShutdown(): Promise<void> {
    await this.stop?.();
  }
}
