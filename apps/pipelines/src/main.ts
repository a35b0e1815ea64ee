import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { Pipelines } from './pipelines.js';

@Module({ providers: [Pipelines] })
class PipelinesModule {}

await runService(PipelinesModule);
