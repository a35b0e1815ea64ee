import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { EventController } from './event-controller.js';
import { Inbox } from './inbox.js';

@Module({ controllers: [EventController], providers: [Inbox] })
class EventHandlerModule {}

await runService(EventHandlerModule);
