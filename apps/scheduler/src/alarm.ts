import { quote } from '@tidewire/db';
import { schedulerChannel } from '@tidewire/platform';
import type pg from 'pg';

/** Timers do not follow the clock when it is set, or when the machine sleeps. */
const MAX_REST_MS = 30_000;

/** Lets a loop rest until a time, or until there is news. News that comes while it works is not missed. */
export class Alarm {
  hasRung = false;
  private wake: () => void = () => {};

  ring(): void {
    this.hasRung = true;
    this.wake();
  }

  async rest(until: number, signal: AbortSignal): Promise<void> {
    if (!this.hasRung && !signal.aborted) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const wake = (this.wake = () => resolve());
      const timer = setTimeout(wake, Math.max(0, Math.min(until - Date.now(), MAX_REST_MS)));
      signal.addEventListener('abort', wake);
      await promise;
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
    }
    this.hasRung = false;
  }
}

/** Calls `onChange` with the SQL name of each of the scheduler's tables that changes. */
export async function listen(client: pg.Client, appName: string, onChange: (table: string) => void): Promise<void> {
  client.on('notification', ({ payload = '' }) => onChange(payload));
  await client.query(`LISTEN ${quote(schedulerChannel(appName))}`);
}
