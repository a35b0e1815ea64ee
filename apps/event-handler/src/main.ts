import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { EventController } from './event-controller.js';

@Module({ controllers: [EventController] })
class EventHandlerModule {}

await runService(EventHandlerModule);
