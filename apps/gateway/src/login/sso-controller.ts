import type { IncomingMessage } from 'node:http';
import { Controller, Get, Req, Res } from '@nestjs/common';
import { Logins } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { nackOf } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { sendReply } from '../http-message.js';
import { BrowserRules } from './browser-rules.js';
import { OpenId } from './open-id.js';

const CHALLENGE_SECONDS = 600;
const MAX_RETURN_LENGTH = 1000;

/** Single sign-on. The browser carries what is needed between the two steps, so any replica can take either. */
@Controller(['sso', 'gwf/sso'])
export class SsoController {
  private readonly openId: OpenId | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly rules: BrowserRules,
    private readonly logins: Logins,
  ) {
    const { settings, log } = runtime;
    this.openId = settings.oidc && new OpenId(settings.oidc, log);
  }

  @Get('login')
  login(@Req() { raw }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    return this.redirect(reply, async (openId) => {
      const callback = this.callbackOf(raw);
      const returnTo = this.checkedReturn(new URL(raw.url!, callback).searchParams.get('returnTo'), callback);
      const { url, challenge } = await openId.begin(callback);
      this.rules
        .cookiesOf(raw, reply.raw)
        .set('sso', new URLSearchParams({ ...challenge, returnTo }).toString(), CHALLENGE_SECONDS);
      return url.href;
    });
  }

  @Get('callback')
  callback(@Req() { raw }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    return this.redirect(reply, async (openId) => {
      const cookies = this.rules.cookiesOf(raw, reply.raw);
      const { state, nonce, verifier, returnTo } = Object.fromEntries(new URLSearchParams(cookies.get('sso')));
      if (!state || !nonce || !verifier) {
        throw new TidewireError('LOGIN_FAIL', 'This browser has begun no login in the last ten minutes. Start again');
      }
      const answer = this.callbackOf(raw);
      const destination = this.checkedReturn(returnTo, answer);
      answer.search = new URL(raw.url!, answer).search;
      cookies.set('sso', '', 0);
      const identify = (): ReturnType<OpenId['finish']> => openId.finish(answer, { state, nonce, verifier });
      cookies.save(await this.logins.withIdentity(identify, this.rules.addressOf(raw)));
      return destination;
    });
  }

  private callbackOf({ headers }: IncomingMessage): URL {
    const { publicUrl = `http://${headers.host}` } = this.runtime.settings;
    const url = URL.parse(`${publicUrl.replace(/\/$/, '')}/sso/callback`);
    if (!url) throw new TidewireError('INVALID_MESSAGE', 'The Host header is not a host');
    return url;
  }

  /** A login link must not be able to send people on to just any site. */
  private checkedReturn(wanted: string | null | undefined, callback: URL): string {
    const url = URL.parse(wanted ?? '/', callback.href);
    const origins = [callback.origin, ...this.runtime.settings.allowedOrigins];
    if (url && /^https?:$/.test(url.protocol) && origins.includes(url.origin) && url.href.length <= MAX_RETURN_LENGTH)
      return url.href;
    throw new TidewireError(
      'INVALID_PARAMETER',
      `returnTo must be a page of this site or of allowedOrigins, in at most ${MAX_RETURN_LENGTH} characters`,
    );
  }

  private async redirect(reply: FastifyReply, step: (openId: OpenId) => Promise<string>): Promise<void> {
    const { settings, log } = this.runtime;
    try {
      if (!this.openId)
        throw new TidewireError('FEATURE_NOT_FOUND', 'This app has no single sign-on: see the setting oidc');
      void reply.header('cache-control', 'no-store').redirect(await step(this.openId), 303);
    } catch (error) {
      sendReply(reply, JSON.stringify(nackOf({ MESSAGE_TYPE: 'EVENT_LOGIN_AUTH' }, error, log)), settings);
    }
  }
}
