import { Injectable } from '@nestjs/common';
import type { UserSession } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { checkEnvelope, nackOf, parseMessage, type Message } from '@tidewire/protocol';
import { Runtime } from './runtime.js';

/** The way in for a client's message that comes over the bus. The token is checked here, whoever sent it. */
@Injectable()
export class ClientMessages {
  private pending = 0;

  constructor(private readonly runtime: Runtime) {}

  /** Gives the JSON text of `work`'s reply, or of a NACK. */
  async answer(
    text: string,
    type: string,
    work: (message: Message, session: UserSession) => string | Promise<string>,
  ): Promise<string> {
    const { sessions, settings, log } = this.runtime;
    let message: Message = {};
    this.pending++;
    this.runtime.handled++;
    try {
      message = parseMessage(text);
      checkEnvelope(message);
      if (this.pending > settings.maxPending) {
        throw new TidewireError(
          'UNAVAILABLE',
          `${settings.maxPending} messages are waiting already. Try again shortly`,
        );
      }
      if ((message.MESSAGE_TYPE ?? type) !== type) {
        throw new TidewireError('INVALID_MESSAGE_TYPE', `This subject takes the MESSAGE_TYPE ${type}`);
      }
      return await work(message, await sessions.verify(message.SESSION_AUTH_TOKEN));
    } catch (error) {
      return JSON.stringify(nackOf({ ...message, MESSAGE_TYPE: type }, error, log));
    } finally {
      this.pending--;
    }
  }
}
