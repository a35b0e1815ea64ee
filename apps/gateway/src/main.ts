import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { HealthController } from './health-controller.js';
import { HttpController } from './http-controller.js';
import { listen } from './listen.js';
import { LOGIN_PROVIDERS, SsoController } from './login/index.js';
import { Polling } from './polling.js';
import { Router } from './router.js';
import { SubscriptionLinks } from './subscription-links.js';
import { WebSockets } from './web-sockets.js';

@Module({
  controllers: [HealthController, SsoController, HttpController],
  providers: [...LOGIN_PROVIDERS, Polling, Router, SubscriptionLinks, WebSockets],
})
class GatewayModule {}

await runService(GatewayModule, listen);
