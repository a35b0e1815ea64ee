import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { loadNotifyEngine, type NotifyService } from '@tidewire/notify';
import { Runtime } from '@tidewire/service';

@Injectable()
export class Notifier implements OnModuleInit, OnModuleDestroy {
  private service: NotifyService | undefined;

  constructor(private readonly runtime: Runtime) {}

  async onModuleInit(): Promise<void> {
    const { runtime } = this;
    const { app, transactions, connection, log, folders, settings } = runtime;
    const { NotifyService } = await loadNotifyEngine();
    const service = await NotifyService.start({
      config: app.notify!,
      handlers: runtime.served('notifyHandler'),
      dataFolder: folders.data,
      idempotencyHours: settings.idempotencyHours,
      env: process.env,
      transactions,
      connection,
      log,
    });
    this.service = service;
    runtime.describe = () => service.describe();
    runtime.measure = () => ({ handled: service.handled });
    runtime.metrics.queue('notify', () => service.unfinished());
  }

  async onModuleDestroy(): Promise<void> {
    await this.service?.stop();
  }
}
