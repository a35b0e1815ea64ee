import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { Scheduler } from './scheduler.js';

@Module({ providers: [Scheduler] })
class SchedulerModule {}

await runService(SchedulerModule);
