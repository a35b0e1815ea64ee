import { advanceCounters, counterOf, qualified, quote, sequenceSqlName, type Session } from '@tidewire/db';
import type { AnyRow, Column, Table } from '@tidewire/model';
import type { DataRow } from '@tidewire/tabular';

/** A dry run's ids start this far ahead, so that they do not hold up the inserts of a running app. */
const DRY_RUN_LEAD = 100_000_000n;

function hasCounter({ spec: { generator } }: Column): boolean {
  return generator?.kind === 'sequence' || generator?.kind === 'autoIncrement';
}

/** The highest generated-looking ids that a load brings to a table. */
export class LoadedIds {
  private readonly highest: AnyRow = {};
  private readonly standIns = new Map<Column, string>();
  /** History also holds the ids of deleted rows, which must not be given out again. */
  private readonly inHistory: LoadedIds | undefined;

  constructor(
    private readonly session: Session,
    private readonly table: Table,
  ) {
    this.inHistory = table.auditOf && new LoadedIds(session, table.auditOf);
  }

  note(columns: readonly Column[], rows: readonly DataRow[]): void {
    this.inHistory?.note(columns, rows);
    columns.forEach(({ name }, at) => {
      const column = this.table.findColumn(name);
      if (!column || !hasCounter(column)) return;
      let most = this.highestOf(column);
      for (const { values } of rows) {
        const counter = counterOf(column, values[at]) ?? 0n;
        if (counter > most) [most, this.highest[column.name]] = [counter, values[at]];
      }
    });
  }

  async advanceCounters(): Promise<void> {
    await advanceCounters(this.session, this.table, [this.highest]);
    await this.inHistory?.advanceCounters();
  }

  /** No rollback moves a counter back, so a dry run draws on temporary ones. */
  async useStandIns(): Promise<void> {
    const { session } = this;
    for (const column of this.table.stored.filter(hasCounter)) {
      const last = BigInt((await session.once(`SELECT last_value FROM ${this.counterFor(column)}`))[0]![0]!);
      const loaded = this.highestOf(column);
      const name = `pg_temp.${quote(session.uniqueName('tidewire_counter'))}`;
      const start = loaded >= last + DRY_RUN_LEAD ? loaded : last + DRY_RUN_LEAD;
      await session.once(`CREATE TEMP SEQUENCE ${name}`);
      await session.once('SELECT setval($1, $2)', [name, String(start)]);
      this.standIns.set(column, name);
    }
  }

  /** The quoted name of the sequence that gives a column's new ids. */
  counterFor(column: Column): string {
    return this.standIns.get(column) ?? qualified(this.session.model, sequenceSqlName(this.table, column));
  }

  private highestOf(column: Column): bigint {
    return counterOf(column, this.highest[column.name]) ?? 0n;
  }
}
