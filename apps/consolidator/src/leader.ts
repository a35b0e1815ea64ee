import { auditSetting, AUDIT_SETTING, clientConfig } from '@tidewire/db';
import { Worker } from '@tidewire/feed';
import type { Consolidation } from '@tidewire/live';
import type { Runtime } from '@tidewire/service';
import pg from 'pg';
import { writeCorrections } from './write-corrections.js';

const PING_MS = 1000;
/** PostgreSQL ends the connection of a leader that is silent this long, which frees its locks for a standby. */
const LEASE = '10s';

/** Writes the totals while it holds their locks, on the connection that holds them: a deposed leader cannot write. */
export class Leader extends Worker {
  writes = 0;
  wake: () => void = () => {};
  private isWriting = false;
  private pingedAt = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly consolidations: readonly Consolidation[],
  ) {
    super('Writing totals', runtime.log);
  }

  get isBusy(): boolean {
    return this.state.status !== 'STANDBY' && (this.isWriting || this.consolidations.some(({ hasWork }) => hasWork));
  }

  protected async work(signal: AbortSignal): Promise<void> {
    const client = new pg.Client(clientConfig(this.runtime.connection));
    const wake = (): void => this.wake();
    client.on('error', wake);
    signal.addEventListener('abort', wake);
    try {
      await client.connect();
      await client.query(`SET idle_session_timeout = '${LEASE}'`);
      while (!(await this.takeLocks(client))) await this.standBy(signal);
      this.running();
      while (!signal.aborted) await (this.isBusy ? this.write(client) : this.rest(client));
    } finally {
      signal.removeEventListener('abort', wake);
      await client.end().catch(() => {});
    }
  }

  private async takeLocks(client: pg.Client): Promise<boolean> {
    for (const { definition } of this.consolidations) {
      const name = `tidewire consolidator ${this.runtime.app.name} ${definition.name}`;
      const { rows } = await client.query<{ taken: boolean }>(
        'SELECT pg_try_advisory_lock(hashtextextended($1, 0)) AS taken',
        [name],
      );
      if (rows[0]!.taken) continue;
      await client.query('SELECT pg_advisory_unlock_all()');
      return false;
    }
    const audit = auditSetting({ user: this.runtime.process.name, event: 'CONSOLIDATE' });
    await client.query('SELECT set_config($1, $2, false)', [AUDIT_SETTING, audit]);
    return true;
  }

  private async write(client: pg.Client): Promise<void> {
    this.isWriting = true;
    try {
      for (const consolidation of this.consolidations) {
        if (await writeCorrections(this.runtime.app.model, client, consolidation)) this.writes++;
      }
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
    if (Date.now() - this.pingedAt < PING_MS) return;
    this.pingedAt = Date.now();
    await client.query('');
  }
}
