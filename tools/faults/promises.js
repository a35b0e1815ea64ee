// What must hold once writes stop. The oracle is plain SQL, and what the clients were told.
import { isDeepStrictEqual } from 'node:util';
import { LIMITED_USER } from './workload.js';

const ENTRIES = `SELECT entry_id AS "ENTRY_ID", ref AS "REF", desk_id AS "DESK_ID", desk_name AS "DESK_NAME", amount::text AS "AMOUNT",
    serial::text AS "SERIAL", extract(epoch FROM day)::float8 * 1000 AS "DAY", memo AS "MEMO" FROM entry LEFT JOIN desk USING (desk_id)`;
const TOTALS = `SELECT desk_id AS "DESK_ID", count(*)::int AS "ENTRIES", sum(amount)::text AS "AMOUNT" FROM entry GROUP BY 1`;
const STORED_TOTALS = `SELECT desk_id AS "DESK_ID", entries AS "ENTRIES", amount::text AS "AMOUNT" FROM total WHERE entries <> 0`;

function requireSame(subject, actual, expected, key) {
  const held = new Map(actual.map((row) => [row[key], row]));
  for (const row of expected) {
    const found = held.get(row[key]);
    if (found && Object.entries(row).every(([name, value]) => isDeepStrictEqual(found[name], value))) continue;
    throw new Error(`${subject} has ${JSON.stringify(found)} in place of ${JSON.stringify(row)}`);
  }
  if (actual.length !== expected.length)
    throw new Error(`${subject} has ${actual.length} rows in place of ${expected.length}`);
}

/** How many acknowledged events left no audit row, and how many rows stand for no acknowledged event. */
export async function tally(pool, { booked }) {
  const { rows } = await pool.query('SELECT ref, count(*)::int AS writes FROM entry_audit GROUP BY 1');
  const writes = new Map(rows.map((row) => [row.ref, row.writes]));
  const counts = { lost: 0, doubled: 0 };
  for (const ref of new Set([...writes.keys(), ...booked.keys()])) {
    const excess = (writes.get(ref) ?? 0) - (booked.has(ref) ? 1 + booked.get(ref).additions : 0);
    counts[excess < 0 ? 'lost' : 'doubled'] += Math.abs(excess);
  }
  return counts;
}

/** Acknowledged events are committed once with their history and their exact values, and refused ones left no trace. */
export async function checkEvents(pool, workload) {
  const { lost, doubled } = await tally(pool, workload);
  if (lost + doubled > 0)
    throw new Error(`${lost} events were lost, and ${doubled} took effect twice or unacknowledged`);
  const promised = [...workload.booked.values()].map(({ values: { DESK_ID, AMOUNT, ...values }, id, additions }) => ({
    ...values,
    ENTRY_ID: id,
    AMOUNT: AMOUNT.replace(/^\d+/, (whole) => BigInt(whole) + BigInt(additions)),
  }));
  requireSame('ENTRY', (await pool.query(ENTRIES)).rows, promised, 'REF');
}

/** Totals equal a recomputation, and every client holds what a fresh query gives its user. */
export async function checkScreens(pool, clients) {
  const rowsOf = async (text) => (await pool.query(text)).rows;
  const totals = await rowsOf(TOTALS);
  requireSame('TOTAL', await rowsOf(STORED_TOTALS), totals, 'DESK_ID');
  for (const client of clients) {
    const { userName, subscriptions } = client;
    const shown = (query) => subscriptions.get(query)?.rows ?? [];
    const filter = userName === LIMITED_USER ? 'WHERE desk_id IN (SELECT desk_id FROM user_desk_map)' : '';
    const entries = await rowsOf(`${ENTRIES} ${filter}`);
    requireSame(`${userName}'s ALL_ENTRIES`, shown('ALL_ENTRIES'), entries, 'ENTRY_ID');
    requireSame(
      `${userName}'s ALL_TOTALS`,
      shown('ALL_TOTALS').filter(({ ENTRIES }) => ENTRIES !== 0),
      totals,
      'DESK_ID',
    );
    for (const { DESK_NAME, ...entry } of entries.slice(-1)) {
      requireSame('REQ_ENTRY', (await client.request('ENTRY', { REF: entry.REF })).REPLY ?? [], [entry], 'ENTRY_ID');
    }
  }
}

/** Each booking's notification has arrived, and its pipeline and rule have written one row each. A refused one has none. */
export async function checkEffects(pool, { booked }, hook) {
  const expected = [...booked.keys()].map((ref) => ({ ref }));
  requireSame(
    'The webhook',
    [...hook.refs].map((ref) => ({ ref })),
    expected,
    'ref',
  );
  requireSame('COPY', (await pool.query('SELECT ref FROM copy')).rows, expected, 'ref');
  requireSame('ECHO', (await pool.query('SELECT ref FROM echo')).rows, expected, 'ref');
  const { rowCount } = await pool.query("SELECT FROM notify_message WHERE status <> 'PUBLISHED'");
  if (rowCount > 0) throw new Error(`${rowCount} notifications are stranded`);
}

/** The job has taken effect once for each of its times, from its first until `time`. */
export async function checkJob(pool, time) {
  const { rows } = await pool.query('SELECT due_at::text FROM tick WHERE due_at <= $1', [time]);
  const due = await pool.query("SELECT generate_series(min(due_at), $1, '2 s')::text AS due_at FROM tick", [time]);
  if (due.rowCount === 0) throw new Error('The job has never run');
  requireSame('TICK', rows, due.rows, 'due_at');
}
