import type { EventDefinition } from '@tidewire/events';
import { checkOptionNames } from '@tidewire/model';
import type { z } from 'zod';
import { checkSender } from '../completions.js';
import type { Sink } from '../connector.js';
import type { PipelineContext } from '../context.js';
import { eachElement } from './function-sink.js';

/** Runs the event for each element, in one serialisable transaction with the source's position: so exactly once. */
export function txEventSink<Schema extends z.ZodType>(
  event: EventDefinition<Schema>,
  options: { readonly userName: string },
): Sink<z.input<Schema>> {
  checkOptionNames('txEventSink', options, ['userName']);
  checkSender('txEventSink', event, options?.userName);
  return {
    transaction: 'serialisable',
    events: [event.name],
    open: ({ events }) => ({
      write: (work) =>
        eachElement(work, async (details, { position }) => {
          const sender = { userName: options.userName, reason: position };
          work.afterCommit((await events.within(work.transaction!, event, details, sender)).committed);
        }),
    }),
  };
}

/** Runs and commits the event for each element in turn. With an `idempotencyKey`, a repeat does nothing. */
export function eventSink<Schema extends z.ZodType>(
  event: EventDefinition<Schema>,
  options: {
    readonly userName: string;
    readonly idempotencyKey?: (details: z.input<Schema>, context: PipelineContext) => string;
  },
): Sink<z.input<Schema>> {
  checkOptionNames('eventSink', options, ['userName', 'idempotencyKey']);
  checkSender('eventSink', event, options?.userName);
  return {
    events: [event.name],
    open: ({ events }) => ({
      write: (work) =>
        eachElement(work, (details, context) => {
          const idempotencyKey = options.idempotencyKey?.(details, context);
          return events.send(event, details, { userName: options.userName, reason: context.position, idempotencyKey });
        }),
    }),
  };
}
