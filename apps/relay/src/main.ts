import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { RelayService } from './relay-service.js';

@Module({ providers: [RelayService] })
class RelayModule {}

await runService(RelayModule);
