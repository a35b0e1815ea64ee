import { All, Controller, Req, Res } from '@nestjs/common';
import type { UserSession } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { checkEnvelope, nackOf, type Message } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { envelopeOf, readMessage, sendReply } from './http-message.js';
import { BrowserRules } from './login/browser-rules.js';
import { Polling } from './polling.js';
import { Router } from './router.js';

@Controller()
export class HttpController {
  constructor(
    private readonly runtime: Runtime,
    private readonly router: Router,
    private readonly polling: Polling,
    private readonly rules: BrowserRules,
  ) {}

  @All('*')
  async handle(@Req() { raw, method }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const { settings, log } = this.runtime;
    let message = envelopeOf(raw);
    let text: string;
    try {
      message = await readMessage(raw, message, settings.maxHttpBodyBytes);
      checkEnvelope(message);
      const type = message.MESSAGE_TYPE!;
      // A GET must be safe to repeat, so it never reaches an event.
      const isQuery = this.polling.serves(type);
      const allowed = type.startsWith('EVENT_') ? ['POST'] : ['GET', 'POST', ...(isQuery ? ['PUT', 'DELETE'] : [])];
      if (!allowed.includes(method)) {
        void reply.header('allow', allowed.join(', '));
        throw new TidewireError('METHOD_NOT_ALLOWED', `This path takes ${allowed.join(' or ')}, not ${method}`);
      }
      const subscribe = (sent: Message, session: UserSession): Promise<string> =>
        this.polling.answer(method, sent, session);
      const visitor = { address: this.rules.addressOf(raw), cookies: this.rules.cookiesOf(raw, reply.raw) };
      text = await this.router.answer(message, visitor, isQuery ? { subscribe } : undefined);
    } catch (error) {
      text = JSON.stringify(nackOf(message, error, log));
    }
    sendReply(reply, text, settings);
  }
}
