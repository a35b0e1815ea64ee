import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { envelopeOf } from '../http-message.js';
import { BrowserRules } from '../login/browser-rules.js';
import { LoginMessages } from '../login/login-messages.js';

/** Finds who sent a request that is not a message, by the same tokens and cookie. */
@Injectable()
export class Callers {
  constructor(
    private readonly logins: LoginMessages,
    private readonly rules: BrowserRules,
  ) {}

  async identify(request: IncomingMessage): Promise<string> {
    const visitor = { address: this.addressOf(request), cookies: this.rules.cookiesOf(request) };
    return (await this.logins.identify(envelopeOf(request), visitor)).userName;
  }

  addressOf(request: IncomingMessage): string {
    return this.rules.addressOf(request);
  }
}
