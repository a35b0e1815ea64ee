import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { QueryDefinition } from '@tidewire/app';
import { Follower } from '@tidewire/feed';
import { LiveQuery, Mirror } from '@tidewire/live';
import { Runtime } from '@tidewire/service';
import { RowEncoder } from './row-encoder.js';

export interface ServedQuery {
  readonly live: LiveQuery;
  /** For subscriptions to all fields, which share the text of each change. */
  readonly encoder: RowEncoder;
}

/** This process's queries, kept current from the feed. */
@Injectable()
export class Queries implements OnModuleInit, OnModuleDestroy {
  private readonly served = new Map<QueryDefinition, ServedQuery>();
  private readonly follower: Follower;

  constructor(runtime: Runtime) {
    const mirror = new Mirror();
    for (const definition of runtime.served('query')) {
      const { source } = definition;
      this.served.set(definition, { live: new LiveQuery(mirror, source), encoder: new RowEncoder(source.columns) });
    }
    this.follower = new Follower(runtime, mirror);
    runtime.describe = () => ({ ...this.follower.state, position: this.follower.position });
  }

  get(definition: QueryDefinition): ServedQuery {
    return this.served.get(definition)!;
  }

  onModuleInit(): Promise<void> {
    return this.follower.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.follower.stop();
  }
}
