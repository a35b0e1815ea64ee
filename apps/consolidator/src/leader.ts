import { onRebuild, ROWS_PER_WRITE, TotalsWriter, type Consolidation } from '@tidewire/consolidation';
import { clientConfig } from '@tidewire/db';
import { Worker } from '@tidewire/feed';
import type { Runtime } from '@tidewire/service';
import pg from 'pg';

const PING_MS = 1000;
/** PostgreSQL ends the connection of a leader that is silent this long, which frees its locks for a standby. */
const LEASE = '10s';

/** Writes the totals while it holds their locks, and otherwise stands by. */
export class Leader extends Worker {
  writes = 0;
  wake: () => void = () => {};
  private isWriting = false;
  private pingedAt = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly consolidations: readonly Consolidation[],
    private readonly rebuild: (name: string) => void,
  ) {
    super('Writing totals', runtime.log);
  }

  get isBusy(): boolean {
    return this.state.status !== 'STANDBY' && (this.isWriting || this.consolidations.some(({ hasWork }) => hasWork));
  }

  protected async work(signal: AbortSignal): Promise<void> {
    const { app, process, connection } = this.runtime;
    const client = new pg.Client(clientConfig(connection));
    const wake = (): void => this.wake();
    client.on('error', wake);
    signal.addEventListener('abort', wake);
    try {
      await client.connect();
      await client.query(`SET idle_session_timeout = '${LEASE}'`);
      await onRebuild(app.model, client, this.rebuild);
      const writer = new TotalsWriter(app.model, client);
      const plans = this.consolidations.map(({ plan }) => plan);
      while (!(await writer.lock(plans, process.name))) {
        for (const consolidation of this.consolidations) consolidation.dropWork();
        await this.standBy(signal);
      }
      for (const consolidation of this.consolidations) consolidation.reviewAll();
      this.running();
      while (!signal.aborted) await (this.isBusy ? this.write(writer, client) : this.rest(client));
    } finally {
      signal.removeEventListener('abort', wake);
      await client.end().catch(() => {});
    }
  }

  private async write(writer: TotalsWriter, client: pg.Client): Promise<void> {
    this.isWriting = true;
    try {
      for (const consolidation of this.consolidations) {
        const corrections = consolidation.takeCorrections(ROWS_PER_WRITE);
        if (corrections.length === 0) continue;
        await writer.write(consolidation.plan, corrections, (each, error) => consolidation.refused(each, error));
        this.writes++;
      }
      await this.keepLease(client);
    } finally {
      this.isWriting = false;
    }
  }

  private async rest(client: pg.Client): Promise<void> {
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, PING_MS);
      this.wake = () => {
        clearTimeout(timer);
        // Lets the rest of the frame be applied first, so that its transactions share one write.
        setImmediate(resolve);
        this.wake = () => {};
      };
    });
    await this.keepLease(client);
  }

  private async keepLease(client: pg.Client): Promise<void> {
    if (Date.now() - this.pingedAt < PING_MS) return;
    this.pingedAt = Date.now();
    await client.query('');
  }
}
