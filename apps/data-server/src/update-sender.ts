import { ChangeQueue, type RowChange } from '@tidewire/live';
import { TidewireError, type Column } from '@tidewire/model';
import { encodeUpdate, type Counts, type UpdateHeader } from '@tidewire/protocol';
import { RowEncoder } from './row-encoder.js';

const MAX_UPDATE_CHARACTERS = 200_000_000;

export interface Link {
  readonly server: string;
  readonly id: number;
  send(text: string): void;
}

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
    private readonly link: Link,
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
  flush(counts: Counts, extras?: Pick<UpdateHeader, 'ack' | 'progress'>): void {
    this.queue.merge();
    const changes = this.queue.isEmpty ? this.only : this.queue.take();
    this.only = [];
    const { rows, moves } = RowEncoder.shared(this.encoderKey, this.columns).encode(changes);
    const hasSameCounts =
      counts.ROWS_COUNT === this.sentCounts?.ROWS_COUNT && counts.MORE_ROWS === this.sentCounts.MORE_ROWS;
    if (rows.length === 0 && hasSameCounts && !extras) return;
    if (rows.reduce((length, row) => length + row.length, 0) > MAX_UPDATE_CHARACTERS) {
      throw new TidewireError(
        'MESSAGE_TOO_LARGE',
        'One update would be over 200 MB. Lower MAX_ROWS and MAX_VIEW, or choose FIELDS',
      );
    }
    this.sentCounts = counts;
    this.send({ moves, counts, ...extras }, rows.join());
  }

  end(nack: string): void {
    this.send({ end: nack }, '');
  }

  private send(fields: Partial<UpdateHeader>, rows: string): void {
    const { server, id } = this.link;
    this.link.send(encodeUpdate({ server, id, sequence: ++this.sequence, ...fields }, rows));
  }
}
