import { basename } from 'node:path';
import type { LoadProgress } from '@tidewire/transfer';
import { printable } from '../printable.js';

const QUIET_FOR_MS = 2000;
const TERMINAL_EVERY_MS = 200;
const LOG_EVERY_MS = 5000;

/** Tells how far a long load is, on standard error: in place on a terminal, and now and then in a log. */
export class ProgressLine {
  private readonly startedAt = Date.now();
  private dueAt = this.startedAt + QUIET_FOR_MS;
  private isShown = false;

  readonly update = (progress: LoadProgress): void => {
    const now = Date.now();
    if (now < (progress.stage === 'writing' ? this.startedAt + QUIET_FOR_MS : this.dueAt)) return;
    const { isTTY, columns } = process.stderr;
    this.dueAt = now + (isTTY ? TERMINAL_EVERY_MS : LOG_EVERY_MS);
    const rows = `${progress.rows.toLocaleString('en')} rows`;
    const text = printable(
      progress.stage === 'reading'
        ? `Reading ${basename(progress.file)}: ${Math.floor(progress.share * 100)}%, ${rows}`
        : `Writing ${rows} to ${progress.table}`,
    );
    this.clear();
    process.stderr.write(isTTY ? text.slice(0, (columns || 80) - 1) : `${text}\n`);
    this.isShown = isTTY;
  };

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
