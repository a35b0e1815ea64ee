import { Injectable } from '@nestjs/common';
import type { UserSession } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { checkEnvelope, nackOf, parseMessage, requestIdOf, type Message } from '@tidewire/protocol';
import { Runtime } from './runtime.js';

/** The way in for a client's message that comes over the bus. The token is checked here, whoever sent it. */
@Injectable()
export class ClientMessages {
  private pending = 0;

  constructor(private readonly runtime: Runtime) {
    runtime.metrics.queue('messages', () => this.pending);
  }

  /** Gives the JSON text of `work`'s reply, or of a NACK. */
  async answer(
    text: string,
    type: string,
    work: (message: Message, session: UserSession) => string | Promise<string>,
  ): Promise<string> {
    const { sessions, settings, log, metrics } = this.runtime;
    const startedAt = performance.now();
    let message: Message = {};
    let code = 'OK';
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
      const nack = nackOf({ ...message, MESSAGE_TYPE: type, REQUEST_ID: requestIdOf(message) }, error, log);
      code = nack.ERROR[0]?.CODE ?? 'WARNING';
      return JSON.stringify(nack);
    } finally {
      this.pending--;
      const ms = performance.now() - startedAt;
      metrics.timed(type, code, ms);
      log.debug({ requestId: requestIdOf(message), messageType: type, code, ms: Math.round(ms) }, 'Answered');
    }
  }
}
