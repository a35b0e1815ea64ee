import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { Notifier } from './notifier.js';

@Module({ providers: [Notifier] })
class NotifyModule {}

await runService(NotifyModule);
