import { once } from 'node:events';
import type { Server, ServerResponse } from 'node:http';
import { Server as SocketServer } from 'node:net';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';

/** On a stop, sends new clients to another replica, and waits until the responses under way have left. */
@Injectable()
export class HttpDrain implements OnModuleInit, OnModuleDestroy {
  private readonly responses = new Set<ServerResponse>();

  constructor(private readonly host: HttpAdapterHost) {}

  onModuleInit(): void {
    this.server.on('request', (_request, response) => {
      this.responses.add(response.once('close', () => this.responses.delete(response)));
    });
  }

  async onModuleDestroy(): Promise<void> {
    // The HTTP server's own `close` would cut off a response that has ended but is not yet sent.
    SocketServer.prototype.close.call(this.server);
    await Promise.allSettled([...this.responses].map((response) => once(response, 'close')));
  }

  private get server(): Server {
    return this.host.httpAdapter.getHttpServer() as Server;
  }
}
