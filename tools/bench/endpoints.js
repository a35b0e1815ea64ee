// Times the example's GET /alpha/all-trades and POST /alpha/trades, and watches the gateway's memory.
// Usage: npm run bench:endpoints -- [ROWS]
import { readFile } from 'node:fs/promises';
import { createPool } from '../../libs/db/dist/index.js';
import { readStatus } from '../../libs/supervisor/dist/index.js';
import { startApp } from '../../libs/testing/dist/index.js';
import { alpha, ALPHA_DIR, describeMachine, REFERENCE_DATA, storedTrades } from './alpha.js';

const ROWS = Number(process.argv[2] ?? 200_000);
const BOOKED = 2000;

const app = await startApp(alpha, { dir: ALPHA_DIR });
const pool = createPool({ url: app.servers.DATABASE_URL, schema: alpha.name });
try {
  const { token } = await app.as('JaneDee');
  const { pid } = (await readStatus(app.dataDir)).processes.find(({ service }) => service === 'gateway');
  const peakMib = async () =>
    Math.round(/VmHWM:\s+(\d+)/.exec(await readFile(`/proc/${pid}/status`, 'utf8'))[1] / 1024);
  const time = async (title, rows, path, { headers, ...init }) => {
    const startedAt = performance.now();
    const response = await fetch(`${app.url}/alpha/${path}`, {
      ...init,
      headers: { authorization: `Bearer ${token}`, ...headers },
    });
    if (!response.ok) throw new Error(await response.text());
    let bytes = 0;
    for await (const chunk of response.body) bytes += chunk.length;
    const rate = Math.round(rows / ((performance.now() - startedAt) / 1000));
    console.log(
      `${title}: ${rate} rows/s, ${Math.round(bytes / 2 ** 20)} MiB sent, gateway peak ${await peakMib()} MiB`,
    );
  };

  console.log(`${describeMachine()}. The gateway starts at ${await peakMib()} MiB`);
  await pool.query(REFERENCE_DATA);
  const body = `COUNTERPARTY_ID,INSTRUMENT_ID,QUANTITY,PRICE,DIRECTION\n${'C1,I1,10,1.5,BUY\n'.repeat(BOOKED)}`;
  const headers = { 'content-type': 'text/csv' };
  await time(`${BOOKED} trades booked through their event`, BOOKED, 'trades', { method: 'POST', body, headers });
  let stored = BOOKED;
  for (const rows of [Math.max(BOOKED, ROWS / 4), ROWS]) {
    await pool.query(`${storedTrades(rows - stored)}; ANALYZE`);
    stored = rows;
    await app.settled();
    for (const accept of ['application/json', 'text/csv', 'text/yaml', 'text/xml'])
      await time(`${rows} rows as ${accept}`, rows, 'all-trades', { headers: { accept } });
  }
} finally {
  await pool.end();
  await app.stop();
}
