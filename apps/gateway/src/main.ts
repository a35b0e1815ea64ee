import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { HealthController } from './health-controller.js';
import { HttpController } from './http-controller.js';
import { listen } from './listen.js';
import { Logins } from './logins.js';
import { Polling } from './polling.js';
import { Router } from './router.js';
import { SubscriptionLinks } from './subscription-links.js';
import { WebSockets } from './web-sockets.js';

@Module({
  controllers: [HealthController, HttpController],
  providers: [Logins, Polling, Router, SubscriptionLinks, WebSockets],
})
class GatewayModule {}

await runService(GatewayModule, listen);
