import { Parameters, qualified, quote } from '@tidewire/db';
import { EveryType } from '@tidewire/fixtures';
import { parse } from '../src/index.js';

/** A Wednesday. */
export const NOW = Date.parse('2025-03-12T15:30:00Z');

export const parsed = (text, timeZone = 'UTC') => parse(text, EveryType.columns, { timeZone });

export function compiled(criteria, now = NOW) {
  const parameters = new Parameters();
  const { conditions, rest } = criteria.toSql({
    sqlOf: (column) => quote(column.sqlName),
    add: (value, type) => parameters.add(value, type),
    now,
  });
  return { conditions, rest, values: parameters.values };
}

/** The ids that PostgreSQL selects, less those that the rest of the criteria drops. `rows` are in the order of id. */
export async function idsBySql({ pool, model }, criteria, rows, now = NOW) {
  const { conditions, rest, values } = compiled(criteria, now);
  const text = `SELECT id FROM ${qualified(model, 'every_type')} WHERE ${conditions.join(' AND ') || 'TRUE'} ORDER BY id`;
  const found = await pool.query(text, values);
  return found.rows.map(({ id }) => id).filter((id) => !rest || rest(rows[id]));
}

export const idsInMemory = (criteria, rows, now = NOW) => rows.filter(criteria.predicate(now)).map(({ id }) => id);
