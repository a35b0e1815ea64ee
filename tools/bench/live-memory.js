// The data server's own process with many trades in TRADE_VIEW. Usage: npm run bench:live-memory -- [TRADES]
import { setTimeout as sleep } from 'node:timers/promises';
import { createPool } from '../../libs/db/dist/index.js';
import { readStatus } from '../../libs/supervisor/dist/index.js';
import { startApp } from '../../libs/testing/dist/index.js';
import { alpha, ALPHA_DIR, describeMachine, REFERENCE_DATA, storedTrades } from './alpha.js';
import { megabytes } from './stack/usage.js';

const TRADES = Number(process.argv[2] ?? 1_000_000);
const app = await startApp(alpha, { dir: ALPHA_DIR });
const pool = createPool({ url: app.servers.DATABASE_URL, schema: alpha.name });
const find = async (name) => (await readStatus(app.dataDir)).processes.find(({ service }) => service === name);
const resident = (pid, key) => Math.round(megabytes(pid, key));

try {
  // Filled behind the feed's back and with no history, which is quick. The restart then loads it all.
  await pool.query(`${REFERENCE_DATA}; ALTER PUBLICATION tidewire_alpha DROP TABLE trade; ALTER TABLE trade DISABLE TRIGGER tidewire_audit_insert;
    ${storedTrades(TRADES)}`);
  const old = await find('data-server');
  const startedAt = performance.now();
  process.kill(old.pid, 'SIGKILL');
  let server = old;
  while (server.pid === old.pid || server.status !== 'RUNNING')
    server = await sleep(100).then(() => find('data-server'));
  console.log(
    `${TRADES} trades: ready in ${((performance.now() - startedAt) / 1000).toFixed(1)} s, ${resident(server.pid, 'VmRSS')} MB resident`,
  );

  const client = await app.as('admin');
  for (const details of [
    { REVERSE: true },
    { ORDER_BY: 'CONSIDERATION DESC' },
    { CRITERIA_MATCH: "INSTRUMENT_ID == 'I7'" },
  ]) {
    const askedAt = performance.now();
    const { messages } = await client.subscribe('ALL_TRADES', details);
    const opened = `opened in ${((performance.now() - askedAt) / 1000).toFixed(1)} s over ${messages[1].ROWS_COUNT} rows`;
    console.log(`${JSON.stringify(details)}: ${opened}, ${resident(server.pid, 'VmRSS')} MB resident`);
  }
  console.log(`Peak: ${resident(server.pid, 'VmHWM')} MB. ${describeMachine()}`);
} finally {
  await pool.end();
  await app.stop();
}
