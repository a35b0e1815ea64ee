import { Injectable } from '@nestjs/common';
import type { UserSession } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { objectOf, textOf, type Message } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';

const HEARTBEAT_SECONDS = 30;

/** The wire form of logging in. */
@Injectable()
export class Logins {
  constructor(private readonly runtime: Runtime) {}

  login(message: Message): Promise<UserSession> {
    const details = objectOf(message, 'DETAILS');
    const [userName, password] = ['USER_NAME', 'PASSWORD'].map((key) => {
      const value = textOf(details, key);
      if (value === undefined) throw new TidewireError('MISSING_FIELD', `DETAILS needs a ${key}`, key);
      return value;
    });
    return this.runtime.sessions.login(userName!, password!);
  }

  ack({ MESSAGE_TYPE, SOURCE_REF }: Message, session: UserSession): string {
    const { app, settings } = this.runtime;
    return JSON.stringify({
      MESSAGE_TYPE: `${MESSAGE_TYPE}_ACK`,
      SOURCE_REF,
      USER_NAME: session.userName,
      SESSION_AUTH_TOKEN: session.token,
      SESSION_ID: session.sessionId,
      USER_DETAILS: { FIRST_NAME: session.firstName, LAST_NAME: session.lastName },
      DETAILS: {
        HEARTBEAT_INTERVAL_SECONDS: HEARTBEAT_SECONDS,
        HEARTBEAT_INTERVAL_SECS: HEARTBEAT_SECONDS,
        SESSION_TIMEOUT_MINS: settings.sessionTimeoutMinutes,
        PRODUCT: [{ NAME: app.name }],
      },
      METADATA: { IS_EMPTY: true, ALL: {} },
    });
  }
}
