import { Injectable } from '@nestjs/common';
import { TidewireError } from '@tidewire/model';
import { loadNotifyEngine, type Dispatcher, type NotifyApi } from '@tidewire/notify';
import { Runtime } from '@tidewire/service';

interface Engine {
  readonly dispatcher: Dispatcher;
  readonly api: NotifyApi;
}

/** The gateway's way into the notify queue. It is loaded at its first use, so that it adds nothing to start-up. */
@Injectable()
export class Notifications {
  private loaded: Promise<Engine> | undefined;

  constructor(private readonly runtime: Runtime) {}

  engine(): Promise<Engine> {
    return (this.loaded ??= this.load());
  }

  private async load(): Promise<Engine> {
    const { app, transactions, log, settings } = this.runtime;
    if (!app.notify)
      throw new TidewireError('FEATURE_NOT_FOUND', 'This app has no notifications: give defineApp the option notify');
    const { Dispatcher, NotifyApi } = await loadNotifyEngine();
    const { idempotencyHours } = settings;
    const dispatcher = new Dispatcher({ config: app.notify, transactions, log, idempotencyHours, env: process.env });
    return { dispatcher, api: new NotifyApi(dispatcher) };
  }
}
