import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { Worker } from '@tidewire/feed';
import { loadJobs } from '@tidewire/jobs';
import type { ProcessReport } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { Executor } from './jobs/executor.js';
import { Planner } from './jobs/planner.js';
import { RuleSender } from './rules/rule-sender.js';
import { Watchers } from './rules/watchers.js';

/** Every replica takes runs and watches tables. One plans the runs, and one sends the rules' events. */
@Injectable()
export class Scheduler implements OnModuleInit, OnModuleDestroy {
  private readonly workers: Worker[] = [];
  private rules: { watchers: Watchers; sender: RuleSender } | undefined;

  constructor(private readonly runtime: Runtime) {
    runtime.describe = () => this.describe();
  }

  async onModuleInit(): Promise<void> {
    const { runtime, workers } = this;
    const catalogue = await loadJobs(runtime.app, runtime.folders.app);
    if (catalogue.jobs.length > 0) {
      const { RunQueue } = await import('./jobs/run-queue.js');
      const queue = new RunQueue(runtime, process.env.REDIS_URL);
      workers.push(new Executor(runtime, catalogue, queue), new Planner(runtime, catalogue, queue));
      this.measureQueue('job_runs', `job_run WHERE status IN ('WAITING', 'QUEUED')`);
    }
    if (runtime.app.scheduler.hasRules) {
      const watchers = new Watchers(runtime);
      this.rules = { watchers, sender: new RuleSender(runtime, () => watchers.review()) };
      workers.push(watchers, this.rules.sender);
      this.measureQueue('rule_firings', `rule_firing WHERE status = 'PENDING'`);
    }
    await Promise.all(workers.map((worker) => worker.tryStart()));
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.stop()));
  }

  private measureQueue(name: string, rows: string): void {
    const { metrics, transactions } = this.runtime;
    metrics.queue(name, async () => {
      const counted = await transactions.statement((session) => session.once(`SELECT count(*) FROM ${rows}`));
      return Number(counted[0]![0]);
    });
  }

  private describe(): Partial<ProcessReport> {
    const { watchers, sender } = this.rules ?? {};
    const states = [...this.workers.map(({ state }) => state), ...(watchers?.states ?? [])];
    return {
      ...states.find(({ status }) => status === 'WARNING'),
      position: watchers?.position,
      busy: !!(watchers?.isBusy || sender?.isBusy),
      writes: this.runtime.handled + (watchers?.writes ?? 0),
    };
  }
}
