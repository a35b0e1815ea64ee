import { Injectable } from '@nestjs/common';
import type { UserSession } from '@tidewire/access';
import type { RequestDefinition } from '@tidewire/app';
import type { EventDefinition } from '@tidewire/events';
import { Metadata } from '@tidewire/metadata';
import { didYouMean, showValue, TidewireError } from '@tidewire/model';
import { requestIdOf, type Message } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { LoginMessages } from './login/login-messages.js';
import type { Visitor } from './login/visitor.js';

/** A connection that can hold subscriptions. */
export interface Caller {
  /** Undefined if the message is not about a subscription. An empty reply means that updates will answer it. */
  subscribe(message: Message, session: UserSession): string | Promise<string> | undefined;
}

/** Answers a client's message, or passes it to the service that does. It is the same for HTTP and WebSocket. */
@Injectable()
export class Router {
  private readonly routes = new Map<string, EventDefinition | RequestDefinition>();
  private readonly metadata: Metadata;
  private underWay = 0;
  private idle: PromiseWithResolvers<void> | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly logins: LoginMessages,
  ) {
    this.metadata = new Metadata(runtime.app);
    for (const event of runtime.app.events) this.routes.set(`EVENT_${event.name}`, event);
    for (const request of runtime.app.requests) this.routes.set(`REQ_${request.name}`, request);
  }

  /** Gives the reply's text, or throws what is to become a NACK. `text` is what `message` was parsed from, if it is unchanged. */
  async answer(message: Message, visitor: Visitor, caller?: Caller, text?: string): Promise<string> {
    this.underWay++;
    try {
      return await this.route(message, visitor, caller, text);
    } finally {
      if (--this.underWay === 0) this.idle?.resolve();
    }
  }

  /** Refuses any more messages, and waits until those that it has are answered. */
  async drain(): Promise<void> {
    this.idle ??= Promise.withResolvers();
    if (this.underWay > 0) await this.idle.promise;
  }

  private async route(message: Message, visitor: Visitor, caller?: Caller, text?: string): Promise<string> {
    if (this.idle) throw new TidewireError('UNAVAILABLE', 'The gateway is stopping. Connect again');
    const { MESSAGE_TYPE: type = '' } = message;
    this.runtime.handled++;
    const requestId = requestIdOf(message);
    const aboutLogin = this.logins.answer(message, visitor);
    if (aboutLogin) return aboutLogin;
    const session = await this.logins.identify(message, visitor);
    this.runtime.log.debug({ requestId, messageType: type.slice(0, 100), user: session.userName }, 'Received');
    const route = this.routes.get(type);
    if (!route)
      return (
        this.metadata.answer(message) ??
        caller?.subscribe(message, await this.runtime.sessions.hold(session)) ??
        this.refuse(type, caller)
      );
    if (text === undefined)
      return this.runtime.ask(route, JSON.stringify({ ...message, SESSION_AUTH_TOKEN: session.token }));
    // Of two keys with one name, the later counts.
    const token =
      session.token === message.SESSION_AUTH_TOKEN ? '' : `,"SESSION_AUTH_TOKEN":${JSON.stringify(session.token)}`;
    return await this.runtime.ask(
      route,
      `${text.slice(0, text.lastIndexOf('}'))}${token},"REQUEST_ID":"${requestId}"}`,
    );
  }

  private refuse(type: string, caller: Caller | undefined): never {
    if (this.runtime.app.queries.some(({ name }) => name === type)) {
      throw new TidewireError('INVALID_MESSAGE_TYPE', `${type} is a live query: subscribe with DATA_LOGON`);
    }
    const code = caller && !/^(EVENT|REQ)_/.test(type) ? 'UNKNOWN_MESSAGE_TYPE' : 'FEATURE_NOT_FOUND';
    throw new TidewireError(
      code,
      `There is no resource or message type ${showValue(type)}${didYouMean(type, this.routes.keys())}`,
    );
  }
}
