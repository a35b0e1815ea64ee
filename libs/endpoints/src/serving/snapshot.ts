import { SessionStore, type Store, type Transactions } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';

type Lease = Awaited<ReturnType<Transactions['beginRead']>>;

/** A read transaction that starts at its first use, and can outlive a handler while its rows stream. */
export class Snapshot implements Store {
  private lease: Promise<Lease> | undefined;
  private isOver = false;

  constructor(
    private readonly transactions: Transactions,
    private readonly statementMs: number,
  ) {}

  readonly lookup: Store['lookup'] = async (...given) => (await this.open()).lookup(...given);
  readonly sql: Store['sql'] = async (...given) => (await this.open()).sql(...given);
  readonly reading: Store['reading'] = (work) => work(this);
  readonly writing: Store['writing'] = () => Promise.reject(new Error('A snapshot cannot write'));
  readonly writingOnce: Store['writingOnce'] = this.writing;

  async *scan(...given: Parameters<Store['scan']>): ReturnType<Store['scan']> {
    yield* (await this.open()).scan(...given);
  }

  async end(): Promise<void> {
    if (this.isOver) return;
    this.isOver = true;
    await (await this.lease?.catch(() => undefined))?.end('ROLLBACK');
  }

  private async open(): Promise<SessionStore> {
    if (this.isOver) throw new TidewireError('DATABASE_ERROR', 'The call has ended. Is an await missing?');
    this.lease ??= this.transactions.beginRead().then((lease) => {
      // A failure here stays with the session, and so fails the next statement.
      lease.session.run({ text: `SET LOCAL statement_timeout = ${Math.ceil(this.statementMs)}` }, true).catch(() => {});
      return lease;
    });
    return new SessionStore((await this.lease).session);
  }
}
