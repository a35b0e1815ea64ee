import type { ProcessMetrics } from '@tidewire/protocol';
import { HEARTBEAT_MS } from './frame.js';

/** How much of the feed has passed a point, and how late. */
export class Progress {
  rows = 0;
  private lagMs = 0;
  private committedAt: number | undefined;

  /** `committedAt` is by another machine's clock, which may be ahead. */
  passed(committedAt: number): void {
    this.committedAt = committedAt;
    this.lagMs = Math.max(0, Date.now() - committedAt);
  }

  get metrics(): ProcessMetrics {
    if (this.committedAt === undefined) return { handled: this.rows };
    return { handled: this.rows, lagMs: Math.max(this.lagMs, Date.now() - this.committedAt - 2 * HEARTBEAT_MS) };
  }
}
