import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { DefinitionError } from '@tidewire/model';
import { Runtime } from '@tidewire/service';
import type { FastifyInstance } from 'fastify';
import { sendFile } from './send-file.js';

const CONSOLE_FOLDER = fileURLToPath(new URL('../../../console/dist/', import.meta.url));
const INDEX = 'index.html';

/** The console's files and the app's own page. They hold no data, so they need no login. */
@Injectable()
export class PageRoutes implements OnModuleInit {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly runtime: Runtime,
  ) {}

  onModuleInit(): void {
    const { app, settings, folders } = this.runtime;
    // The app's page needs the elements, whether or not the console is on.
    this.serveFolder('/console/', join(CONSOLE_FOLDER, 'assets'));
    if (settings.console) for (const path of ['/console', '/console/']) this.servePage(path, CONSOLE_FOLDER);
    if (app.page === undefined) return;
    const folder = resolve(folders.app, app.page);
    if (!existsSync(join(folder, INDEX))) throw new DefinitionError(`The app's page needs an ${INDEX} in ${folder}`);
    // A WebSocket at this path is an upgrade, which never reaches a route.
    this.servePage('/', folder);
    this.serveFolder('/page/', folder);
  }

  private get fastify(): FastifyInstance {
    return this.host.httpAdapter.getInstance();
  }

  private servePage(path: string, folder: string): void {
    this.fastify.get(path, (request, reply) => sendFile(request, reply, folder, INDEX));
  }

  private serveFolder(prefix: string, folder: string): void {
    this.fastify.get<{ Params: { '*': string } }>(`${prefix}*`, (request, reply) =>
      sendFile(request, reply, folder, request.params['*']),
    );
  }
}
