/** A refusal that is safe to show to the caller: `code` and `message` travel in the NACK. */
export class TidewireError extends Error {
  override readonly name: string = 'TidewireError';

  constructor(
    readonly code: string,
    message: string,
    /** The wire name of the field at fault. */
    readonly field?: string,
  ) {
    super(message);
  }
}

/** A mistake in an app's definitions. It stops start-up. */
export class DefinitionError extends Error {
  override readonly name: string = 'DefinitionError';
}

/** A value that does not fit its field. Callers add where the value came from. */
export class ValueError extends Error {
  override readonly name: string = 'ValueError';

  constructor(readonly expected: string) {
    super(`expected ${expected}`);
  }
}

export function messageOf(error: unknown): string {
  const { message, code } = (error ?? {}) as { message?: string; code?: string };
  // Node's AggregateError for a refused connection has a code and no message.
  return message || code || String(error);
}
