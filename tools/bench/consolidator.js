// The cost of a change in a small and a large group, then the start of the example's consolidator.
// Usage: npm run bench:consolidator -- [ROWS]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SKIP_AUDIT_SQL } from '../../libs/db/dist/index.js';
import { startNats } from '../../libs/embedded/dist/index.js';
import { ROOT } from '../bootstrap/paths.js';
import { ALPHA_DIR, describeMachine, INSTRUMENTS, withDatabase } from './alpha.js';
import { CASES } from './consolidator-changes.js';

const SMALL = 1000;
const [rows = 1_000_000] = process.argv.slice(2).map(Number);
const REPORT_MEMORY = 'data:text/javascript,process.on("message",()=>process.send(process.resourceUsage().maxRSS))';

/** Each in a process of its own, so that one's garbage is not another's cost. */
async function microseconds(name, size) {
  const child = fork(join(import.meta.dirname, 'consolidator-changes.js'), [name, size]);
  const [[costs]] = await Promise.all([once(child, 'message'), once(child, 'exit')]);
  return costs;
}

async function compareSizes() {
  for (const [name, { maxRatio }] of Object.entries(CASES)) {
    const [small, large] = [await microseconds(name, SMALL), await microseconds(name, rows)];
    for (const change of Object.keys(small)) {
      const costs = `${small[change].toFixed(1)} µs at ${SMALL} rows, ${large[change].toFixed(1)} µs at ${rows}`;
      console.log(`${name}, ${change}: ${costs}`);
      if (large[change] > maxRatio * small[change]) process.exitCode = 1;
    }
  }
}

async function timeStart({ pool }, { url, dataDir }) {
  await pool.query(`BEGIN; ${SKIP_AUDIT_SQL};
    INSERT INTO alpha.trade (counterparty_id, instrument_id, quantity, price, trade_date, entered_by)
    SELECT 'C' || n % 100, 'I' || n % ${INSTRUMENTS}, 1 + n % 977, n % 99991 / 100.0, current_date, 'JaneDee'
    FROM generate_series(1, ${rows}) n; COMMIT`);
  const nats = await startNats({ dataDir });
  const children = [];
  async function launch(service) {
    const env = { ...process.env, DATABASE_URL: url, NATS_URL: nats.url, TIDEWIRE_APP: ALPHA_DIR };
    Object.assign(env, {
      TIDEWIRE_DATA: dataDir,
      TIDEWIRE_REPLICAS: '1',
      TIDEWIRE_PROCESS: `ALPHA_${service.toUpperCase()}`,
    });
    const child = fork(join(ROOT, `apps/services/dist/${service}.js`), { env, execArgv: ['--import', REPORT_MEMORY] });
    const ended = once(child, 'exit');
    children.push({ child, ended });
    if (await Promise.race([once(child, 'message').then(() => false), ended])) throw new Error(`${service} ended`);
    return child;
  }
  try {
    await launch('relay');
    const startedAt = performance.now();
    const consolidator = await launch('consolidator');
    const counted = async () => (await pool.query('SELECT sum(trade_count)::int FROM alpha.position')).rows[0].sum;
    while ((await counted()) !== rows) await sleep(20);
    const seconds = (performance.now() - startedAt) / 1000;
    consolidator.send('memory');
    const [peakKib] = await once(consolidator, 'message');
    console.log(`Start on ${rows} trades: ${seconds.toFixed(1)} s, peak memory ${Math.round(peakKib / 1024)} MiB`);
  } finally {
    for (const { child } of children) child.kill();
    await Promise.all(children.map(({ ended }) => ended));
    await nats.stop();
  }
}

console.log(describeMachine());
await compareSizes();
await withDatabase(timeStart);
console.log(describeMachine());
