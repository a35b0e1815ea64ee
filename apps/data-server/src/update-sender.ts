import { ChangeQueue, type RowChange } from '@tidewire/live';
import type { Column } from '@tidewire/model';
import { NO_ROWS, type Counts, type Update } from '@tidewire/protocol';
import { RowEncoder } from './row-encoder.js';

/** Gathers a subscription's changes and sends them to its gateway, with one change for each row and no half transaction. */
export class UpdateSender {
  /** How many updates have been sent. */
  sequence = 0;
  private columns: readonly Column[] = [];
  private encoderKey = '';
  /** While only one list waits it is kept as it is, so that its text is shared with other subscriptions. */
  private only: readonly RowChange[] = [];
  private readonly queue: ChangeQueue;
  private sentCounts: Counts | undefined;

  constructor(
    private readonly id: number,
    private readonly send: (update: Update) => void,
    private readonly query: string,
    allColumns: readonly Column[],
  ) {
    this.queue = new ChangeQueue(allColumns);
  }

  get fields(): readonly Column[] {
    return this.columns;
  }

  set fields(columns: readonly Column[]) {
    this.columns = columns;
    this.encoderKey = [this.query, ...columns.map(({ name }) => name)].join();
  }

  add(changes: readonly RowChange[]): void {
    if (changes.length === 0) return;
    if (this.only.length === 0 && this.queue.isEmpty) return void (this.only = changes);
    this.queue.add(this.only);
    this.queue.add(changes);
    this.only = [];
  }

  /** With no `extras`, nothing is sent unless the client would see a difference. */
  flush(counts: Counts, extras?: Pick<Update, 'ack' | 'progress'>): void {
    if (!this.queue.isEmpty) this.queue.merge();
    const changes = this.queue.isEmpty ? this.only : this.queue.take();
    this.only = [];
    const rows = RowEncoder.shared(this.encoderKey, this.columns).encode(changes);
    const hasSameCounts =
      counts.ROWS_COUNT === this.sentCounts?.ROWS_COUNT && counts.MORE_ROWS === this.sentCounts.MORE_ROWS;
    if (rows.text === '' && hasSameCounts && !extras) return;
    this.sentCounts = counts;
    this.send({ id: this.id, sequence: ++this.sequence, rows, counts, ...extras });
  }

  end(nack: string): void {
    this.send({ id: this.id, sequence: ++this.sequence, rows: NO_ROWS, end: nack });
  }
}
