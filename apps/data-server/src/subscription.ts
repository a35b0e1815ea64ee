import type { LiveViewer } from '@tidewire/access';
import type { Criteria } from '@tidewire/criteria';
import { Subscriber } from '@tidewire/live';
import { TidewireError } from '@tidewire/model';
import { countOf, refuseUnknownOptions, textOf, type JsonObject, type Progress } from '@tidewire/protocol';
import type { ServedQuery } from './served-query.js';
import { columnsNamed, type SubscriptionOptions } from './subscription-options.js';
import type { UpdateSender } from './update-sender.js';

const MAX_TIMER_MS = 2 ** 31 - 1;

/** One client's subscription: its window on a query, and when its updates go out. */
export class Subscription {
  private readonly subscriber: Subscriber;
  private cancelFlush: (() => void) | undefined;
  private clock: NodeJS.Timeout | undefined;
  private hasProgressed = true;
  private sentComplete = false;

  constructor(
    private readonly query: ServedQuery,
    private readonly options: SubscriptionOptions,
    private readonly sender: UpdateSender,
    resume: Progress | undefined,
    private readonly onFailure: (error: unknown) => void,
  ) {
    const { rows = options.maxRows, page = options.page, isComplete = false } = resume ?? {};
    sender.fields = resume ? columnsNamed(query.definition, resume.fields.join(' ')) : options.columns;
    this.subscriber = new Subscriber(query.live, options, { rows, page, isComplete }, (changes) => {
      sender.add(changes);
      this.flushSoon();
    });
  }

  /** Shows what this user may see now. It is called again whenever that changes. */
  show(viewer: LiveViewer, serverCriteria: Criteria | undefined): void {
    const now = Date.now();
    const { criteria, order } = this.options;
    const isFirst = this.sender.sequence === 0;
    this.subscriber.show(this.query.selectionFor({ criteria, serverCriteria, order }, viewer, now));
    const next = Math.min(criteria?.nextChange(now) ?? Infinity, serverCriteria?.nextChange(now) ?? Infinity);
    clearTimeout(this.clock);
    if (next < Infinity)
      this.clock = setTimeout(() => this.show(viewer, serverCriteria), Math.min(next - now, MAX_TIMER_MS));
    this.hasProgressed ||= this.subscriber.paging.isComplete !== this.sentComplete;
    if (isFirst) this.flush();
  }

  moreRows(details: JsonObject, ack: string | undefined): void {
    refuseUnknownOptions('MORE_ROWS', details, ['SOURCE_REF', 'VIEW_NUMBER']);
    const { paging } = this.subscriber;
    const page = countOf(details, 'VIEW_NUMBER', paging.page > 0 ? 1 : 0);
    if (paging.page > 0 ? !page : page) {
      const problem = page
        ? 'is for a subscription that was opened with one'
        : 'is needed, as this subscription is paged';
      throw new TidewireError('INVALID_PARAMETER', `VIEW_NUMBER ${problem}`, 'VIEW_NUMBER');
    }
    if (page) this.subscriber.show(undefined, { ...paging, page });
    else this.subscriber.more(this.options.maxRows);
    this.hasProgressed = true;
    this.flush(ack);
  }

  moreColumns(details: JsonObject, ack: string | undefined): void {
    refuseUnknownOptions('MORE_COLUMNS', details, ['SOURCE_REF', 'ADD_COLUMNS', 'DROP_COLUMNS']);
    const { sender } = this;
    const [wanted, dropped] = ['ADD_COLUMNS', 'DROP_COLUMNS'].map((key) =>
      columnsNamed(this.query.definition, textOf(details, key)),
    );
    const changed = wanted!.filter((column) => !sender.fields.includes(column));
    this.flush();
    sender.fields = [...sender.fields, ...changed].filter((column) => !dropped!.includes(column));
    sender.add(this.subscriber.entries().map(({ live, row }) => ({ live, before: row, after: row, changed })));
    this.hasProgressed = true;
    this.flush(ack);
  }

  close(): void {
    this.cancelFlush?.();
    clearTimeout(this.clock);
    this.subscriber.close();
  }

  /** Whatever else the feed has ready goes into the same message. Nothing waits for more, unless the query says so. */
  private flushSoon(): void {
    if (this.cancelFlush) return;
    const { batchingPeriodMs } = this.query.definition;
    if (batchingPeriodMs > 0) {
      const timer = setTimeout(() => this.flush(), batchingPeriodMs);
      this.cancelFlush = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(() => this.flush());
      this.cancelFlush = () => clearImmediate(immediate);
    }
  }

  private flush(ack?: string): void {
    const { subscriber, sender } = this;
    this.cancelFlush?.();
    this.cancelFlush = undefined;
    const progress = this.hasProgressed && {
      ...subscriber.paging,
      fields: sender.fields.map(({ wireName }) => wireName),
    };
    this.hasProgressed = false;
    this.sentComplete = subscriber.paging.isComplete;
    try {
      sender.flush(
        { ROWS_COUNT: subscriber.count, MORE_ROWS: subscriber.hasMore },
        progress ? { ack, progress } : undefined,
      );
    } catch (error) {
      this.onFailure(error);
    }
  }

  get hasUnsent(): boolean {
    return !!this.cancelFlush;
  }
}
