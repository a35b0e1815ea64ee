import { Controller } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import type { RequestDefinition } from '@tidewire/app';
import { RequestRunner } from '@tidewire/requests';
import { ClientMessages, Runtime, type RequestHandler } from '@tidewire/service';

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
  serve(definition: RequestDefinition): RequestHandler {
    return (text) =>
      this.messages.answer(text, `REQ_${definition.name}`, (message, { userName }) =>
        this.runner.run(definition, message, userName),
      );
  }
}
