import type { AnyRow, Table } from '@tidewire/model';

/** A row with no types: a table's name, and values under UPPER_SNAKE field names. They are checked when it is used. */
export class DbRecord {
  readonly fields: Map<string, unknown>;

  constructor(
    readonly tableName: string,
    fields: Readonly<Record<string, unknown>> = {},
  ) {
    this.fields = new Map(Object.entries(fields));
  }

  get(field: string): unknown {
    return this.fields.get(field);
  }

  set(field: string, value: unknown): this {
    this.fields.set(field, value);
    return this;
  }
}

export function rowOf(table: Table, { fields }: DbRecord): AnyRow {
  return Object.fromEntries([...fields].map(([name, value]) => [table.wireColumn(name).name, value]));
}

export function recordOf(table: Table, row: AnyRow): DbRecord {
  const record = new DbRecord(table.name);
  for (const [name, value] of Object.entries(row)) record.set(table.column(name).wireName, value);
  return record;
}
