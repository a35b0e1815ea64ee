import { createDb, createReadDb, SessionStore, type OptimisticConcurrency, type Transactions } from '@tidewire/db';
import { TidewireError, upperSnake } from '@tidewire/model';
import { flagOf, objectOf, textOf, toWireValue, type ErrorLog, type Message } from '@tidewire/protocol';
import type { EventDefinition, ProblemOptions } from './event.js';
import { readDetails } from './input.js';
import { createVerify } from './verify.js';

export class EventRunner {
  constructor(
    private readonly transactions: Transactions,
    private readonly optimisticConcurrency: OptimisticConcurrency,
    private readonly log: ErrorLog,
  ) {}

  /** Gives GENERATED once the event is committed. A throw means that nothing was written. */
  async run(event: EventDefinition, message: Message, userName: string): Promise<unknown[]> {
    const { model } = this.transactions;
    const reason = textOf(message, 'REASON');
    const validateOnly = flagOf(message, 'VALIDATE');
    const audit = { user: userName, event: `EVENT_${event.name}`, reason };
    const { generated, effects } = await this.transactions.write(audit, async (session) => {
      const details = await readDetails(event, objectOf(message, 'DETAILS'));
      const store = new SessionStore(session);
      const reader = createReadDb(model, store);
      const nack = (text: string, { code = 'VALIDATION_ERROR', field }: ProblemOptions = {}): never => {
        throw new TidewireError(code, text, field && upperSnake(field));
      };
      const context = { details, userName, reason, nack, verify: createVerify(reader, nack) };
      const effects: (() => unknown)[] = [];
      await event.onValidate?.({ ...context, db: reader });
      if (validateOnly) return { generated: [], effects };
      const result = await event.onCommit({
        ...context,
        db: createDb(model, store, { audit, optimisticConcurrency: this.optimisticConcurrency }),
        ack: (...generated) => ({ generated }),
        afterCommit: (effect) => void effects.push(effect),
      });
      return { generated: result?.generated.map((each) => toWireValue(each)) ?? [], effects };
    });
    for (const effect of effects) {
      Promise.try(effect).catch((err: unknown) => this.log.error({ err }, `afterCommit of ${audit.event} failed`));
    }
    return generated;
  }
}
