// Loaded into each service of a soak. On SIGUSR2 it collects the garbage, and leaves the bytes that are still in use in a file.
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';

process.on('SIGUSR2', async () => {
  globalThis.gc();
  // Buffers are freed after the collection that finds them.
  await setImmediate();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  const file = join(process.env.HEAP_PROBE_DIR, `${process.pid}.heap`);
  writeFileSync(`${file}.new`, String(heapUsed + external));
  renameSync(`${file}.new`, file);
});
