import { Controller } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { forgetExpiredKeys, type EventDefinition, type EventRunner } from '@tidewire/events';
import { messageOf } from '@tidewire/model';
import { ClientMessages, Runtime, type RequestHandler } from '@tidewire/service';

const SWEEP_INTERVAL_MS = 60_000;

@Controller()
export class EventController {
  private readonly runner: EventRunner;

  constructor(
    private readonly messages: ClientMessages,
    { events, transactions, log }: Runtime,
  ) {
    this.runner = events;
    const sweep = (): void =>
      void forgetExpiredKeys(transactions).catch((error: unknown) =>
        log.warn(`Expired keys were not removed: ${messageOf(error)}`),
      );
    setInterval(sweep, SWEEP_INTERVAL_MS).unref();
  }

  @MessagePattern('event')
  serve(definition: EventDefinition): RequestHandler {
    const type = `EVENT_${definition.name}`;
    return (text) =>
      this.messages.answer(text, type, async (message, { userName }) => {
        const generated = await this.runner.run(definition, message, userName);
        const head = JSON.stringify({ MESSAGE_TYPE: 'EVENT_ACK', SOURCE_REF: message.SOURCE_REF });
        return `${head.slice(0, -1)},"GENERATED":${generated},"METADATA":{"IS_EMPTY":true,"ALL":{}}}`;
      });
  }
}
