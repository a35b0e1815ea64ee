import { Controller } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import type { RequestDefinition } from '@tidewire/app';
import { RequestRunner } from '@tidewire/requests';
import { ClientMessages, Runtime, type Delivery } from '@tidewire/service';

@Controller()
export class RequestController {
  private readonly runner: RequestRunner;

  constructor(
    private readonly messages: ClientMessages,
    { transactions, settings }: Runtime,
  ) {
    this.runner = new RequestRunner(transactions, settings);
  }

  @MessagePattern('request')
  handle({ definition, text }: Delivery<RequestDefinition>): Promise<string> {
    return this.messages.answer(text, `REQ_${definition.name}`, (message, { userName }) =>
      this.runner.run(definition, message, userName),
    );
  }
}
