import { forSeconds, nextTrade } from './workload.js';

const BATCH = 32;
const COLUMNS = 'counterparty_id, instrument_id, quantity, price, direction';
const INSERT = `WITH booked AS (
    INSERT INTO trade (${COLUMNS}) SELECT *, 'BUY' FROM unnest($1::text[], $2::text[], $3::int[], $4::float8[]) RETURNING *)
  INSERT INTO trade_audit (trade_id, trade_status, ${COLUMNS}) SELECT trade_id, trade_status, ${COLUMNS} FROM booked`;

/** Events a second of the SQL alone, on the baseline's tables: two lookups, a trade and an audit row, 32 to a transaction. */
export async function sqlFloor(pool, seconds) {
  const client = await pool.connect();
  const [startedAt, isDone] = [performance.now(), forSeconds(seconds)];
  let events = 0;
  for (; !isDone(); events += BATCH) {
    const trades = Array.from({ length: BATCH }, () => nextTrade());
    const values = ['counterparty', 'instrument', 'quantity', 'price'].map((key) => trades.map((trade) => trade[key]));
    await client.query('BEGIN');
    await client.query({
      name: 'parties',
      text: 'SELECT * FROM counterparty WHERE counterparty_id = ANY($1)',
      values: [values[0]],
    });
    await client.query({
      name: 'instruments',
      text: 'SELECT * FROM instrument WHERE instrument_id = ANY($1)',
      values: [values[1]],
    });
    await client.query({ name: 'insert', text: INSERT, values });
    await client.query('COMMIT');
  }
  client.release();
  return (events * 1000) / (performance.now() - startedAt);
}
