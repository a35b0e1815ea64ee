import { quote } from '@tidewire/db';
import type pg from 'pg';
import type { FoundTable } from './catalog.js';

/** A select list holds at most 1,664 entries. */
const PAIRS_PER_STATEMENT = 800;

/**
 * Which pairs of expressions on a table's columns are the same. The catalog gives expressions back in other words,
 * which vary with the server's version, so the server is asked to print both of each pair. Nothing is evaluated.
 */
export async function sameExpressions(
  client: pg.ClientBase,
  table: FoundTable,
  pairs: readonly (readonly [string, string])[],
): Promise<boolean[]> {
  const columns = table.columns.map(({ name, type }) => `${quote(name)} ${type}`).join(', ');
  const printed: string[] = [];
  for (let from = 0; from < pairs.length; from += PAIRS_PER_STATEMENT) {
    const expressions = pairs.slice(from, from + PAIRS_PER_STATEMENT).flat();
    const { rows } = await client.query<{ 'QUERY PLAN': [{ Plan: { Output: string[] } }] }>(
      `EXPLAIN (VERBOSE, FORMAT JSON) SELECT ${expressions.join(', ')} FROM json_to_record('{}') AS t(${columns})`,
    );
    printed.push(...rows[0]!['QUERY PLAN'][0].Plan.Output);
  }
  return pairs.map((_, at) => printed[2 * at] === printed[2 * at + 1]);
}
