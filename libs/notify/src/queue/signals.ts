import { hash } from 'node:crypto';
import { once } from 'node:events';
import { clientConfig, quote, type ConnectionOptions } from '@tidewire/db';
import { Worker, type WorkerLog } from '@tidewire/feed';
import pg from 'pg';

export type Signal = 'route' | 'message' | 'retry' | 'expiry';

/** Hears from the tables' triggers that there is work. The change feed would cost this process something for every trade. */
export class Signals extends Worker {
  constructor(
    private readonly connection: ConnectionOptions,
    log: WorkerLog,
    private readonly listeners: Readonly<Record<Signal, () => void>>,
  ) {
    super('Listening for notifications', log);
  }

  protected async work(signal: AbortSignal): Promise<void> {
    const client = new pg.Client(clientConfig(this.connection));
    client.on('error', () => {}).on('notification', ({ payload }) => this.listeners[payload as Signal]?.());
    try {
      await client.connect();
      await client.query(`LISTEN ${quote(`notify.${hash('md5', this.connection.schema)}`)}`);
      // For whatever came while nobody listened.
      for (const listener of Object.values(this.listeners)) listener();
      this.running();
      await once(client, 'end', { signal });
    } finally {
      await client.end().catch(() => {});
    }
  }
}
