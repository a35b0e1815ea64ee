import type { IncomingMessage, ServerResponse } from 'node:http';
import proxyAddress from '@fastify/proxy-addr';
import { Injectable } from '@nestjs/common';
import { showValue, TidewireError } from '@tidewire/model';
import { Runtime } from '@tidewire/service';
import { LoginCookies } from './login-cookies.js';

const PREFLIGHT_SECONDS = 600;
const MAX_ADDRESS_LENGTH = 64;

/** What a request's headers say of where it came from, and which sites' pages may use the gateway. */
@Injectable()
export class BrowserRules {
  private readonly isProxy: (address: string, hop: number) => boolean;
  private readonly publicOrigin: string | undefined;

  constructor(private readonly runtime: Runtime) {
    const { trustedProxies, publicUrl } = runtime.settings;
    this.isProxy = proxyAddress.compile(trustedProxies);
    this.publicOrigin = publicUrl && new URL(publicUrl).origin;
  }

  addressOf(request: IncomingMessage): string {
    const address =
      this.runtime.settings.trustedProxies.length > 0
        ? proxyAddress(request, this.isProxy)
        : request.socket.remoteAddress;
    return (address ?? '').slice(0, MAX_ADDRESS_LENGTH);
  }

  cookiesOf(request: IncomingMessage, response?: ServerResponse): LoginCookies {
    const { app, settings } = this.runtime;
    const isSecure = (this.publicOrigin ?? request.headers.origin)?.startsWith('https:') ?? false;
    return new LoginCookies(app.name, isSecure, settings.refreshTokenMinutes, request, response);
  }

  /** Refuses a page of another site, which the browser would lend its cookies. A program sends no Origin. */
  checkOrigin({ headers: { origin, host } }: IncomingMessage): void {
    if (origin === undefined || this.runtime.settings.allowedOrigins.includes(origin)) return;
    if (this.publicOrigin ? origin === this.publicOrigin : host && URL.parse(origin)?.host === host.toLowerCase())
      return;
    throw new TidewireError(
      'NOT_AUTHORISED',
      `Pages of ${showValue(origin)} may not use this gateway. The settings allowedOrigins and publicUrl say which may`,
    );
  }

  /** Checks the origin and sets the CORS headers. True for a preflight, which needs no more answer than that. */
  admit(request: IncomingMessage, response: ServerResponse): boolean {
    const { origin, 'access-control-request-headers': wanted = '' } = request.headers;
    this.checkOrigin(request);
    if (origin === undefined || !this.runtime.settings.allowedOrigins.includes(origin)) return false;
    response.setHeader('access-control-allow-origin', origin);
    response.setHeader('access-control-allow-credentials', 'true');
    response.setHeader('vary', 'origin');
    response.setHeader('access-control-expose-headers', 'content-disposition, location, max-records, tidewire-notice');
    if (request.method !== 'OPTIONS' || !request.headers['access-control-request-method']) return false;
    response.setHeader('access-control-allow-methods', 'GET, POST, PUT, PATCH, DELETE');
    response.setHeader('access-control-allow-headers', wanted);
    response.setHeader('access-control-max-age', PREFLIGHT_SECONDS);
    return true;
  }
}
