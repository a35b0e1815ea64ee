import { expect } from '@jest/globals';
import * as fc from 'fast-check';

const pick = (value, order, filter = 'true') => `(array_agg(${value} ORDER BY ${order}) FILTER (WHERE ${filter}))[1]`;
const HASH = `('x' || left(encode(sha256(convert_to(name, 'UTF8')), 'hex'), 16))::bit(64)::bigint`;
// Prices are eighths, so this is their exact value, where a cast would keep only 15 digits.
const PRICE = '(price * 8)::bigint::numeric(60, 30) / 8';
const UNITS = 'units::numeric(60, 30)';

const FIELDS = {
  loans: 'count(loan_id)::int',
  named: 'count(name)::int',
  priced: 'count(price)',
  names: 'count(DISTINCT name)::int',
  amount: 'coalesce(sum(amount), 0.00)',
  price: `coalesce(sum(${PRICE}), 0)::float8`,
  lent: `coalesce(sum(units) FILTER (WHERE side = 'LEND'), 0)::int`,
  opening: `(coalesce(sum(units), 0) + coalesce(${pick('loan_id', 'age')}, 0) + length(region))::int`,
  mean: `avg(${PRICE})::float8`,
  mean_amount: 'round(avg(amount::numeric(60, 30)), 3)',
  variance: `var_samp(${UNITS})::float8`,
  variancep: `var_pop(${UNITS})::float8`,
  stdev: `sqrt(var_samp(${UNITS})::float8)`,
  stdevp: `sqrt(var_pop(${UNITS})::float8)`,
  checksum: `(mod(coalesce(sum(${HASH}), 0) + 2::numeric ^ 63 + 2::numeric ^ 80, 2::numeric ^ 64) - 2::numeric ^ 63)::bigint`,
  lowest: 'min(price)',
  least_name: 'min(name)',
  most_amount: 'max(amount)',
  latest: 'max(due)',
  first_name: pick('name', 'age', 'name IS NOT NULL'),
  last_name: pick('name', 'age DESC', 'name IS NOT NULL'),
  all_names: `string_agg(name, '; ' ORDER BY age)`,
  smallest: pick('name', 'units, amount, age', 'units IS NOT NULL'),
  largest: pick('name', 'units DESC, price DESC NULLS LAST, age', 'units IS NOT NULL'),
  squares: 'coalesce(sum(units * units), 0)::int',
  most: 'max(units)',
  lends: `count(*) FILTER (WHERE side = 'LEND')::int`,
  borrows: `count(*) FILTER (WHERE side IN ('BORROW', 'SWAP'))::int`,
  scaled: 'count(loan_id)::int * (SELECT factor FROM rate WHERE rate.region = regions.region)',
  newest: `${pick('loan_id', 'age DESC')} + count(loan_id)::int`,
  desks: '(SELECT count(*)::int FROM desk WHERE desk.region = regions.region)',
};

const EXPECTED = `
  WITH counted AS (
    SELECT loan.*, loan.record_id AS age, grouped AS region
    FROM loan LEFT JOIN desk USING (desk_id), unnest(ARRAY[desk.region, 'SIDE|' || side]) grouped
    WHERE side <> 'VOID' AND grouped IS NOT NULL),
  regions AS (SELECT region FROM counted UNION SELECT region FROM summary UNION SELECT region FROM desk)
  SELECT region, ${Object.entries(FIELDS).map(([name, sql]) => `${sql} AS ${name}`)}
  FROM regions LEFT JOIN counted USING (region) WHERE region IS NOT NULL GROUP BY region ORDER BY region COLLATE "C"`;

/** Compares the output tables with what GROUP BY gives. Gives the number of loans in all groups. */
export async function expectRecomputed(pool) {
  const rowsOf = async (text) => (await pool.query(text)).rows;
  const expected = await rowsOf(EXPECTED);
  expect(await rowsOf(`SELECT region, ${Object.keys(FIELDS)} FROM summary ORDER BY region`)).toEqual(expected);
  expect(await rowsOf('SELECT loans, regions FROM size ORDER BY 1')).toEqual(
    await rowsOf('SELECT loans, count(*)::int AS regions FROM summary GROUP BY 1 ORDER BY 1'),
  );
  return expected.reduce((total, { loans }) => total + loans, 0);
}

const orNull = (arbitrary) => fc.option(arbitrary, { freq: 6 });
const id = (max) => fc.integer({ min: 1, max });
const region = fc.constantFrom('NORTH', 'SOUTH', 'EAST');
const LOAN = {
  desk_id: id(5),
  units: orNull(fc.integer({ min: -2, max: 3 })),
  amount: orNull(
    fc.oneof(
      id(3).map(String),
      fc.bigInt(-(10n ** 19n), 10n ** 19n).map((cents) => `${cents}e-2`),
    ),
  ),
  price: orNull(
    fc.oneof(
      fc.integer({ min: -40, max: 40 }).map((eighths) => eighths / 8),
      fc.constantFrom(1e16, -1e16),
    ),
  ),
  name: orNull(fc.constantFrom('', 'a', 'B', 'é', '\uff5e', '😀', `o'; --`)),
  due: orNull(id(9).map((day) => `2030-01-0${day}Z`)),
  side: fc.constantFrom('LEND', 'LEND', 'BORROW', 'SWAP', 'VOID'),
};

function upsert(table, key, columns) {
  const names = Object.keys(columns);
  const text = `INSERT INTO ${table} (${names}) VALUES (${names.map((_, at) => `$${at + 1}`)})
    ON CONFLICT (${key}) DO UPDATE SET ${names.map((name) => `${name} = excluded.${name}`)}`;
  return fc.tuple(...Object.values(columns)).map((values) => ({ text, values }));
}
const statement = (text, ...values) => fc.tuple(...values).map((values) => ({ text, values }));

const write = fc.oneof(
  { weight: 12, arbitrary: upsert('loan', 'loan_id', { loan_id: id(25), ...LOAN }) },
  { weight: 4, arbitrary: upsert('desk', 'desk_id', { desk_id: id(4), region: orNull(region) }) },
  ...Object.entries(LOAN).map(([name, value]) =>
    statement(`UPDATE loan SET ${name} = $1 WHERE loan_id % 9 = $2`, value, id(8)),
  ),
  upsert('rate', 'region', { region, factor: id(9) }),
  statement('DELETE FROM loan WHERE loan_id = $1', id(25)),
  statement('DELETE FROM loan WHERE desk_id = $1', id(5)),
  statement('DELETE FROM desk WHERE desk_id = $1', id(4)),
  statement('DELETE FROM rate WHERE region = $1', region),
  statement('DELETE FROM summary WHERE region = $1', region),
  statement('UPDATE summary SET loans = 99, opening = 0, first_name = NULL WHERE region = $1', region),
);

/** Inserts, modifies, moves between groups, deletes, joined changes, and tampering with the output. */
export async function randomWrites(seed, count) {
  return fc.sample(fc.noBias(write), { seed, numRuns: count });
}
