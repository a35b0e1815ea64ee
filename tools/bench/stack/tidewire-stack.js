import { createPool } from '../../../libs/db/dist/index.js';
import { remap } from '../../../libs/schema/dist/index.js';
import { readStatus } from '../../../libs/supervisor/dist/index.js';
import { startApp } from '../../../libs/testing/dist/index.js';
import { alpha, ALPHA_DIR, INSTRUMENTS, REFERENCE_DATA, storedTrades } from '../alpha.js';
import { openSocket, Recording } from './sockets.js';
import { settleDatabase, SIGNED_QUANTITY } from './workload.js';

const logon = (token, DETAILS) =>
  JSON.stringify({ MESSAGE_TYPE: 'DATA_LOGON', SOURCE_REF: 's', SESSION_AUTH_TOKEN: token, DETAILS });

async function connectTrader(url, token) {
  const waiting = new Map();
  const socket = await openSocket(url, (data) => {
    const { SOURCE_REF, GENERATED, ERROR } = JSON.parse(data);
    waiting.get(SOURCE_REF)(GENERATED?.[0].TRADE_ID ?? Promise.reject(new Error(ERROR[0].TEXT)));
    waiting.delete(SOURCE_REF);
  });
  let calls = 0;
  return ({ counterparty, instrument, quantity, price, direction, notes }) =>
    new Promise((resolve) => {
      const SOURCE_REF = String(++calls);
      const DETAILS = {
        COUNTERPARTY_ID: counterparty,
        INSTRUMENT_ID: instrument,
        QUANTITY: quantity,
        PRICE: price,
        DIRECTION: direction,
        NOTES: notes,
      };
      waiting.set(SOURCE_REF, resolve);
      socket.send(
        JSON.stringify({ MESSAGE_TYPE: 'EVENT_TRADE_INSERT', SOURCE_REF, SESSION_AUTH_TOKEN: token, DETAILS }),
      );
    });
}

/** A subscriber of ALL_POSITIONS. The screen is up to date when its positions count every trade. */
async function watchPositions(url, token) {
  const screen = { rows: new Map(), total: 0, onChange: () => {} };
  const socket = await openSocket(url, (data) => {
    for (const { DETAILS, ...values } of JSON.parse(data).ROW ?? []) {
      const row = screen.rows.get(DETAILS.ROW_REF) ?? { TRADE_COUNT: 0 };
      screen.total += (values.TRADE_COUNT ?? row.TRADE_COUNT) - row.TRADE_COUNT;
      screen.rows.set(DETAILS.ROW_REF, Object.assign(row, values));
    }
    screen.onChange();
  });
  socket.send(logon(token, { DATASOURCE_NAME: 'ALL_POSITIONS', MAX_ROWS: INSTRUMENTS }));
  return screen;
}

/** The example app, with every service in its own process, and permissions and audit on. */
export async function startTidewire(databaseUrl, trades, env) {
  const pool = createPool({ url: databaseUrl, schema: alpha.name });
  await remap({ model: alpha.model, databaseUrl });
  await pool.query(
    `${REFERENCE_DATA}; INSERT INTO instrument_price SELECT instrument_id, 20 FROM instrument; ${storedTrades(trades)}`,
  );
  await settleDatabase(pool);
  const app = await startApp(alpha, { dir: ALPHA_DIR, env: { ...env, DATABASE_URL: databaseUrl } });
  const { token } = await app.as('JaneDee');
  await app.as('admin');
  await app.load('demo/DYNAMIC_RULE.csv', 'demo/NOTIFY_ROUTE.csv');
  await app.settled();
  const [send, screen] = [await connectTrader(app.url, token), await watchPositions(app.url, token)];
  let total = trades;
  return {
    pool,
    processes: async () => (await readStatus(app.dataDir)).processes,
    book(trade) {
      total++;
      return send(trade);
    },
    async deleteOldest(count) {
      await pool.query('DELETE FROM trade WHERE record_id IN (SELECT record_id FROM trade ORDER BY 1 LIMIT $1)', [
        count,
      ]);
      total -= count;
    },
    positionsShown: () => new Promise((resolve) => (screen.onChange = () => screen.total === total && resolve())()),
    async watchTrades() {
      const recording = new Recording();
      const socket = await openSocket(app.url, (data) => recording.take(data));
      const opened = recording.next('QUERY_UPDATE');
      socket.send(logon(token, { DATASOURCE_NAME: 'ALL_TRADES', REVERSE: true, MAX_VIEW: 0 }));
      await opened;
      const tradeIds = () =>
        recording
          .read((data) => JSON.parse(data).ROW?.map((row) => row.TRADE_ID) ?? [])
          .slice(2)
          .flat();
      return { recording, tradeIds, close: () => socket.close() };
    },
    async check() {
      const { rows } = await pool.query(
        `SELECT instrument_id, sum(${SIGNED_QUANTITY})::float8 AS quantity, sum(${SIGNED_QUANTITY} * price) AS value
          FROM trade GROUP BY 1`,
      );
      const shown = new Map(
        [...screen.rows.values()].map((row) => [row.INSTRUMENT_ID, `${row.QUANTITY} ${row.VALUE}`]),
      );
      if (rows.some((row) => shown.get(row.instrument_id) !== `${row.quantity} ${row.value}`))
        throw new Error('The positions on the screen are wrong');
    },
    async stop() {
      await app.stop();
      await pool.query('SELECT pg_drop_replication_slot(slot_name) FROM pg_replication_slots WHERE NOT active');
      await pool.end();
    },
  };
}
