import { isUtf8 } from 'node:buffer';
import { All, Controller, Req, Res } from '@nestjs/common';
import { TidewireError } from '@tidewire/model';
import { nackOf } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { envelopeOf, readBody } from '../http-message.js';
import { BrowserRules } from '../login/browser-rules.js';
import { LoginMessages } from '../login/login-messages.js';
import { Notifications } from './notifications.js';

const PREFIX = '/v1beta1';
/** Above the limit of other messages, for bulk requests and large groups of alerts. */
const MIN_BODY_LIMIT = 4 * 2 ** 20;
/** Siren's errors carry gRPC's codes. */
const GRPC_CODES: Record<number, number> = {
  401: 16,
  403: 7,
  404: 5,
  405: 12,
  408: 4,
  409: 6,
  413: 8,
  500: 13,
  503: 14,
};
const INVALID_ARGUMENT = 3;

@Controller()
export class NotifyController {
  constructor(
    private readonly runtime: Runtime,
    private readonly notifications: Notifications,
    private readonly logins: LoginMessages,
    private readonly rules: BrowserRules,
  ) {}

  @All(`${PREFIX}/*`)
  async handle(@Req() { raw, method, url, headers }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const { settings, log } = this.runtime;
    const envelope = { ...envelopeOf(raw), MESSAGE_TYPE: PREFIX };
    const readText = async (): Promise<string> => {
      const body = await readBody(raw, Math.max(settings.maxHttpBodyBytes, MIN_BODY_LIMIT));
      if (!isUtf8(body)) throw new TidewireError('INVALID_MESSAGE', 'The body is not UTF-8');
      return body.toString();
    };
    let status = 200;
    let answer: object;
    this.runtime.handled++;
    try {
      const visitor = { address: this.rules.addressOf(raw), cookies: this.rules.cookiesOf(raw, reply.raw) };
      const { userName } = await this.logins.identify(envelope, visitor);
      const { api } = await this.notifications.engine();
      answer = await api.answer({ method, url: url.slice(PREFIX.length), userName, headers, readBody: readText });
    } catch (error) {
      const problems = nackOf(envelope, error, log).ERROR;
      status = parseInt(problems[0]!.STATUS_CODE);
      answer = {
        code: GRPC_CODES[status] ?? INVALID_ARGUMENT,
        message: problems.map(({ TEXT }) => TEXT).join('; '),
        details: problems.map(({ CODE }) => ({ reason: CODE })),
      };
    }
    void reply
      .status(status)
      .headers({
        'content-type': 'application/json; charset=utf-8',
        'cache-control': 'no-store',
        'x-content-type-options': 'nosniff',
      })
      .send(JSON.stringify(answer));
  }
}
