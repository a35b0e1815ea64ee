import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Logins } from '@tidewire/access';
import { TidewireError } from '@tidewire/model';
import { Runtime } from '@tidewire/service';
import { Notifications } from '../notify/notifications.js';

/** Longer than queueing a mail takes, so that the time of the reply does not tell whether there is such a user. */
const REPLY_AFTER_MS = 250;
const MAX_URL_LENGTH = 2000;

/** Mails a user a link with which to choose a new password. */
@Injectable()
export class PasswordReset {
  constructor(
    private readonly runtime: Runtime,
    private readonly logins: Logins,
    private readonly notifications: Notifications,
  ) {}

  async request(userName: string, returnUrl: string | undefined, address: string): Promise<void> {
    const reset = this.runtime.app.notify?.passwordReset;
    if (!reset)
      throw new TidewireError('FEATURE_NOT_FOUND', 'This app has no password reset by mail. Ask an administrator');
    const link = this.pageOf(returnUrl ?? reset.url, reset.url);
    const { dispatcher } = await this.notifications.engine();
    const pause = sleep(REPLY_AFTER_MS);
    const issued = await this.logins.requestReset(userName, reset.minutes, address);
    if (issued) {
      link.searchParams.set('userName', userName);
      link.searchParams.set('resetToken', issued.token);
      await dispatcher.mailPasswordReset({
        userName,
        link: link.href,
        emailAddress: issued.emailAddress,
        expiresAt: issued.expiresAt,
      });
    }
    await pause;
  }

  /** Anyone may ask for anyone's mail, so its link must lead to a site of the app's own. */
  private pageOf(wanted: string, configured: string): URL {
    const { publicUrl = configured, allowedOrigins } = this.runtime.settings;
    const origins = [configured, publicUrl, ...allowedOrigins].map((each) => new URL(each).origin);
    const page = wanted.length <= MAX_URL_LENGTH ? URL.parse(wanted, configured) : null;
    if (page?.protocol.startsWith('http') && origins.includes(page.origin) && !page.username && !page.password)
      return page;
    throw new TidewireError(
      'INVALID_PARAMETER',
      "RETURN_URL must be a page of one of the app's own origins",
      'RETURN_URL',
    );
  }
}
