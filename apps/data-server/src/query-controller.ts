import { Controller } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import type { QueryDefinition } from '@tidewire/app';
import type { OpenSubscription } from '@tidewire/protocol';
import { ClientMessages, Runtime, type RequestHandler } from '@tidewire/service';
import { Subscriptions } from './subscriptions.js';

@Controller()
export class QueryController {
  constructor(
    private readonly messages: ClientMessages,
    private readonly subscriptions: Subscriptions,
    private readonly runtime: Runtime,
  ) {}

  @MessagePattern('query')
  serve(definition: QueryDefinition): RequestHandler {
    return (text) =>
      this.messages.answer(text, 'DATA_LOGON', async (message, session) => {
        await this.subscriptions.open(definition, message as OpenSubscription, session);
        return JSON.stringify({ server: this.runtime.bus.id });
      });
  }
}
