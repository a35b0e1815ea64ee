import { isConflict } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';

/** PostgreSQL is short of a resource, was told to cancel, or has a fault of its own. */
const SERVER_FAULT = /^(53|57|58)[\dA-Z]{3}$/;

export function outage(message: string): TidewireError {
  return new TidewireError('UNAVAILABLE', message);
}

/** Whether an error says nothing of the data, so that the same input may succeed later. */
export function isOutage(error: unknown): boolean {
  const { code } = (error ?? {}) as { code?: unknown };
  return code === 'UNAVAILABLE' || isConflict(error) || (typeof code === 'string' && SERVER_FAULT.test(code));
}
