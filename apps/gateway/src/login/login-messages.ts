import { Injectable } from '@nestjs/common';
import { Logins, TooManyLogins, type NewSession, type UserSession } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { nackOf, objectOf, textOf, type JsonObject, type Message } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { loginAck } from './login-ack.js';
import { PasswordReset } from './password-reset.js';
import type { Visitor } from './visitor.js';

type Handler = (message: Message, visitor: Visitor) => Promise<JsonObject>;

/** The wire form of logging in and out. */
@Injectable()
export class LoginMessages {
  private readonly handlers = new Map<string, Handler>([
    ['HEARTBEAT_PING', () => Promise.resolve({ MESSAGE_TYPE: 'HEARTBEAT_PONG' })],
    ['EVENT_HEARTBEAT', (message, visitor) => this.heartbeat(message, visitor)],
    ['EVENT_LOGIN_AUTH', (message, visitor) => this.login(message, visitor)],
    ['EVENT_LOGIN_DETAILS', (message, visitor) => this.details(message, visitor)],
    ['EVENT_LOGOUT', (message, visitor) => this.logout(message, visitor)],
    ['EVENT_CHANGE_USER_PASSWORD', (message, visitor) => this.changePassword(message, visitor)],
    ['EVENT_SELF_SERVICE_PASSWORD_RESET', (message, visitor) => this.requestReset(message, visitor)],
    ['EVENT_PASSWORD_RESET_ACTION', (message, visitor) => this.resetPassword(message, visitor)],
  ]);

  constructor(
    private readonly runtime: Runtime,
    private readonly logins: Logins,
    private readonly reset: PasswordReset,
  ) {}

  /** Undefined for a message of any other kind. */
  answer(message: Message, visitor: Visitor): Promise<string> | undefined {
    const { MESSAGE_TYPE: type = '', SOURCE_REF } = message;
    return this.handlers
      .get(type)?.(message, visitor)
      .then((reply) => JSON.stringify({ MESSAGE_TYPE: `${type}_ACK`, SOURCE_REF, ...reply }));
  }

  /** The session of the message's token, or else of the visitor's cookie or earlier login. */
  async identify({ SESSION_AUTH_TOKEN }: Message, visitor: Visitor): Promise<UserSession> {
    const { sessions } = this.runtime;
    const token = SESSION_AUTH_TOKEN ?? visitor.cookies?.get('session');
    if (token === undefined && visitor.login) return sessions.hold(visitor.login);
    return (visitor.login = await sessions.verify(token));
  }

  private async login(message: Message, visitor: Visitor): Promise<JsonObject> {
    const { address, cookies } = visitor;
    const details = objectOf(message, 'DETAILS');
    const hasPassword = textOf(details, 'PASSWORD') !== undefined;
    const sent = hasPassword ? undefined : textOf(details, 'REFRESH_AUTH_TOKEN');
    const refreshToken = hasPassword ? undefined : (sent ?? cookies?.get('refresh'));
    let session: NewSession;
    try {
      session = await (refreshToken === undefined
        ? this.logins.withPassword(required(details, 'USER_NAME'), required(details, 'PASSWORD'), address)
        : this.logins.refresh(refreshToken, address));
    } catch (error) {
      if (error instanceof TooManyLogins) return this.listSessions(message, error);
      throw error;
    }
    visitor.login = session;
    cookies?.save(session);
    // A script must not be able to trade cookies that it cannot read for tokens that it can.
    return loginAck(this.runtime, session, refreshToken === sent ? session : {});
  }

  private listSessions(message: Message, error: TooManyLogins): JsonObject {
    const nack = nackOf(message, error, this.runtime.log);
    const SESSION = error.sessions.map(({ publicId, host, lastUsedAt }) => ({
      SESSION_ID: publicId,
      HOST: host,
      LAST_ACCESS_TIME: lastUsedAt,
    }));
    return { ...nack, ERROR: [{ ...nack.ERROR[0], DETAILS: { SESSION } }] };
  }

