import { expect } from '@jest/globals';
import * as fc from 'fast-check';
import { SHAPES } from './tidewire.config.js';

// Random subscriptions and writes, and the SQL that says what each subscriber must hold. The SQL is written here by hand.

export const USERS = {
  all: { accessType: 'ALL', rights: ['SEE_SIZE'] },
  masked: { accessType: 'ALL', rights: [] },
  ann: { accessType: 'ENTITY', rights: ['SEE_SIZE'] },
  bob: { accessType: 'ENTITY', rights: [] },
};
export const COLUMNS = {
  item: ['desk_id', 'size', 'label'],
  desk: ['region_id', 'name'],
  region: ['rank'],
  tag: ['desk_id', 'weight'],
};

const small = fc.integer({ min: 1, max: 3 });
const maybe = (value) => fc.option(value, { freq: 6 });
const text = fc.constantFrom('a', 'B', 'b', 'é');
const NUMBERS = ['ID', 'DESK_ID', 'SIZE', 'RANK', 'WEIGHT', 'TOTAL'];
const TEXTS = ['LABEL', 'NAME'];
const OPERATORS = { '==': 'IS NOT DISTINCT FROM', '!=': 'IS DISTINCT FROM', '<': '<', '>=': '>=' };

const comparison = fc
  .tuple(
    fc.oneof(
      fc.tuple(fc.constantFrom(...NUMBERS), maybe(small)),
      fc.tuple(
        fc.constantFrom(...TEXTS),
        text.map((each) => `'${each}'`),
      ),
    ),
    fc.constantFrom('==', ...Object.keys(OPERATORS)),
  )
  .map(([[name, value], given]) => {
    const operator = value === null ? '!=' : given;
    return { text: `${name} ${operator} ${value}`, sql: `(("${name}" ${OPERATORS[operator]} ${value}) IS TRUE)` };
  });
const criteria = fc.oneof(
  fc.constant({ text: '', sql: 'true' }),
  comparison,
  comparison.map(({ text, sql }) => ({ text: `!(${text})`, sql: `NOT ${sql}` })),
  fc.tuple(comparison, comparison, fc.boolean()).map(([a, b, both]) => ({
    text: `${a.text} ${both ? '&&' : '||'} ${b.text}`,
    sql: `${a.sql} ${both ? 'AND' : 'OR'} ${b.sql}`,
  })),
);

export const subscription = fc.record({
  shape: fc.nat(SHAPES.length - 1),
  user: fc.constantFrom('all', ...Object.keys(USERS)),
  criteria,
  order: fc.uniqueArray(fc.tuple(fc.constantFrom(...NUMBERS, ...TEXTS), fc.boolean()), {
    maxLength: 2,
    selector: ([name]) => name,
  }),
  maxRows: fc.constantFrom(1, 2, 3, 100),
  maxView: fc.constantFrom(0, 0, 2, 5),
  moving: fc.boolean(),
  reverse: fc.boolean(),
  page: fc.constantFrom(0, 0, 0, 1, 2),
  fetches: fc.constantFrom(0, 0, 1, 2),
});

const itemId = fc.integer({ min: 1, max: 9 });
const put = (table, id, ...values) =>
  fc.tuple(id, ...values).map(([key, ...rest]) => ({ kind: 'put', table, id: key, values: rest }));
const tableName = fc.constantFrom(...Object.keys(COLUMNS));
export const write = fc.oneof(
  { weight: 14, arbitrary: put('item', itemId, maybe(small), maybe(small), maybe(text)) },
  { weight: 6, arbitrary: put('desk', small, maybe(small), maybe(text)) },
  { weight: 4, arbitrary: put('region', small, maybe(small)) },
  { weight: 5, arbitrary: put('tag', fc.integer({ min: 1, max: 5 }), maybe(small), maybe(small)) },
  { weight: 4, arbitrary: fc.record({ kind: fc.constant('delete'), table: tableName, id: small }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('rekey'), table: tableName, id: small, to: itemId }) },
  {
    weight: 6,
    arbitrary: fc.record({
      kind: fc.constantFrom('grant', 'grant', 'withdraw'),
      user: fc.constantFrom('ann', 'bob'),
      id: small,
    }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('truncate'), table: tableName }) },
);

