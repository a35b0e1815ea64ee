export interface BackoffOptions {
  readonly firstMs?: number;
  readonly maxMs?: number;
  /** A run at least this long resets the wait. */
  readonly stableMs?: number;
}

/** The wait before a restart, which doubles with each crash in a row. */
export class Backoff {
  private crashes = 0;

  constructor(private readonly options: BackoffOptions = {}) {}

  /** Counts a crash that ended `uptimeMs` of service, and gives the wait in milliseconds. */
  next(uptimeMs: number): number {
    const { firstMs = 250, maxMs = 10_000, stableMs = 10_000 } = this.options;
    if (uptimeMs >= stableMs) this.crashes = 0;
    return Math.min(maxMs, firstMs * 2 ** this.crashes++);
  }
}
