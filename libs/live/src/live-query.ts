import type { Source } from '@tidewire/model';
import type { LiveRow, RowChange } from './live-source.js';
import type { Mirror } from './mirror.js';
import { RowOrder } from './row-order.js';
import { RowWindow, type WindowListener, type WindowOptions } from './row-window.js';

/** A table or view in creation order, and the windows that subscribers have on it. */
export class LiveQuery {
  private readonly rows = new RowOrder();
  private readonly windows = new Set<RowWindow>();

  constructor(mirror: Mirror, source: Source) {
    mirror.watch(source, (changes) => this.apply(changes));
  }

  get size(): number {
    return this.rows.size;
  }

  open(options: WindowOptions, listener: WindowListener): RowWindow {
    const window = new RowWindow((reverse): Iterable<LiveRow> => this.rows.all(reverse), options, listener);
    this.windows.add(window);
    return window;
  }

  close(window: RowWindow): void {
    this.windows.delete(window);
  }

  private apply(changes: readonly RowChange[]): void {
    for (const { live, before, after } of changes) {
      if (!before) this.rows.add(live);
      else if (!after) this.rows.delete(live);
    }
    for (const window of this.windows) window.apply(changes);
  }
}
