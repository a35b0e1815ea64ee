import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Consolidation, servicePlanOf } from '@tidewire/consolidation';
import { Follower, type Replica } from '@tidewire/feed';
import { Mirror } from '@tidewire/live';
import type { ProcessReport } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { TotalsLeader } from './totals-leader.js';

/** Several frames then share one write. */
const REST_WHEN_BUSY_MS = 60;

/** This process's consolidators. Every replica keeps the totals, so that a standby can take over at once. */
@Injectable()
export class Consolidators implements OnModuleInit, OnModuleDestroy {
  private readonly consolidations: readonly Consolidation[];
  private readonly follower: Follower;
  private readonly leader: TotalsLeader;

  constructor(private readonly runtime: Runtime) {
    const mirror = new Mirror();
    this.consolidations = runtime
      .served('consolidator')
      .map((definition) => new Consolidation(servicePlanOf(definition), mirror, runtime.log));
    this.leader = new TotalsLeader(runtime, this.consolidations, (name) => this.rebuild(name));
    mirror.onApplied = () => this.leader.wake();
    const replica: Replica = {
      tables: mirror.tables,
      apply: (changes) => mirror.apply(changes),
      load: async (snapshot) => {
        await mirror.load(snapshot);
        // A row that was written and then deleted while the feed was lost shows as no difference.
        for (const consolidation of this.consolidations) consolidation.reviewAll();
        this.leader.wake();
      },
    };
    this.follower = new Follower(runtime, replica, REST_WHEN_BUSY_MS);
    runtime.describe = () => this.describe();
    runtime.measure = () => this.follower.metrics;
  }

  async onModuleInit(): Promise<void> {
    await this.follower.start();
    await this.leader.start();
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.leader.stop(), this.follower.stop()]);
  }

  private rebuild(name: string): void {
    const consolidation = this.consolidations.find(({ plan }) => plan.name === name);
    if (!consolidation) return;
    this.runtime.log.info(`Rebuilding ${name}`);
    consolidation.recompute();
    this.leader.wake();
    this.follower.reload();
  }

  private describe(): Partial<ProcessReport> {
    const { follower, leader, consolidations } = this;
    const state = follower.state.status === 'RUNNING' ? leader.state : follower.state;
    const progress = { position: follower.position, busy: leader.isBusy, writes: leader.writes };
    const reason = consolidations.flatMap(({ problem }) => problem ?? []).join('; ');
    const ready = !consolidations.some(({ hasFailed }) => hasFailed);
    return { ...(reason && state.status === 'RUNNING' ? { status: 'WARNING', reason, ready } : state), ...progress };
  }
}
