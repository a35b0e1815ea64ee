import { randomUUID } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { TidewireError } from '@tidewire/model';

const MAX_WAITING_CHECKS = 200;

let waitingChecks = 0;
let decoy: Promise<string> | undefined;

/** argon2id, with the library's defaults: 19 MiB and two passes. */
export function hashPassword(password: string): Promise<string> {
  return hash(password);
}

/** With no hash it takes as long as with one, so the time does not tell whether a user exists. */
export async function checkPassword(stored: string | null | undefined, password: string): Promise<boolean> {
  if (waitingChecks >= MAX_WAITING_CHECKS)
    throw new TidewireError('UNAVAILABLE', 'Too many logins at once. Try again shortly');
  waitingChecks++;
  try {
    const decoyHash = await (decoy ??= hashPassword(randomUUID()));
    return await verify(stored ?? decoyHash, password).catch(() => false);
  } finally {
    waitingChecks--;
  }
}
