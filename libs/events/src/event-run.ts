import { looksAtInput, requireCodes, type Viewer, type Viewers } from '@tidewire/access';
import {
  createDb,
  createReadDb,
  missingAwait,
  type AuditContext,
  type OptimisticConcurrency,
  type WriteStore,
} from '@tidewire/db';
import { TidewireError, upperSnake, type AnyRow, type DataModel } from '@tidewire/model';
import { Refusal } from '@tidewire/protocol';
import { authorise } from './authorise.js';
import type { Ack, ApprovalContext, CommitContext, EventContext, ProblemOptions } from './context.js';
import type { EventDefinition } from './event.js';
import { checkDetails } from './input.js';
import { createVerify } from './verify.js';

const MAX_TRIGGER_DEPTH = 16;

/** What is the same for every event of a process. */
export interface Environment {
  readonly model: DataModel;
  readonly events: ReadonlyMap<string, EventDefinition>;
  readonly viewers: Viewers;
  concurrencyOf(event: EventDefinition): OptimisticConcurrency;
}

/** Who sent a message, and how. */
export interface Sender {
  readonly viewer: Viewer;
  readonly reason: string | undefined;
  readonly ignoreWarnings: boolean;
}

export type Effect = () => unknown;

/** Lets the platform's own handlers reach what an app's cannot. */
const RUN = Symbol('run');

export function runOf(context: EventContext<unknown>): EventRun {
  return (context as unknown as Record<symbol, EventRun>)[RUN]!;
}

export function problemOf(text: string, { code = 'VALIDATION_ERROR', field }: ProblemOptions = {}): TidewireError {
  return new TidewireError(code, text, field && upperSnake(field));
}

/** One event's steps, in an open transaction. */
export class EventRun {
  readonly audit: AuditContext;
  /** For after the commit. */
  readonly effects: Effect[] = [];
  private readonly warnings: TidewireError[] = [];
  private refusal: Refusal | undefined;
  private triggering = 0;
  private validated: unknown;

  constructor(
    readonly environment: Environment,
    readonly store: WriteStore,
    readonly event: EventDefinition,
    readonly details: AnyRow,
    readonly sender: Sender,
    private readonly depth: number = 0,
  ) {
    this.audit = { user: sender.viewer.userName, event: `EVENT_${event.name}`, reason: sender.reason };
  }

  context(store: WriteStore = this.store): EventContext<AnyRow> {
    const { viewer, reason } = this.sender;
    const db = createReadDb(this.environment.model, store);
    const nack = (text: string, options?: ProblemOptions): never => {
      throw (this.refusal ??= new Refusal([problemOf(text, options)], this.sender.ignoreWarnings ? [] : this.warnings));
    };
    const { details } = this;
    const context = {
      details,
      userName: viewer.userName,
      user: viewer,
      reason,
      db,
      nack,
      verify: createVerify(db, nack),
      [RUN]: this,
    };
    return context;
  }

  /** Permissions, then `onValidate`. */
  async validate(): Promise<void> {
    const { event, details, sender } = this;
    requireCodes(`EVENT_${event.name}`, event.permissions, sender.viewer);
    const { permissions } = event;
    if (looksAtInput(permissions, sender.viewer))
      await authorise(this.environment.model, this.store, { event, permissions, viewer: sender.viewer, details });
    if (!event.onValidate) return;
    const warn = (text: string, options?: ProblemOptions): void => void this.warnings.push(problemOf(text, options));
    this.validated = await event.onValidate({ ...this.context(), warn });
    if (this.refusal) throw this.refusal;
    if (this.warnings.length > 0 && !sender.ignoreWarnings) throw new Refusal([], this.warnings);
  }

  async needsApproval(): Promise<boolean> {
    const { approval } = this.event;
    return !!approval && (!approval.when || (await approval.when(this.approvalContext())));
  }

  approvalContext(): ApprovalContext<AnyRow> {
    return { ...this.context(), validated: this.validated };
  }

  async commit(store: WriteStore = this.store): Promise<Ack> {
    const { environment, event, audit } = this;
    const context: CommitContext<AnyRow> = {
      ...this.context(store),
      db: createDb(environment.model, store, { audit, optimisticConcurrency: environment.concurrencyOf(event) }),
      validated: this.validated,
      ack: (...generated) => ({ generated }),
      afterCommit: (effect) => void this.effects.push(effect),
      trigger: (other, details) => this.trigger(store, other as unknown as EventDefinition, details),
    };
    const result = await event.onCommit(context);
    if (this.refusal) throw this.refusal;
    if (this.triggering > 0) throw missingAwait();
    return result?.generated ? result : { generated: [] };
  }

  /** Runs another event inside this one. Its failure undoes only its own writes. */
  async nested(
    store: WriteStore,
    event: EventDefinition,
    details: AnyRow,
    sender: Sender,
    isApproved: boolean,
  ): Promise<Ack> {
    if (this.depth >= MAX_TRIGGER_DEPTH)
      throw problemOf(`Events trigger each other over ${MAX_TRIGGER_DEPTH} deep, at ${event.name}`);
    const [ack, effects] = await store.writing(this.audit, async (inner) => {
      const run = new EventRun(this.environment, inner, event, details, sender, this.depth + 1);
      await run.validate();
      if (!isApproved && (await run.needsApproval())) {
        throw new TidewireError(
          'REQUIRES_APPROVAL',
          `EVENT_${event.name} needs approval, so another event cannot trigger it`,
        );
      }
      return [await run.commit(), run.effects] as const;
    });
    this.effects.push(...effects);
    return ack;
  }

  private async trigger(store: WriteStore, event: EventDefinition, details: unknown): Promise<readonly object[]> {
    this.triggering++;
    try {
      return (await this.nested(store, event, await checkDetails(event, details), this.sender, false)).generated;
    } finally {
      this.triggering--;
    }
  }
}
