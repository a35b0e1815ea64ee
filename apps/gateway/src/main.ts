import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { HealthController } from './health-controller.js';
import { HttpController } from './http-controller.js';
import { HttpDrain } from './http-drain.js';
import { listen } from './listen.js';
import { LOGIN_PROVIDERS, SsoController } from './login/index.js';
import { ENDPOINT_CONTROLLERS, ENDPOINT_PROVIDERS } from './endpoints/index.js';
import { NOTIFY_CONTROLLERS, NOTIFY_PROVIDERS } from './notify/index.js';
import { PAGE_CONTROLLERS, PAGE_PROVIDERS } from './pages/index.js';
import { Polling } from './polling.js';
import { Router } from './router.js';
import { SubscriptionLinks } from './subscription-links.js';
import { WebSockets } from './web-sockets.js';

@Module({
  controllers: [
    HealthController,
    SsoController,
    ...ENDPOINT_CONTROLLERS,
    ...NOTIFY_CONTROLLERS,
    ...PAGE_CONTROLLERS,
    HttpController,
  ],
  providers: [
    ...LOGIN_PROVIDERS,
    ...ENDPOINT_PROVIDERS,
    ...NOTIFY_PROVIDERS,
    ...PAGE_PROVIDERS,
    HttpDrain,
    Polling,
    Router,
    SubscriptionLinks,
    WebSockets,
  ],
})
class GatewayModule {}

await runService(GatewayModule, listen);
