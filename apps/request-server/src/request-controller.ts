import { Controller } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import type { RequestDefinition } from '@tidewire/app';
import { PoolStore } from '@tidewire/db';
import { ClientMessages, Runtime, type Delivery } from '@tidewire/service';
import { answerRequest } from './answer-request.js';

@Controller()
export class RequestController {
  private readonly store: PoolStore;

  constructor(
    private readonly messages: ClientMessages,
    { transactions }: Runtime,
  ) {
    this.store = new PoolStore(transactions);
  }

  @MessagePattern('request')
  handle({ definition, text }: Delivery<RequestDefinition>): Promise<string> {
    return this.messages.answer(text, `REQ_${definition.name}`, (message) =>
      answerRequest(this.store, definition, message),
    );
  }
}
