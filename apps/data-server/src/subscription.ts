import { rowRef, type RowChange, type RowWindow } from '@tidewire/live';
import { encodeUpdate, type OpenSubscription, type UpdateHeader } from '@tidewire/protocol';
import type { ServedQuery } from './queries.js';
import { RowEncoder } from './row-encoder.js';
import type { SubscriptionOptions } from './subscription-options.js';

export interface Link {
  readonly server: string;
  send(text: string): void;
}

/** One client's window on a query, and its updates to the gateway. */
export class Subscription {
  /** How many updates have been sent. */
  sequence = 0;
  renewedAt = Date.now();
  private readonly window: RowWindow;
  private readonly encoder: RowEncoder;
  private rows: string[] = [];
  private moves: string[] = [];
  private flushing: NodeJS.Immediate | undefined;

  constructor(
    readonly request: OpenSubscription,
    private readonly query: ServedQuery,
    private readonly options: SubscriptionOptions,
    private readonly link: Link,
  ) {
    this.encoder = options.columns ? new RowEncoder(options.columns) : query.encoder;
    this.window = query.live.open(options, (changes) => {
      this.add(changes);
      // Whatever else the feed has ready goes into the same message, and nothing waits for more.
      if (this.rows.length > 0) this.flushing ??= setImmediate(() => this.flush());
    });
  }

  start(): void {
    const { resume } = this.request;
    const { maxRows, moving, reverse } = this.options;
    // A client that had every row would have been sent all the new ones too, with the oldest making room.
    if (resume?.complete) this.sendPage(this.window.fetch(Infinity, moving || reverse));
    else this.sendPage(this.window.fetch(Math.max(maxRows, resume?.rows ?? 0)));
  }

  more(): void {
    if (this.rows.length > 0) this.flush();
    this.sendPage(this.window.fetch(this.options.maxRows));
  }

  close(): void {
    clearImmediate(this.flushing);
    this.query.live.close(this.window);
  }

  private sendPage(changes: readonly RowChange[]): void {
    const total = this.query.live.size;
    this.add(changes);
    this.flush({ ROWS_COUNT: total, MORE_ROWS: this.window.size < total });
  }

  private add(changes: readonly RowChange[]): void {
    for (const change of changes) {
      const text = this.encoder.encode(change);
      if (text) this.rows.push(text);
      if (!change.before || !change.after) this.moves.push(`${change.after ? '+' : '-'}${rowRef(change.live)}`);
    }
  }

  private flush(page?: UpdateHeader['page']): void {
    const { rows, moves, link } = this;
    clearImmediate(this.flushing);
    [this.rows, this.moves, this.flushing] = [[], [], undefined];
    link.send(encodeUpdate({ server: link.server, id: this.request.id, sequence: ++this.sequence, moves, page }, rows));
  }
}
