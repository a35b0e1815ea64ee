import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Relay, retainedWalBytes } from '@tidewire/feed';
import { Runtime } from '@tidewire/service';

@Injectable()
export class RelayService implements OnModuleInit, OnModuleDestroy {
  private readonly relay: Relay;

  constructor(runtime: Runtime) {
    this.relay = new Relay(runtime);
    runtime.describe = () => this.relay.state;
    runtime.measure = () => this.relay.metrics;
    runtime.metrics.gauge('retained_wal_bytes', 'What PostgreSQL keeps of its log for the feed', () =>
      retainedWalBytes(runtime.transactions),
    );
  }

  onModuleInit(): Promise<void> {
    return this.relay.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.relay.stop();
  }
}
