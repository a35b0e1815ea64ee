// The measures, the same for both stacks. A stack has `book(trade)`, `positionsShown()`, `watchTrades()` and `check()`.
import { setTimeout as sleep } from 'node:timers/promises';
import { flood, forSeconds, nextTrade, percentile } from './workload.js';

const LONE_TRADES = 200;

/** Trades a second, until the last position is on a subscriber's screen. */
export async function throughput(stack, seconds, instruments) {
  const startedAt = performance.now();
  const booked = await flood(stack.book, forSeconds(seconds), instruments);
  await stack.positionsShown();
  const rate = (booked * 1000) / (performance.now() - startedAt);
  await stack.check();
  return rate;
}

/** The median, in milliseconds, from sending a lone trade to its reply and its position on the screen. */
export async function loneTrade(stack) {
  const times = [];
  for (let count = 0; count < LONE_TRADES; count++) {
    const startedAt = performance.now();
    await stack.book(nextTrade());
    await stack.positionsShown();
    times.push(performance.now() - startedAt);
    await sleep(5);
  }
  await stack.check();
  return percentile(times, 0.5);
}

/** Rows a second that reach subscribers of the trades. Each must end up with exactly the trades that were booked. */
export async function fanOut(stack, subscribers, trades) {
  const watchers = [];
  while (watchers.length < subscribers) watchers.push(await stack.watchTrades());
  const ids = [];
  const book = async (trade) => ids.push(await stack.book(trade));
  const startedAt = performance.now();
  await flood(book, (booked) => booked >= trades);
  const ends = watchers.map(({ recording }) => recording.next('the last trade'));
  await book({ ...nextTrade(), notes: 'the last trade' });
  await Promise.all(ends);
  const rate = (ids.length * subscribers * 1000) / (performance.now() - startedAt);
  for (const watcher of watchers) watcher.close();
  const expected = ids.sort().join();
  for (const watcher of watchers) {
    if (watcher.tradeIds().sort().join() !== expected) throw new Error('A subscriber has the wrong trades');
    // Checking takes seconds, in which the sockets must stay served.
    await sleep(0);
  }
  return rate;
}

/** The 99th percentile of the time to a reply, counted from when each trade was due, at a steady rate. */
export async function steadyLatency(stack, rate, seconds) {
  const startedAt = performance.now();
  const replies = [];
  while (replies.length < rate * seconds) {
    const dueAt = startedAt + (replies.length * 1000) / rate;
    if (dueAt > performance.now()) await sleep(1);
    else replies.push(stack.book(nextTrade()).then(() => performance.now() - dueAt));
  }
  return percentile(await Promise.all(replies), 0.99);
}
