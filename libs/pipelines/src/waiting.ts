import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

const FIRST_RETRY_MS = 50;
const MAX_RETRY_MS = 5000;

/** Ends early, with no error, when `signal` is aborted. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => {});
}

export function backOff(failures: number, signal: AbortSignal): Promise<void> {
  return pause(Math.min(FIRST_RETRY_MS * 2 ** failures, MAX_RETRY_MS), signal);
}

/** Gives up on `work` when `signal` is aborted, even if the work takes no notice. */
export async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  const { promise: aborted, reject } = Promise.withResolvers<never>();
  const giveUp = (): void => reject(signal.reason);
  if (signal.aborted) giveUp();
  signal.addEventListener('abort', giveUp);
  try {
    return await Promise.race([work, aborted]);
  } finally {
    signal.removeEventListener('abort', giveUp);
  }
}

/** Wakes one waiter. A ring that comes while nobody waits is kept for the next. */
export class Bell {
  private hasRung = false;
  private wake: (() => void) | undefined;

  /** Whether the waiter has nothing left to look at. */
  get isQuiet(): boolean {
    return !!this.wake;
  }

  ring(): void {
    this.hasRung = true;
    this.wake?.();
    this.wake = undefined;
  }

  async wait(signal: AbortSignal): Promise<void> {
    try {
      if (!this.hasRung) await unlessAborted(new Promise<void>((resolve) => (this.wake = resolve)), signal);
    } finally {
      this.hasRung = false;
      this.wake = undefined;
    }
  }
}

/** Groups what has arrived already, and never waits to fill a group. */
export async function* gathered<T>(items: AsyncIterable<T>, most: number): AsyncGenerator<T[]> {
  const iterator = items[Symbol.asyncIterator]();
  let next = iterator.next();
  for (let first = await next; !first.done; first = await next) {
    const group = [first.value];
    const turn = nextTurn(undefined);
    for (next = iterator.next(); group.length < most; next = iterator.next()) {
      const ready = await Promise.race([next, turn]);
      if (!ready || ready.done) break;
      group.push(ready.value);
    }
    // Its failure is met when it is awaited.
    next.catch(() => {});
    yield group;
  }
}
