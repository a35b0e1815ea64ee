import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { sweepSessions } from '@tidewire/access';
import { messageOf } from '@tidewire/model';
import { Runtime } from '@tidewire/service';

const MAX_PAUSE_MS = 60_000;
const MIN_PAUSE_MS = 1000;

@Injectable()
export class SessionSweeper implements OnModuleDestroy {
  private readonly timer: NodeJS.Timeout;

  constructor({ transactions, settings, log }: Runtime) {
    const pauseMs = Math.min(MAX_PAUSE_MS, Math.max(MIN_PAUSE_MS, settings.sessionTimeoutMinutes * 30_000));
    const warn = (error: unknown): void => log.warn(`Expired sessions could not be swept: ${messageOf(error)}`);
    this.timer = setInterval(() => void sweepSessions(transactions, settings).catch(warn), pauseMs).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }
}