export function detailsOf({ criteria, order, maxRows, maxView, moving, reverse, page }) {
  const ORDER_BY = order.map(([name, descending]) => `${name} ${descending ? 'DESC' : 'ASC'}`).join(', ');
  return {
    CRITERIA_MATCH: criteria.text,
    ORDER_BY,
    MAX_ROWS: maxRows,
    MAX_VIEW: maxView,
    MOVING_VIEW: moving,
    REVERSE: reverse,
    VIEW_NUMBER: page,
  };
}

/** The DETAILS of each MORE_ROWS that the subscriber sends. */
export function fetchesOf({ fetches, page }) {
  return Array.from({ length: fetches }, (_, at) => (page ? { VIEW_NUMBER: page + at + 1 } : {}));
}

/** Every row that passes, in ascending order. */
export function oracleSql({ shape: at, user, criteria, order }) {
  const shape = SHAPES[at];
  const join = (kind, clause) => (kind ? `${kind === 'innerJoin' ? '' : 'LEFT '}JOIN ${clause}` : '');
  const [rank, weight] = [shape.region ? 'region.rank' : 'desk.region_id', shape.tag ? 'tag.weight' : 'item.id'];
  const keys = order.map(([name, descending]) => `"${name}" ${descending ? 'DESC' : 'ASC'}`);
  return `SELECT ${[...NUMBERS, ...TEXTS].map((name) => `"${name}"`)} FROM (
    SELECT item.id AS "ID", item.desk_id AS "DESK_ID", item.label COLLATE "C" AS "LABEL", desk.name COLLATE "C" AS "NAME",
      CASE WHEN ${USERS[user].rights.length === 0} AND item.label = 'a' THEN NULL ELSE item.size END AS "SIZE",
      ${rank} AS "RANK", ${weight} AS "WEIGHT", ${rank} + ${weight} AS "TOTAL",
      item.record_id AS created, ${shape.tag ? 'tag.record_id' : 0} AS branch
    FROM item ${join(shape.desk, `desk ON desk.id = ${shape.desk === 'dynamicJoin' ? '4 - ' : ''}item.desk_id`)} ${join(shape.region, 'region ON region.id = desk.region_id')}
      ${join(shape.tag, 'tag ON tag.desk_id = item.desk_id')}
    WHERE ${USERS[user].accessType === 'ALL'} OR item.desk_id IN (SELECT id FROM user_desk_map WHERE user_name = '${user}')
  ) shown WHERE ${criteria.sql} ORDER BY ${keys.length > 0 ? `${keys}, "ID"` : 'created'}, branch`;
}

const canonical = (rows) => rows.map((row) => JSON.stringify(Object.entries(row).sort())).sort();

/** Requires the subscriber to hold what `all` implies. Gives how many rows it holds. */
export function expectToHold(held, all, { order, maxRows, maxView, moving, reverse, page, fetches }) {
  const updates = held.messages.filter(({ ROW }) => ROW);
  const rows = canonical(held.rows);
  const cap = maxView || Infinity;
  const inOrder = reverse ? all.toReversed() : all;
  const asked = Math.min(maxRows * (fetches + 1), cap);
  expect(updates.at(-1).ROWS_COUNT).toBe(all.length);
  if (page) {
    expect(rows).toEqual(canonical(inOrder.slice((page + fetches - 1) * maxRows, (page + fetches) * maxRows)));
  } else if (order.length > 0) {
    expect(rows).toEqual(canonical(inOrder.slice(0, asked)));
  } else if (!updates[0].MORE_ROWS) {
    expect(rows).toEqual(canonical((moving ? all.toReversed() : all).slice(0, cap)));
  } else {
    // Which rows it holds depends on when they arrived, but each must be right, and there must be enough of them.
    const left = canonical(all);
    expect(rows.filter((row) => !left.includes(row) || !left.splice(left.indexOf(row), 1))).toEqual([]);
    expect(rows.length).toBeGreaterThanOrEqual(Math.min(asked, all.length));
    expect(rows.length).toBeLessThanOrEqual(cap);
  }
  if (!page) expect(updates.at(-1).MORE_ROWS).toBe(rows.length < all.length);
  return rows.length;
}
