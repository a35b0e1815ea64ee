import { TidewireError } from '@tidewire/model';

/** `at` is an offset in the text. People count from 1. */
export function refuse(at: number, problem: string, field?: string): never {
  throw new TidewireError('INVALID_CRITERIA', `Criteria, at position ${at + 1}: ${problem}`, field);
}
