import { Injectable } from '@nestjs/common';
import type { UserSession } from '@tidewire/access';
import type { RequestDefinition } from '@tidewire/app';
import type { EventDefinition } from '@tidewire/events';
import { Metadata } from '@tidewire/metadata';
import { didYouMean, showValue, TidewireError } from '@tidewire/model';
import { isJsonObject, type Message } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { Logins } from './logins.js';

/** A connection that remembers its login, and can hold subscriptions. */
export interface Caller {
  token: string | undefined;
  /** Undefined if the message is not about a subscription. An empty reply means that updates will answer it. */
  subscribe(message: Message, session: UserSession): string | Promise<string> | undefined;
}

/** Answers a client's message, or passes it to the service that does. It is the same for HTTP and WebSocket. */
@Injectable()
export class Router {
  private readonly routes = new Map<string, EventDefinition | RequestDefinition>();
  private readonly metadata: Metadata;

  constructor(
    private readonly runtime: Runtime,
    private readonly logins: Logins,
  ) {
    this.metadata = new Metadata(runtime.app);
    for (const event of runtime.app.events) this.routes.set(`EVENT_${event.name}`, event);
    for (const request of runtime.app.requests) this.routes.set(`REQ_${request.name}`, request);
  }

  /** Gives the reply's text, or throws what is to become a NACK. */
  async answer(message: Message, caller?: Caller): Promise<string> {
    const { sessions } = this.runtime;
    const { MESSAGE_TYPE: type = '', SOURCE_REF } = message;
    if (type === 'HEARTBEAT_PING') return JSON.stringify({ MESSAGE_TYPE: 'HEARTBEAT_PONG', SOURCE_REF });
    const session = await (type === 'EVENT_LOGIN_AUTH'
      ? this.logins.login(message)
      : sessions.verify(tokenOf(message) ?? caller?.token));
    if (caller) caller.token = session.token;
    if (type === 'EVENT_LOGIN_AUTH' || type === 'EVENT_LOGIN_DETAILS') return this.logins.ack(message, session);
    if (type === 'EVENT_LOGOUT') {
      await sessions.logout(session);
      return JSON.stringify({ MESSAGE_TYPE: 'LOGOUT_ACK', SOURCE_REF });
    }
    const route = this.routes.get(type);
    if (!route)
      return this.metadata.answer(message) ?? caller?.subscribe(message, session) ?? this.refuse(type, caller);
    return this.runtime.ask(route, JSON.stringify({ ...message, SESSION_AUTH_TOKEN: session.token }));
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

function tokenOf({ MESSAGE_TYPE, SESSION_AUTH_TOKEN, DETAILS }: Message): unknown {
  const inDetails =
    MESSAGE_TYPE === 'EVENT_LOGIN_DETAILS' && isJsonObject(DETAILS) ? DETAILS.SESSION_AUTH_TOKEN : undefined;
  return inDetails ?? SESSION_AUTH_TOKEN;
}
