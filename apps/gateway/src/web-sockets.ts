import type { IncomingMessage, Server } from 'node:http';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Runtime } from '@tidewire/service';
import { WebSocketServer } from 'ws';
import { Connection } from './connection.js';
import { HARD_LIMIT_BYTES } from './limits.js';
import { Router } from './router.js';
import { SubscriptionLinks } from './subscription-links.js';

const PATH = /^\/(gwf\/?)?(\?|$)/;
const GOING_AWAY = 1001;
const KEEP_ALIVE_MS = 30_000;

/** Accepts WebSockets on the gateway's port. */
@Injectable()
export class WebSockets implements OnModuleInit, OnModuleDestroy {
  private readonly server = new WebSocketServer({
    noServer: true,
    maxPayload: HARD_LIMIT_BYTES,
    skipUTF8Validation: true,
  });

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly runtime: Runtime,
    private readonly router: Router,
    private readonly links: SubscriptionLinks,
  ) {}

  onModuleInit(): void {
    const http = this.host.httpAdapter.getHttpServer() as Server;
    this.server.shouldHandle = ({ url = '' }: IncomingMessage) => PATH.test(url);
    http.on('upgrade', (request, socket, head) => {
      // Finds peers that have vanished, whose subscriptions would otherwise stay.
      request.socket.setKeepAlive(true, KEEP_ALIVE_MS);
      this.server.handleUpgrade(
        request,
        socket,
        head,
        (webSocket) => new Connection(webSocket, this.runtime, this.router, this.links),
      );
    });
  }

  onModuleDestroy(): void {
    for (const socket of this.server.clients) socket.close(GOING_AWAY, 'The gateway is stopping');
  }
}
