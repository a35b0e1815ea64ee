import { userInfo } from 'node:os';
import { TidewireError, type Column, type Index, type Table } from '@tidewire/model';
import { DataFileError, type Section } from '@tidewire/tabular';
import type { LoadMode, LoadOptions } from './load-options.js';
import { findColumn, findIndex } from './names.js';

export function isSystemField({ spec: { generator } }: Column): boolean {
  return generator?.kind === 'recordId' || generator?.kind === 'timestamp';
}

/** What a load's options mean for each table and column. */
export class LoadPlan {
  readonly mode: LoadMode;
  readonly user: string;
  private readonly startedAt = new Date();

  constructor(private readonly options: LoadOptions) {
    this.mode = options.mode ?? 'insert';
    this.user = options.user ?? systemUser();
    const changes = this.mode === 'modify' || this.mode === 'upsert';
    if (options.fields && !changes) refuse('--fields goes with --modify or --upsert');
    if (options.key && !changes && this.mode !== 'delete') refuse('--key goes with --modify, --upsert or --delete');
  }

  get onlyInserts(): boolean {
    return this.mode === 'insert' || this.mode === 'recover';
  }

  /** History is written by the triggers, unless it is being recovered. */
  skips(table: Table): boolean {
    return table.auditOf !== undefined && this.mode !== 'recover';
  }

  keyOf(table: Table): Index {
    const index = this.options.key ? findIndex(table, this.options.key) : table.primaryKey;
    return index.unique ? index : refuse(`${index.wireName} is not unique, so it cannot find a row`);
  }

  readonly reads = (table: Table, column: Column): boolean => {
    if (this.skips(table) || !table.stored.includes(column)) return false;
    if (this.mode === 'recover' || this.keyOf(table).columns.includes(column)) return true;
    if (this.mode === 'delete' || isSystemField(column)) return false;
    return this.mode !== 'modify' || this.isChosen(table, column);
  };

  /** The fields that a section sets in rows that exist. */
  changedBy({ target, columns }: Section<Table>): Column[] {
    const key = this.keyOf(target).columns;
    return columns.filter((column) => !key.includes(column) && this.isChosen(target, column));
  }

  /** The value of a `username()` or `timestamp()` field that the file leaves out. */
  stampOf({ spec }: Column): unknown {
    return spec.stamp && (spec.stamp === 'username' ? this.user : this.startedAt);
  }

  /** Whether a new row needs a value from the file. */
  isRequired({ spec }: Column): boolean {
    return !!spec.notNull && spec.default === undefined && !spec.generator && !spec.stamp;
  }

  /** The fields that every row must fill. In an upsert that also depends on whether the row is new. */
  neededIn(table: Table): readonly Column[] {
    if (this.onlyInserts) return table.stored.filter((column) => this.isRequired(column));
    const { columns } = this.keyOf(table);
    return this.mode === 'upsert' ? columns.filter((column) => this.isRequired(column)) : columns;
  }

  checkHeader({ target, columns, place }: Section<Table>): void {
    const chosen = this.options.fields?.map((name) => findColumn(target, name)) ?? [];
    const needed = new Set([...this.neededIn(target), ...chosen]);
    const missing = [...needed].filter((column) => !columns.includes(column)).map(({ wireName }) => wireName);
    if (missing.length === 0) return;
    const problem = `the header lacks ${missing.join(', ')}, needed to ${this.mode} rows of ${target.name}`;
    throw new DataFileError(place, problem, 'MISSING_FIELD');
  }

  private isChosen(table: Table, column: Column): boolean {
    return this.options.fields?.some((name) => findColumn(table, name) === column) ?? true;
  }
}

function refuse(message: string): never {
  throw new TidewireError('INVALID_PARAMETER', message);
}

export function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a number that has no name.
    return `uid ${process.getuid?.()}`;
  }
}
