import { AsyncLocalStorage } from 'node:async_hooks';
import { TidewireError } from '@tidewire/model';

const enclosing = new AsyncLocalStorage<readonly { turns: WriteTurns; isOpen: boolean }[]>();

export function missingAwait(): TidewireError {
  return new TidewireError(
    'DATABASE_ERROR',
    'The work ended with a write under way, and was undone. Is an await missing?',
  );
}

/** Runs a transaction's writes one after another: undoing a nested part must not undo a write made beside it. */
export class WriteTurns {
  private unfinished = 0;
  private last: Promise<unknown> = Promise.resolve();

  take<T>(write: () => Promise<T>): Promise<T> {
    if (enclosing.getStore()?.some(({ turns, isOpen }) => turns === this && isOpen)) {
      return Promise.reject(
        new TidewireError('DATABASE_ERROR', 'Inside a nested transaction, use the db that it was given'),
      );
    }
    this.unfinished++;
    const result = this.last.then(write);
    const done = (): void => void this.unfinished--;
    this.last = result.then(done, done);
    return result;
  }

  /** Fails work that ends with a write under way, which would otherwise be kept or lost by chance. */
  async whole<T>(work: Promise<T>): Promise<T> {
    const result = await work;
    if (this.unfinished > 0) throw missingAwait();
    return result;
  }

  /** For a turn that runs the app's own code, which could wait for a later turn for ever. */
  nest<T>(work: () => Promise<T>): Promise<T> {
    const scope = { turns: this, isOpen: true };
    const scopes = [...(enclosing.getStore() ?? []), scope];
    return this.take(() => enclosing.run(scopes, work).finally(() => (scope.isOpen = false)));
  }
}
