import { TidewireError } from '@tidewire/model';

/** A message over its limit is read to its end and refused, so that the connection lives on. Past this, it is cut off. */
export const HARD_LIMIT_BYTES = 32 * 2 ** 20;

export function tooLarge(bytes: number, limit: number): TidewireError {
  return new TidewireError(
    'MESSAGE_TOO_LARGE',
    `The message is too large: its size is ${bytes} bytes, and the limit is ${limit}`,
  );
}
