import { messageOf } from '@tidewire/model';
import type pg from 'pg';
import type { Host } from '../connector.js';
import type { PipelineDefinition } from '../definition.js';
import { Bell } from '../waiting.js';
import { Activation } from './activation.js';
import { tellUncaught } from './deliver.js';
import { InputFailure } from './input-failure.js';
import { LeadLost, Ledger, type Status } from './ledger.js';

interface State {
  readonly status: Status;
  readonly reason?: string;
}

/** Starts and stops one pipeline as it is ordered to, and keeps its status in the database. */
export class Runner {
  /** Inputs that it has taken. */
  handled = 0;
  private readonly changes = new Bell();
  private active: { activation: Activation; ended: Promise<void> } | undefined;
  /** Its state while it is not active. */
  private rest: State = { status: 'WAITING' };
  private lost: LeadLost | undefined;
  private isLeading = false;

  constructor(
    readonly pipeline: PipelineDefinition,
    private readonly host: Host,
  ) {}

  get state(): State {
    if (!this.active) return this.rest;
    const reason = [...new Set(this.active.activation.problems.values())].join('; ');
    return reason ? { status: 'WARNING', reason } : { status: 'RUNNING' };
  }

  get isBusy(): boolean {
    return this.isLeading && (!this.changes.isQuiet || !!this.active?.activation.isBusy);
  }

  commandArrived(): void {
    this.changes.ring();
  }

  inputArrived(): void {
    this.active?.activation.wake();
  }

  /** Throws if the lead is lost. */
  async lead(client: pg.Client, signal: AbortSignal): Promise<void> {
    this.isLeading = true;
    this.lost = undefined;
    try {
      const { ledger, status, reason } = await Ledger.claim(this.host.transactions, client, this.pipeline);
      let stored: State = { status, reason: reason ?? undefined };
      const store = async (): Promise<void> => {
        const { state } = this;
        if (state.status === stored.status && state.reason === stored.reason) return;
        await ledger.setStatus(state.status, state.reason);
        if (state.status === 'WARNING')
          this.host.log.warn(`The pipeline ${this.pipeline.name} is interrupted: ${state.reason}`);
        if (stored.status === 'WARNING' && state.status === 'RUNNING')
          this.host.log.info(`The pipeline ${this.pipeline.name} is running`);
        stored = state;
      };
      this.rest = status === 'STOPPED' ? stored : { status: 'WAITING' };
      while (!signal.aborted) {
        if (this.lost) throw this.lost as LeadLost;
        await ledger.takeCommands(async (command) => {
          if (command === 'STOP') await this.halt();
          this.rest = { status: command === 'STOP' ? 'STOPPED' : 'WAITING' };
          await store();
        });
        if (!this.active && this.rest.status === 'WAITING') this.activate(ledger);
        await store();
        await this.changes.wait(signal).catch(() => {});
      }
      await this.halt();
      await store();
    } finally {
      await this.halt();
      this.isLeading = false;
    }
  }

  private activate(ledger: Ledger): void {
    const { pipeline, host } = this;
    const activation = new Activation(pipeline, host, ledger, {
      changed: () => this.changes.ring(),
      took: (inputs) => void (this.handled += inputs),
    });
    const ended = activation
      .run()
      .catch((error: unknown) => {
        if (error instanceof LeadLost) return void (this.lost = error);
        const isStop = error instanceof InputFailure && error.isStop;
        this.rest = { status: isStop ? 'STOPPED' : 'FAILED', reason: messageOf(error) };
        const err = error instanceof InputFailure ? error.cause : error;
        host.log.error(
          { err },
          `The pipeline ${pipeline.name} has ${isStop ? 'stopped' : 'failed'}: ${messageOf(error)}`,
        );
        if (!isStop) void tellUncaught({ plan: pipeline.plan, environment: activation.environment }, error);
      })
      .finally(() => {
        this.active = undefined;
        this.changes.ring();
      });
    this.active = { activation, ended };
  }

  private async halt(): Promise<void> {
    this.active?.activation.stop();
    await this.active?.ended;
  }
}
