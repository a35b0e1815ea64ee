import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { Consolidators } from './consolidators.js';

@Module({ providers: [Consolidators] })
class ConsolidatorModule {}

await runService(ConsolidatorModule);
