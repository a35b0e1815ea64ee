const ECHO_WITHIN_MS = 1000;
const ECHOES_BEFORE_TESTS = 100;
const HOLD_MS = 2000;
const TESTS = 3;

/**
 * Finds a rule that triggers itself by way of another transaction, such as a consolidator's, which leaves no chain.
 * Its firings come one at a time, each soon after the last was sent. So do those of steady business, but only a loop
 * falls silent whenever a firing is held back, and goes on when that is sent.
 */
export class Echoes {
  private sentAt = -Infinity;
  private echoes = 0;
  private heldSince: number | undefined;

  get heldUntil(): number {
    return this.heldSince === undefined ? Infinity : this.heldSince + HOLD_MS;
  }

  /** For the first of the rule's pending firings. */
  judge(firedAt: number, pending: number, now: number): 'SEND' | 'HOLD' | 'LOOP' {
    const isEcho = pending === 1 && Math.abs(firedAt - this.sentAt) <= ECHO_WITHIN_MS;
    if (isEcho && this.echoes >= ECHOES_BEFORE_TESTS + TESTS) return 'LOOP';
    if (isEcho && this.echoes >= ECHOES_BEFORE_TESTS) {
      this.heldSince ??= now;
      if (now < this.heldUntil) return 'HOLD';
    }
    this.heldSince = undefined;
    this.echoes = isEcho ? this.echoes + 1 : 0;
    return 'SEND';
  }

  sent(now: number): void {
    this.sentAt = now;
  }
}
