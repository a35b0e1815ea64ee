import {
  changedColumns,
  keyOf,
  showFields,
  TidewireError,
  type AnyRow,
  type Column,
  type Index,
  type Table,
} from '@tidewire/model';
import type { ModifyResult, OptimisticConcurrency, UpsertResult } from './api.js';
import type { AuditContext } from './audit-context.js';
import { acceptKey, hasKey, uniqueIndexFor } from './keys.js';
import type { Modification, Target, WriteStore } from './store.js';
import type { WriteGuard } from './write-guard.js';
import { runsOf } from './write-statements.js';

export interface WriteOptions {
  readonly index?: string;
  readonly fields?: readonly string[];
}

/** Checks the values of writes to one table, makes the writes, and explains those that found no row. */
export class TableWriter {
  constructor(
    private readonly store: WriteStore,
    private readonly table: Table,
    private readonly audit: AuditContext,
    private readonly concurrency: OptimisticConcurrency,
    private readonly guard: WriteGuard | undefined,
  ) {
    if (table.kind !== 'table')
      throw new TidewireError('INVALID_PARAMETER', `${table.name} is a view: write to its tables`);
    if (table.auditOf) throw new TidewireError('INVALID_PARAMETER', `${table.name} is written by Tidewire alone`);
  }

  insert(rows: readonly AnyRow[]): Promise<AnyRow[]> {
    return this.store.insert(
      this.table,
      rows.map((row) => this.newRow(row, true)),
      this.audit,
    );
  }

  async modify(rows: readonly AnyRow[], options: WriteOptions): Promise<ModifyResult<AnyRow>[]> {
    const index = uniqueIndexFor(this.table, {}, options.index ?? 'primaryKey');
    const changes = rows.map((row) => this.modification(index, row, options.fields));
    if (this.guard) await this.guardChanges(this.guard, index, changes);
    const results = await this.allFound(
      index,
      changes,
      await this.store.modify(this.table, index, changes, this.audit),
    );
    return results.map(({ row, previous }) => {
      const changed = changedColumns(this.table.declared, previous, row).map(({ name }) => name);
      return { operation: 'MODIFY', row, previous, changed };
    });
  }

  async upsert(rows: readonly AnyRow[], options: WriteOptions): Promise<UpsertResult<AnyRow>[]> {
    const index = uniqueIndexFor(this.table, {}, options.index ?? 'primaryKey');
    const keyed = rows.map((row, at) => ({ row, at, key: hasKey(index, row) ? acceptKey(index.columns, row) : null }));
    const results = new Array<UpsertResult<AnyRow>>(rows.length);
    for (const run of runsOf(
      keyed,
      () => '',
      ({ key, at }) => (key ? `=${keyOf(index.columns, key)}` : String(at)),
    )) {
      const sought = run.filter(({ key }) => key);
      const found = await this.store.lookup(
        this.table,
        index,
        sought.map(({ key }) => key!),
      );
      const present = new Set(sought.filter((_, place) => found[place]));
      const [old, fresh] = [[...present], run.filter((item) => !present.has(item))];
      const modified = await this.modify(
        old.map(({ row }) => row),
        options,
      );
      const inserted = await this.insert(fresh.map(({ row }) => row));
      old.forEach(({ at }, place) => (results[at] = modified[place]!));
      fresh.forEach(({ at }, place) => (results[at] = { operation: 'INSERT', row: inserted[place]! }));
    }
    return results;
  }

  async delete(keys: readonly AnyRow[]): Promise<AnyRow[]> {
    const deleted: AnyRow[] = [];
    for (const run of runsOf(keys, (key) => uniqueIndexFor(this.table, key).name)) {
      const index = uniqueIndexFor(this.table, run[0]!);
      const targets = run.map((key) => this.target(index, key));
      if (this.guard) await this.guardChanges(this.guard, index, targets);
      deleted.push(
        ...(await this.allFound(index, targets, await this.store.delete(this.table, index, targets, this.audit))),
      );
    }
    return deleted;
  }

