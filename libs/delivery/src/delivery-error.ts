export interface DeliveryErrorOptions {
  /** The default is false. */
  readonly retryable?: boolean;
  /** The receiver gets nothing more for this long. */
  readonly retryAfterMs?: number;
  /** Any JSON value. The next try gets it back. */
  readonly progress?: unknown;
  /** The receiver took as much as it takes at a time. If it is retryable, the rest follows at once and costs no try. */
  readonly isUnfinished?: boolean;
}

/** Says why a message was not delivered, and whether to try again. Any other error counts as retryable. */
export class DeliveryError extends Error {
  override readonly name: string = 'DeliveryError';

  constructor(
    message: string,
    readonly options: DeliveryErrorOptions = {},
  ) {
    super(message);
  }
}
