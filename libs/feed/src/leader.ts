import { clientConfig, tryLocks, type ConnectionOptions } from '@tidewire/db';
import pg from 'pg';
import { Worker, type WorkerLog } from './worker.js';

const PING_MS = 1000;
/** PostgreSQL ends the connection of a leader that is silent this long, which frees its locks for a standby. */
export const LEASE = '10s';

/** Work that one replica does while it holds advisory locks, and for which the others stand by. */
export abstract class Leader extends Worker {
  protected constructor(
    title: string,
    private readonly access: { readonly connection: ConnectionOptions; readonly log: WorkerLog },
    /** Unique in the database, as in "consolidator alpha POSITIONS". */
    private readonly lockNames: readonly string[],
  ) {
    super(title, access.log);
  }

  /**
   * Does the work until `signal` says that the process is stopping or the locks are lost. A paused process hears of
   * that late, so only what is written on `client` is sure to be written under the locks.
   */
  protected abstract lead(client: pg.Client, signal: AbortSignal): Promise<void>;

  /** Called on each new connection, before the locks are tried. */
  protected async prepare(_client: pg.Client): Promise<void> {}

  protected async work(stopping: AbortSignal): Promise<void> {
    const client = new pg.Client({ ...clientConfig(this.access.connection), pipeline: true });
    const lost = new AbortController();
    client.on('error', (error) => lost.abort(error));
    let pings: NodeJS.Timeout | undefined;
    try {
      await client.connect();
      await client.query(`SET idle_session_timeout = '${LEASE}'; SET idle_in_transaction_session_timeout = '${LEASE}'`);
      await this.prepare(client);
      while (!(await tryLocks(client, this.lockNames))) await this.standBy(stopping);
      pings = setInterval(() => void client.query('').catch((error: unknown) => lost.abort(error)), PING_MS);
      await this.lead(client, AbortSignal.any([stopping, lost.signal])).finally(() => lost.signal.throwIfAborted());
    } finally {
      clearInterval(pings);
      await client.end().catch(() => {});
    }
  }
}
