import { lockNameOf, onRebuild, ROWS_PER_WRITE, TotalsWriter, type Consolidation } from '@tidewire/consolidation';
import { Leader } from '@tidewire/feed';
import type { Runtime } from '@tidewire/service';
import type pg from 'pg';

/** Writes the totals while it holds their locks, and otherwise stands by. */
export class TotalsLeader extends Leader {
  writes = 0;
  wake: () => void = () => {};
  private isWriting = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly consolidations: readonly Consolidation[],
    private readonly rebuild: (name: string) => void,
  ) {
    super(
      'Writing totals',
      runtime,
      consolidations.map(({ plan }) => lockNameOf(runtime.app.model, plan)),
    );
  }

  get isBusy(): boolean {
    return this.state.status !== 'STANDBY' && (this.isWriting || this.consolidations.some(({ hasWork }) => hasWork));
  }

  protected override prepare(client: pg.Client): Promise<void> {
    return onRebuild(this.runtime.app.model, client, this.rebuild);
  }

  protected override standBy(signal: AbortSignal): Promise<void> {
    for (const consolidation of this.consolidations) consolidation.dropWork();
    return super.standBy(signal);
  }

  protected async lead(client: pg.Client, signal: AbortSignal): Promise<void> {
    const writer = new TotalsWriter(this.runtime.app.model, client);
    await writer.writeAs(this.runtime.process.name);
    signal.addEventListener('abort', () => this.wake(), { once: true });
    for (const consolidation of this.consolidations) consolidation.reviewAll();
    this.running();
    while (!signal.aborted) await (this.isBusy ? this.write(writer) : this.rest());
  }

  private async write(writer: TotalsWriter): Promise<void> {
    this.isWriting = true;
    try {
      for (const consolidation of this.consolidations) {
        const corrections = consolidation.takeCorrections(ROWS_PER_WRITE);
        if (corrections.length === 0) continue;
        await writer.write(consolidation.plan, corrections, (each, error) => consolidation.refused(each, error));
        this.writes++;
      }
    } finally {
      this.isWriting = false;
    }
  }

  private rest(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = () => {
        // Lets the rest of the frame be applied first, so that its transactions share one write.
        setImmediate(resolve);
        this.wake = () => {};
      };
    });
  }
}
