import { setImmediate as nextTurn } from 'node:timers/promises';
import { TidewireError } from '@tidewire/model';

const TURN_MS = 10;

/** The time that one request has. */
export class TimeLimit {
  /** Epoch milliseconds. */
  readonly deadline: number;
  private readonly controller = new AbortController();
  private readonly expired = Promise.withResolvers<never>();
  private readonly timer: NodeJS.Timeout;
  private turnEnds = 0;

  constructor(
    private readonly resource: string,
    private readonly seconds: number,
  ) {
    this.deadline = Date.now() + seconds * 1000;
    this.timer = setTimeout(() => this.expire(), seconds * 1000);
    this.expired.promise.catch(() => {});
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Gives up on work that is still under way at the deadline. */
  async within<T>(work: () => Promise<T>): Promise<T> {
    this.signal.throwIfAborted();
    try {
      return await Promise.race([work(), this.expired.promise]);
    } catch (error) {
      // In a busy process, the database's own limit can be heard of before the timer.
      throw Date.now() >= this.deadline ? this.expire() : error;
    }
  }

  /** For loops that may never wait for anything, and would keep out other requests and the timer. */
  async takeTurns(): Promise<void> {
    if (Date.now() >= this.turnEnds) {
      if (this.turnEnds > 0) await nextTurn();
      this.turnEnds = Date.now() + TURN_MS;
    }
    this.signal.throwIfAborted();
  }

  clear(): void {
    clearTimeout(this.timer);
  }

  private expire(): TidewireError {
    const error = new TidewireError('OPERATION_TIMEOUT', `${this.resource} took over its ${this.seconds} seconds`);
    this.expired.reject(error);
    this.controller.abort(error);
    return error;
  }
}
