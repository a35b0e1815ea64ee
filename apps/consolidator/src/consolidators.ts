import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Follower } from '@tidewire/feed';
import { Consolidation, Mirror } from '@tidewire/live';
import type { ProcessReport } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { Leader } from './leader.js';

/** This process's consolidators. Every replica keeps the totals, so that a standby can take over at once. */
@Injectable()
export class Consolidators implements OnModuleInit, OnModuleDestroy {
  private readonly consolidations: readonly Consolidation[];
  private readonly follower: Follower;
  private readonly leader: Leader;

  constructor(runtime: Runtime) {
    const mirror = new Mirror();
    const onProblem = (problem: string): void => runtime.log.warn(problem);
    this.consolidations = runtime
      .served('consolidator')
      .map((definition) => new Consolidation(definition, mirror, onProblem));
    this.leader = new Leader(runtime, this.consolidations);
    mirror.onApplied = () => this.leader.wake();
    this.follower = new Follower(runtime, mirror);
    runtime.describe = () => this.describe();
  }

  async onModuleInit(): Promise<void> {
    await this.follower.start();
    await this.leader.start();
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.leader.stop(), this.follower.stop()]);
  }

  private describe(): Partial<ProcessReport> {
    const { follower, leader } = this;
    const state = follower.state.status === 'RUNNING' ? leader.state : follower.state;
    const progress = { position: follower.position, busy: leader.isBusy, writes: leader.writes };
    const reason = this.consolidations.map(({ firstProblem }) => firstProblem).find(Boolean);
    return {
      ...(reason && state.status === 'RUNNING' ? { status: 'WARNING', reason, ready: true } : state),
      ...progress,
    };
  }
}
