import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { nackOf } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { WebSocketServer } from 'ws';
import { Connection } from './connection.js';
import { HARD_LIMIT_BYTES } from './limits.js';
import { BrowserRules } from './login/browser-rules.js';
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
    private readonly rules: BrowserRules,
  ) {}

  onModuleInit(): void {
    const http = this.host.httpAdapter.getHttpServer() as Server;
    this.server.shouldHandle = ({ url = '' }: IncomingMessage) => PATH.test(url);
    this.runtime.metrics.gauge('connections', 'Open WebSockets', () => this.server.clients.size);
    http.on('upgrade', (request, socket, head) => void this.upgrade(request, socket, head));
  }

  async onModuleDestroy(): Promise<void> {
    this.server.close();
    await this.router.drain();
    await nextTurn();
    for (const socket of this.server.clients) socket.close(GOING_AWAY, 'The gateway is stopping');
  }

  private async upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const { runtime, rules } = this;
    socket.on('error', () => socket.destroy());
    try {
      rules.checkOrigin(request);
    } catch (error) {
      const start = 'HTTP/1.1 403 Forbidden\r\nconnection: close\r\ncontent-type: application/json\r\n\r\n';
      return void socket.end(start + JSON.stringify(nackOf({}, error, runtime.log)), () => socket.destroy());
    }
    // Finds peers that have vanished, whose subscriptions would otherwise stay.
    request.socket.setKeepAlive(true, KEEP_ALIVE_MS);
    const address = rules.addressOf(request);
    // A dead cookie is like none: the socket opens, and can log in.
    const login = await runtime.sessions.verify(rules.cookiesOf(request).get('session')).catch(() => undefined);
    this.server.handleUpgrade(
      request,
      socket,
      head,
      (webSocket) => new Connection(webSocket, socket, { address, login }, runtime, this.router, this.links),
    );
  }
}
