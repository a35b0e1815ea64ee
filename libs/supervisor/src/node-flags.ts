/** On a large machine, V8 would let the space for young objects grow to 192 MB in each process. */
const NURSERY_MB = 32;
/** Each collection there copies every event that is under way, so it pays to have fewer. */
const EVENT_NURSERY_MB = 64;
const HOLDERS_OF_ROWS = ['data-server', 'consolidator'];

/** How a service's heap is set up. */
export function nodeFlags(service: string, memoryMb: number | undefined): string[] {
  return [
    `--max-semi-space-size=${service === 'event-handler' ? EVENT_NURSERY_MB : NURSERY_MB}`,
    // V8 takes a batch that outlives one collection for a sign that such objects last. It then makes them in the old space,
    // where each keeps the rest of its batch alive. Only for held rows is the guess right.
    ...(HOLDERS_OF_ROWS.includes(service) ? [] : ['--no-allocation-site-pretenuring']),
    ...(memoryMb ? [`--max-old-space-size=${memoryMb}`] : []),
  ];
}
