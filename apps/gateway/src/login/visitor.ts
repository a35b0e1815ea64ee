import type { UserSession } from '@tidewire/access';
import type { LoginCookies } from './login-cookies.js';

/** Where a message came from: one HTTP request, or a WebSocket. */
export interface Visitor {
  readonly address: string;
  /** Only over HTTP. */
  readonly cookies?: LoginCookies;
  /** The latest session that it showed, which serves for messages that have no token. */
  login?: UserSession;
}
