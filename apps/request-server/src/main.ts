import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { RequestController } from './request-controller.js';

@Module({ controllers: [RequestController] })
class RequestServerModule {}

await runService(RequestServerModule);
