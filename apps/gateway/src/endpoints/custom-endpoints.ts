import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Viewers } from '@tidewire/access';
import { createPool, Transactions } from '@tidewire/db';
import { endpointServer } from '@tidewire/endpoints';
import { Runtime } from '@tidewire/service';
import type { FastifyInstance } from 'fastify';
import { Callers } from './callers.js';

/** Hands the requests under the app's base paths to its endpoints. */
@Injectable()
export class CustomEndpoints implements OnModuleInit, OnApplicationShutdown {
  private transactions: Transactions | undefined;

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly runtime: Runtime,
    private readonly callers: Callers,
  ) {}

  async onModuleInit(): Promise<void> {
    const { runtime, callers } = this;
    const { app, settings, folders, log } = runtime;
    if (app.endpoints.length === 0) return;
    this.transactions = new Transactions(app.model, createPool(runtime.connection, settings.endpointPoolSize));
    const server = await endpointServer(app.endpoints, {
      ...{ settings, folders, log },
      transactions: this.transactions,
      viewers: new Viewers(runtime.transactions),
      runner: runtime.events,
      events: app.events,
      identify: (request) => callers.identify(request),
      addressOf: (request) => callers.addressOf(request),
    });
    // A hook and not a route, so that the framework has no say in methods, parameters and content types.
    this.host.httpAdapter.getInstance<FastifyInstance>().addHook('onRequest', (request, reply, next) => {
      if (!server.claims(request.raw.url!)) return next();
      runtime.handled++;
      reply.hijack();
      void server.serve(request.raw, reply.raw);
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.transactions?.pool.end();
  }
}
