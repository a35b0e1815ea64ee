import { Controller } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { EventRunner, type EventDefinition } from '@tidewire/events';
import { ClientMessages, Runtime, type Delivery } from '@tidewire/service';

@Controller()
export class EventController {
  private readonly runner: EventRunner;

  constructor(
    private readonly messages: ClientMessages,
    { transactions, settings, log }: Runtime,
  ) {
    this.runner = new EventRunner(transactions, settings.optimisticConcurrency, log);
  }

  @MessagePattern('event')
  handle({ definition, text }: Delivery<EventDefinition>): Promise<string> {
    return this.messages.answer(text, `EVENT_${definition.name}`, async (message, { userName }) =>
      JSON.stringify({
        MESSAGE_TYPE: 'EVENT_ACK',
        SOURCE_REF: message.SOURCE_REF,
        GENERATED: await this.runner.run(definition, message, userName),
        METADATA: { IS_EMPTY: true, ALL: {} },
      }),
    );
  }
}
