import { TidewireError } from '@tidewire/model';
import { asNack, type Message, type UpdateHeader } from '@tidewire/protocol';
import type { SubscriptionLinks } from './subscription-links.js';

export interface Client {
  send(text: string): void;
  onEnd(): void;
}

/** One opening of the subscription on a data server. */
export interface Link {
  readonly id: number;
  readonly subscription: ClientSubscription;
  /** Known once it has answered. */
  server?: string;
  /** How many updates have come. */
  received: number;
}

interface WireRow {
  DETAILS: { OPERATION: string; ROW_REF: string };
}

/** A subscription as the client sees it. It outlives its data server: opened again elsewhere, it sends the difference. */
export class ClientSubscription {
  private readonly held = new Set<string>();
  private link: Link | undefined;
  /** The SEQUENCE_ID last sent, or -1 before the ack. */
  private sequence = -1;
  private isComplete = false;
  private isClosed = false;
  private pagesWanted = 0;

  constructor(
    private readonly query: string,
    private readonly logon: Message,
    private readonly client: Client,
    private readonly links: SubscriptionLinks,
  ) {}

  async connect(): Promise<void> {
    if (this.isClosed) return;
    if (this.link) this.links.close(this.link);
    const link = (this.link = this.links.add(this));
    const resume = this.sequence < 0 ? undefined : { rows: this.held.size, complete: this.isComplete };
    const reply = await this.links.open(link, this.query, { ...this.logon, resume });
    const nack = asNack(reply);
    if (!nack || link !== this.link) return;
    if (resume && nack.ERROR[0]?.CODE === 'UNAVAILABLE') return this.links.retryLater(link);
    this.client.send(reply);
    this.close();
  }

  more(): void {
    if (this.link?.server && this.link.received > 0) this.links.more(this.link);
    else if (this.pagesWanted < 1000) this.pagesWanted++;
    else throw new TidewireError('UNAVAILABLE', `The data server for ${this.query} is not running`);
  }

  close(): void {
    this.isClosed = true;
    if (this.link) this.links.close(this.link);
    this.link = undefined;
    this.client.onEnd();
  }

  /** Takes the next update of the present link. */
  update({ sequence, moves, page }: UpdateHeader, rows: string): void {
    const { SOURCE_REF } = this.logon;
    if (this.sequence < 0)
      this.client.send(JSON.stringify({ MESSAGE_TYPE: 'LOGON_ACK', SOURCE_REF, SEQUENCE_ID: ++this.sequence }));
    const text = sequence === 1 && this.held.size > 0 ? this.reconcile(rows) : rows;
    for (const move of moves) {
      if (move[0] === '+') this.held.add(move.slice(1));
      else this.held.delete(move.slice(1));
    }
    this.isComplete ||= page?.MORE_ROWS === false;
    const head = JSON.stringify({ MESSAGE_TYPE: 'QUERY_UPDATE', SOURCE_REF, SEQUENCE_ID: ++this.sequence, ...page });
    this.client.send(`${head.slice(0, -1)},"ROW":${text}}`);
    for (; this.pagesWanted > 0 && this.link; this.pagesWanted--) this.links.more(this.link);
  }

  /** Turns a fresh first page into changes to the rows that the client holds. */
  private reconcile(text: string): string {
    const rows = JSON.parse(text) as WireRow[];
    for (const { DETAILS } of rows) if (this.held.delete(DETAILS.ROW_REF)) DETAILS.OPERATION = 'MODIFY';
    const gone = [...this.held].map((ROW_REF): WireRow => ({ DETAILS: { OPERATION: 'DELETE', ROW_REF } }));
    this.held.clear();
    return JSON.stringify([...gone, ...rows]);
  }
}
