import type { IncomingMessage, ServerResponse } from 'node:http';
import type { NewSession } from '@tidewire/access';
import { parseCookie, stringifySetCookie } from 'cookie';

type Purpose = 'session' | 'refresh' | 'sso';

/** A browser's tokens, out of reach of its scripts. */
export class LoginCookies {
  constructor(
    private readonly appName: string,
    private readonly isSecure: boolean,
    private readonly refreshMinutes: number,
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse | undefined,
  ) {}

  get(purpose: Purpose): string | undefined {
    const { cookie } = this.request.headers;
    return (cookie && parseCookie(cookie)[this.nameOf(purpose)]) || undefined;
  }

  /** With no `maxAge`, in seconds, it lasts until the browser closes. */
  set(purpose: Purpose, value: string, maxAge?: number): void {
    const attributes = { path: '/', httpOnly: true, sameSite: 'lax', secure: this.isSecure, maxAge } as const;
    this.response?.appendHeader('set-cookie', stringifySetCookie({ name: this.nameOf(purpose), value, ...attributes }));
  }

  save({ token, refreshToken }: NewSession): void {
    this.set('session', token);
    this.set('refresh', refreshToken, Math.ceil(this.refreshMinutes * 60));
  }

  clear(): void {
    this.set('session', '', 0);
    this.set('refresh', '', 0);
  }

  /** Cookies take no heed of ports, so the app's name keeps two apps on one host apart. */
  private nameOf(purpose: Purpose): string {
    return `tidewire_${this.appName}_${purpose}`;
  }
}
