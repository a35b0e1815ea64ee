import {
  AUDIT_SETTING,
  auditSetting,
  columnList,
  Parameters,
  qualified,
  quote,
  sameColumns,
  Session,
} from '@tidewire/db';
import type { DataModel } from '@tidewire/model';
import type pg from 'pg';
import type { Plan } from '../definition/plan.js';
import type { Correction } from '../output-row.js';

/** The most output rows that one transaction writes. */
export const ROWS_PER_WRITE = 5000;
/** A value or a constraint is at fault, so trying again would not help. */
const REFUSED_DATA = /^(22|23|54|P0|DUPLICATE_KEY|VALIDATION_ERROR)/;
/** A deadlock, or a conflict where the server's default isolation is strict. */
const CONFLICT = /^40/;

export function lockNameOf(model: DataModel, { name }: Plan): string {
  return `consolidator ${model.name} ${name}`;
}

/** Writes totals on the connection that holds their locks, so that a writer that has lost them cannot write. */
export class TotalsWriter {
  constructor(
    private readonly model: DataModel,
    private readonly client: pg.ClientBase,
  ) {}

  /** `user` is the name in the audit rows. */
  async writeAs(user: string): Promise<void> {
    const audit = auditSetting({ user, event: 'CONSOLIDATE' });
    await this.client.query('SELECT set_config($1, $2, false)', [AUDIT_SETTING, audit]);
  }

  /** Writes in one statement. A row that the database refuses is found by halving, so that it stops no other. */
  async write(
    plan: Plan,
    corrections: readonly Correction[],
    onRefused: (correction: Correction, error: unknown) => void,
  ): Promise<void> {
    try {
      await apply(new Session(this.model, this.client), plan, corrections);
    } catch (error) {
      const { code = '' } = error as { code?: string };
      if (CONFLICT.test(code)) return this.write(plan, corrections, onRefused);
      if (!REFUSED_DATA.test(code)) throw error;
      if (corrections.length === 1) return onRefused(corrections[0]!, error);
      await this.write(plan, corrections.slice(0, corrections.length >> 1), onRefused);
      await this.write(plan, corrections.slice(corrections.length >> 1), onRefused);
    }
  }
}

/** Not an upsert, which would draw a generated id for every update. ON CONFLICT is for a race with another writer. */
async function apply(session: Session, plan: Plan, corrections: readonly Correction[]): Promise<void> {
  const { output, declared, index, owned } = plan;
  const parameters = new Parameters();
  const table = qualified(session.model, output.sqlName);
  const columns = declared.filter((column) => !column.spec.generator || [...index.columns, ...owned].includes(column));
  const { DELETE = [], MODIFY = [], INSERT = [] } = Object.groupBy(corrections, ({ operation }) => operation);
  const input = parameters.relation(
    'input',
    columns,
    [...DELETE, ...MODIFY, ...INSERT].map(({ values }) => values),
  );
  const isSameGroup = sameColumns(index.columns, 'target', 'input');
  const placesOf = (before: number, { length }: readonly Correction[]): string =>
    `__place > ${parameters.add(before, 'integer')} AND __place <= ${parameters.add(before + length, 'integer')}`;
  // A part with no rows is left out, as it could still scan the table.
  const parts = [
    DELETE.length > 0 && `DELETE FROM ${table} target USING input WHERE ${placesOf(0, DELETE)} AND ${isSameGroup}`,
    MODIFY.length > 0 &&
      `UPDATE ${table} target SET ${owned.map(({ sqlName }) => `${quote(sqlName)} = input.${quote(sqlName)}`).join(', ')}
      FROM input WHERE ${placesOf(DELETE.length, MODIFY)} AND ${isSameGroup}
        AND (${columnList(owned, 'target')}) IS DISTINCT FROM (${columnList(owned, 'input')})`,
    INSERT.length > 0 &&
      `INSERT INTO ${table} (${columnList(columns)}) SELECT ${columnList(columns)} FROM input
      WHERE ${placesOf(DELETE.length + MODIFY.length, INSERT)} AND NOT EXISTS (SELECT FROM ${table} target WHERE ${isSameGroup})
      ON CONFLICT (${columnList(index.columns)}) DO NOTHING`,
  ].filter((part) => part !== false);
  const last = parts.pop();
  const earlier = parts.map((part, at) => `, part${at} AS (${part})`).join('');
  if (last)
    await session.prepared(`WITH input AS MATERIALIZED (SELECT * FROM ${input})${earlier} ${last}`, parameters.values);
}
