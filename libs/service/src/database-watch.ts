import { clientConfig, withinTime, type ConnectionOptions } from '@tidewire/db';
import { messageOf, type TidewireError } from '@tidewire/model';
import pg from 'pg';

const CHECK_EVERY_MS = 2000;
const ANSWER_WITHIN_MS = 10_000;

/** Knows whether the database is there. It has its own connection, as the pool may be empty, busy or stuck. */
export class DatabaseWatch {
  problem: string | undefined;
  private client: pg.Client | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly options: ConnectionOptions) {
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.disconnect();
  }

  private schedule(): void {
    this.timer = setTimeout(() => void this.check(), CHECK_EVERY_MS).unref();
  }

  private async check(): Promise<void> {
    try {
      await withinTime(() => this.ping(), ANSWER_WITHIN_MS);
      this.problem = undefined;
    } catch (error) {
      const isSilent = (error as TidewireError).code === 'OPERATION_TIMEOUT';
      this.problem = `PostgreSQL is not available: ${isSilent ? 'it does not answer' : messageOf(error)}`;
      this.disconnect();
    }
    if (this.timer) this.schedule();
  }

  private async ping(): Promise<void> {
    if (this.client) return void (await this.client.query(''));
    const client = (this.client = new pg.Client(clientConfig(this.options)));
    await client.on('error', () => client === this.client && this.disconnect()).connect();
  }

  private disconnect(): void {
    this.client?.end().catch(() => {});
    this.client = undefined;
  }
}
