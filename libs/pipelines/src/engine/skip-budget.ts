const MAX_HELD_BYTES = 64 * 2 ** 20;

/** Skipped elements are held until their input commits, so there is a limit to them. */
export class SkipBudget {
  private heldBytes = 0;

  constructor(private readonly maxPerInput: number) {}

  /** Says what is wrong with one more, if anything. */
  take(skippedSoFar: number, bytes: number): string | undefined {
    if (skippedSoFar >= this.maxPerInput) return `Over ${this.maxPerInput} elements were skipped (maxSkipsPerInput)`;
    this.heldBytes += bytes;
    return this.heldBytes > MAX_HELD_BYTES
      ? `Over ${MAX_HELD_BYTES / 2 ** 20} MiB of elements were skipped`
      : undefined;
  }
}
