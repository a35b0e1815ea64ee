import type { Provider } from '@nestjs/common';
import { Logins } from '@tidewire/access';
import { Runtime } from '@tidewire/service';
import { BrowserRules } from './browser-rules.js';
import { LoginMessages } from './login-messages.js';
import { PasswordReset } from './password-reset.js';
import { SessionSweeper } from './session-sweeper.js';

export { SsoController } from './sso-controller.js';

export const LOGIN_PROVIDERS: Provider[] = [
  {
    provide: Logins,
    inject: [Runtime],
    useFactory: ({ transactions, sessions, settings }: Runtime) => new Logins(transactions, sessions, settings),
  },
  BrowserRules,
  LoginMessages,
  PasswordReset,
  SessionSweeper,
];
