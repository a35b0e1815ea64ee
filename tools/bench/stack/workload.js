import { COUNTERPARTIES, INSTRUMENTS } from '../alpha.js';

export const IN_FLIGHT = 64;

let count = 0;

/** Every trade moves its position, and prices are exact in binary, so that a subscriber's totals can be checked. */
export function nextTrade(instruments = INSTRUMENTS) {
  const n = count++;
  return {
    counterparty: `C${n % COUNTERPARTIES}`,
    instrument: `I${(n * 7) % instruments}`,
    quantity: 1 + (n % 500),
    price: 10 + (n % 64) / 4,
  };
}

/** Books trades with 64 in flight until `isDone`, and gives how many. Any refusal throws. */
export async function flood(book, isDone, instruments) {
  let booked = 0;
  const sender = async () => {
    while (!isDone(booked)) {
      booked++;
      await book(nextTrade(instruments));
    }
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, sender));
  return booked;
}

export function forSeconds(seconds) {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() > end;
}

export function percentile(numbers, share) {
  return numbers.toSorted((left, right) => left - right)[Math.floor(numbers.length * share)];
}