  async recover(rows: readonly AnyRow[]): Promise<AnyRow[]> {
    const { table, audit } = this;
    const recovered = rows.map((given) => {
      const row = this.newRow(given, false);
      for (const column of table.stored.slice(-2)) row[column.name] = column.accept(given[column.name]);
      return row;
    });
    const targets = recovered.map((row) => ({ key: acceptKey(table.primaryKey.columns, row) }));
    if (this.guard) await this.guardChanges(this.guard, table.primaryKey, targets);
    await this.store.delete(table, table.primaryKey, targets, audit);
    return this.store.insert(table, recovered, audit);
  }

  private newRow(given: AnyRow, isStamped: boolean): AnyRow {
    this.refuseUnknownFields(given);
    const row: AnyRow = {};
    for (const column of this.table.declared) {
      const value = (isStamped ? this.stamp(column) : undefined) ?? given[column.name];
      if (value === undefined && column.spec.generator) continue;
      row[column.name] = column.accept(value === undefined ? column.spec.default : value);
    }
    this.guard?.insert(row);
    return row;
  }

  /** A change with no values is a delete. One list may change a row twice, so each change sees those before it. */
  private async guardChanges(
    guard: WriteGuard,
    index: Index,
    changes: readonly (Target & { values?: AnyRow })[],
  ): Promise<void> {
    const found = await this.store.lookup(
      this.table,
      index,
      changes.map(({ key }) => key),
    );
    const latest = new Map<unknown, AnyRow>();
    for (const [at, { values }] of changes.entries()) {
      const row = latest.get(found[at]?.recordId) ?? found[at];
      if (!row) continue;
      if (values) guard.modify(row, values);
      else guard.delete(row);
      latest.set(row.recordId, { ...row, ...values });
    }
  }

  private modification(index: Index, given: AnyRow, fields: readonly string[] | undefined): Modification {
    this.refuseUnknownFields(given);
    const chosen = fields?.length ? fields.map((name) => this.table.column(name)) : undefined;
    const values: AnyRow = {};
    for (const column of this.table.declared) {
      if (index.columns.includes(column)) continue;
      const stamp = column.spec.readonly ? undefined : this.stamp(column);
      const value = stamp ?? (chosen?.includes(column) === false ? undefined : given[column.name]);
      if (value !== undefined) values[column.name] = column.accept(value);
    }
    return { ...this.target(index, given), values };
  }

  private target(index: Index, given: AnyRow): Target {
    const key = acceptKey(index.columns, given);
    const hasTimestamp = given.timestamp !== undefined && given.timestamp !== null;
    if (this.concurrency === 'STRICT' && !hasTimestamp) {
      const message = `TIMESTAMP is required to change a row of ${this.table.name}, under STRICT optimistic concurrency`;
      throw new TidewireError('MISSING_FIELD', message, 'TIMESTAMP');
    }
    if (this.concurrency === 'NONE' || !hasTimestamp) return { key };
    return { key, timestamp: this.table.column('timestamp').accept(given.timestamp) as bigint };
  }

  private stamp({ spec }: Column): unknown {
    return spec.stamp === 'timestamp' ? new Date() : spec.stamp && this.audit.user;
  }

  /** A row that was read may be written back, so its derived fields and RECORD_ID are passed over. */
  private refuseUnknownFields(given: AnyRow): void {
    for (const name in given) this.table.column(name);
  }

  private async allFound<R>(index: Index, targets: readonly Target[], results: (R | null)[]): Promise<R[]> {
    const missed = targets[results.indexOf(null)];
    if (!missed) return results as R[];
    const { table } = this;
    const key = showFields(index.columns, missed.key);
    const [stored] = missed.timestamp === undefined ? [] : await this.store.lookup(table, index, [missed.key]);
    if (!stored) throw new TidewireError('RECORD_NOT_FOUND', `${table.name} has no row with ${key}`);
    throw new TidewireError(
      'OPTIMISTIC_CONCURRENCY_ERROR',
      `The row of ${table.name} with ${key} has changed since it was read: its TIMESTAMP is ${String(stored.timestamp)}, not ${missed.timestamp}`,
      'TIMESTAMP',
    );
  }
}
