import { modelOf } from '@tidewire/db';
import type { EventDefinition } from '@tidewire/events';
import { checkOptionNames, DefinitionError } from '@tidewire/model';
import { PipelineMessage } from '@tidewire/platform';
import type { z } from 'zod';
import type { CompletionContext } from './context.js';
import type { Completion } from './definition.js';
import { payloadCodec } from './payload.js';

type Build<Input, Result> = (context: CompletionContext<Input>) => Result | null | Promise<Result | null>;

export interface QueuedEvent {
  readonly eventName: string;
  readonly details: unknown;
  readonly userName: string;
  readonly position: string;
}

export interface CompletionNotice {
  readonly topic: string;
  readonly header: string;
  readonly body?: string;
  readonly notifySeverity?: 'Information' | 'Warning' | 'Serious' | 'Critical';
}

/** Checks what a pipeline is given to send events with. */
export function checkSender(owner: string, event: EventDefinition, userName: string): void {
  if (event?.kind !== 'event') throw new DefinitionError(`${owner} needs what event() gives`);
  if (typeof userName !== 'string') throw new DefinitionError(`${owner} needs a userName, whose rights apply`);
}

/** Sends an event exactly once for each completion. `buildEvent` may give null, to send none. */
export function sendEventOnCompletion<Schema extends z.ZodType, Input>(
  event: EventDefinition<Schema>,
  options: { readonly userName: string; readonly buildEvent: Build<Input, z.input<Schema>> },
): Completion<Input> {
  checkOptionNames('sendEventOnCompletion', options, ['userName', 'buildEvent']);
  const { userName, buildEvent } = options;
  checkSender('sendEventOnCompletion', event, userName);
  if (event.secret) throw new DefinitionError(`EVENT_${event.name} holds a secret, so it cannot be queued`);
  return {
    events: [event.name],
    async write(db, context) {
      const details = await buildEvent(context);
      if (details === null) return;
      const queued: QueuedEvent = { eventName: event.name, details, userName, position: context.position };
      const payload = (await payloadCodec()).encode(`The details of EVENT_${event.name}`, queued);
      await db.insert(PipelineMessage, { pipelineName: context.name, purpose: 'COMPLETION', payload });
    },
  };
}

/** Makes one notification for each completion. The topic's routes say whether it is an email or a screen alert. */
export function notifyOnCompletion<Input>(build: Build<Input, CompletionNotice>): Completion<Input> {
  return {
    async write(db, context) {
      const notice = await build(context);
      if (notice) await db.insert(modelOf(db).table('NOTIFY'), { ...notice, sender: context.name });
    },
  };
}
