import { TidewireError } from '@tidewire/model';
import ipaddr from 'ipaddr.js';
import { LRUCache } from 'lru-cache';

const MAX_ADDRESSES = 100_000;
const MINUTE_MS = 60_000;

/** Limits the failures of each client address. Its allowance comes back evenly, and a success costs none of it. */
export class FailureLimit {
  /** When each address will have its whole allowance again. */
  private readonly clearAt = new LRUCache<string, number>({ max: MAX_ADDRESSES });
  private readonly costMs: number;

  constructor(perMinute: number) {
    this.costMs = MINUTE_MS / perMinute;
  }

  check(address: string, now: number = performance.now()): void {
    const waitMs = (this.clearAt.get(networkOf(address)) ?? now) - now + this.costMs - MINUTE_MS;
    if (waitMs <= 0) return;
    throw new TidewireError(
      'TOO_MANY_ATTEMPTS',
      `Too many failed logins from this address. Try again in ${Math.ceil(waitMs / 1000)} s`,
    );
  }

  count(address: string, now: number = performance.now()): void {
    const network = networkOf(address);
    this.clearAt.set(network, Math.max(now, this.clearAt.get(network) ?? now) + this.costMs);
  }
}

/** One IPv6 client has a whole /64 to choose from. */
function networkOf(address: string): string {
  if (!ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join() : parsed.toString();
}