  private async details(message: Message, visitor: Visitor): Promise<JsonObject> {
    const token = textOf(objectOf(message, 'DETAILS'), 'SESSION_AUTH_TOKEN') ?? message.SESSION_AUTH_TOKEN;
    return loginAck(this.runtime, await this.identify({ SESSION_AUTH_TOKEN: token }, visitor), { token });
  }

  private async logout(message: Message, visitor: Visitor): Promise<JsonObject> {
    const { address, cookies } = visitor;
    const publicId = eitherPlace(message, 'SESSION_ID');
    const session = await this.identifyIfAny(message, visitor);
    if (session?.isApiKey && publicId === undefined) {
      throw new TidewireError('INVALID_PARAMETER', 'An API key does not log out. EVENT_REVOKE_API_KEY ends it');
    }
    if (publicId === undefined) cookies?.clear();
    if (session) await this.logins.logout(session.userName, publicId ?? session.sessionId, address);
    else {
      const token = textOf(message, 'SESSION_AUTH_TOKEN') ?? cookies?.get('session');
      await this.logins.logoutUnverified({ token, publicId, userName: eitherPlace(message, 'USER_NAME') }, address);
    }
    if (publicId !== undefined && !(await this.identifyIfAny(message, visitor))) cookies?.clear();
    return { MESSAGE_TYPE: 'LOGOUT_ACK' };
  }

  private async changePassword(message: Message, visitor: Visitor): Promise<JsonObject> {
    const details = objectOf(message, 'DETAILS');
    const session = await this.identifyIfAny(message, visitor);
    const change = {
      userName: eitherPlace(message, 'USER_NAME') ?? session?.userName ?? required(details, 'USER_NAME'),
      password: required(details, 'NEW_PASSWORD'),
      field: 'NEW_PASSWORD',
      keepSessionId: session?.sessionId,
    };
    refuseValidate(message);
    await this.logins.changePassword(required(details, 'OLD_PASSWORD'), change, visitor.address);
    return {};
  }

  private async requestReset(message: Message, { address }: Visitor): Promise<JsonObject> {
    const details = objectOf(message, 'DETAILS');
    refuseValidate(message);
    await this.reset.request(required(details, 'USER_NAME'), textOf(details, 'RETURN_URL'), address);
    return {};
  }

  private async resetPassword(message: Message, { address }: Visitor): Promise<JsonObject> {
    const details = objectOf(message, 'DETAILS');
    const change = {
      userName: required(details, 'USER_NAME'),
      password: required(details, 'NEW_PASSWORD'),
      field: 'NEW_PASSWORD',
    };
    refuseValidate(message);
    await this.logins.resetPassword(required(details, 'RESET_TOKEN'), change, address);
    return {};
  }

  private async heartbeat(message: Message, visitor: Visitor): Promise<JsonObject> {
    await this.identify(message, visitor);
    const running = this.runtime.app.processes.filter(({ start }) => start);
    // Clients reach every service through the gateway, so none has a host of its own.
    return { DETAILS: { SERVICE: running.map(({ name }) => ({ NAME: name, ENCRYPTED: false, HOST: [] })) } };
  }

  private identifyIfAny(message: Message, visitor: Visitor): Promise<UserSession | undefined> {
    return this.identify(message, visitor).catch((error: TidewireError) => {
      if (error.code !== 'SESSION_NOT_FOUND') throw error;
      return undefined;
    });
  }
}

function required(details: JsonObject, key: string): string {
  const value = textOf(details, key);
  if (value === undefined) throw new TidewireError('MISSING_FIELD', `DETAILS needs a ${key}`, key);
  return value;
}

function refuseValidate({ VALIDATE }: Message): void {
  if ((VALIDATE ?? false) !== false)
    throw new TidewireError('INVALID_PARAMETER', 'A change of password takes no VALIDATE');
}

function eitherPlace(message: Message, key: string): string | undefined {
  return textOf(objectOf(message, 'DETAILS'), key) ?? textOf(message, key);
}
